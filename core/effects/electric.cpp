#include "core/effects/electric.h"

#include "core/sources/balanced_field.h"
#include "core/sources/power_ladder.h"
#include "core/study/typical.h"

namespace earthreturn {
namespace {

constexpr double nearReach = 300; // m; within it the wire disturbs the power line's charges, and a pair's loop counts

using RoledWires = std::vector<std::pair<WireRole, Wire>>;

RoledWires wiresInTheAir(const Pair& pair) {
    const PowerLine& power = pair.power;
    const bool autotransformers = power.returnPath == ReturnPath::Autotransformer;
    RoledWires wires;
    for (const auto& [role, wire] : power.tower.wires)
        if (role <= WireRole::PhaseC || role == WireRole::Contact || (role == WireRole::Feeder && autotransformers) ||
            (role == WireRole::Return && power.returnPath != ReturnPath::Rails && !autotransformers))
            wires.emplace_back(role, wire);
    if (power.system != System::Railway) // one added along a part only gets no credit
        for (const Wire& wire : screenAt(power, {}, -1))
            wires.emplace_back(WireRole::Earth, wire);
    return wires;
}

/// `earthedPhase` is the phasor of the phase that lies on earth, or 0.
Complex voltageOf(const PowerLine& power, WireRole role, int rotation, Complex earthedPhase) {
    if (role == WireRole::Contact || power.system == System::Swer)
        return role == WireRole::Earth ? 0 : power.voltage;
    if (role > WireRole::PhaseC)
        return role == WireRole::Feeder ? -power.voltage : 0;
    return power.voltage / std::sqrt(3.0) * (phasorOf(role, rotation) - earthedPhase);
}

std::vector<Complex> earthedPhasesOf(System system) {
    if (system == System::Isolated)
        return {0, phasorOf(WireRole::PhaseA), phasorOf(WireRole::PhaseB), phasorOf(WireRole::PhaseC)};
    return {system == System::TwoWireEarth ? phasorOf(WireRole::PhaseC) : 0};
}

/// Capacitances in F/m of the first `touched` wires of a row, beside the line's earthed ones.
struct Pickup {
    double toField = 0; // the charge they draw for each volt of the field's potential
    double toEarth = 0;
};

Pickup pickupOf(const TelecomLine& line, const Conductor& conductor, int touched) {
    std::vector<Wire> row(touched + line.earthedWires, {0, line.height, conductor});
    for (std::size_t k = 0; k < row.size(); ++k)
        row[k].x = static_cast<double>(k) * std::max(line.spacing, 3 * conductor.radius);
    const Eigen::MatrixXd capacitance = maxwellCapacitance(row);
    return {capacitance.topRows(touched).sum(), capacitance.topLeftCorner(touched, touched).sum()};
}

/// The field's potential along the telecom line, integrated for one set of voltages.
struct Integrals {
    std::vector<Complex> undisturbed; // V·m for each galvanic part
    std::vector<Complex> drawn;       // the same, with the earthed wire's pull on the power line's charges
    std::vector<double> acrossPair;   // V·m for each cell
};

class ElectricField {
public:
    ElectricField(const Pair& pair, const Conductor& conductor)
        : m_pair(pair), m_wires(wiresInTheAir(pair)),
          m_own(potentialCoefficient({0, pair.telecom.height, conductor}, 0, pair.telecom.height)) {
        std::vector<Wire> plain;
        for (const auto& entry : m_wires)
            plain.push_back(entry.second);
        m_capacitance = maxwellCapacitance(plain);
    }

    [[nodiscard]] Integrals integrate(Complex earthedPhase, const std::vector<double>& parts) const {
        const Index count = std::ssize(m_wires);
        ComplexMatrix charges = ComplexMatrix::Zero(3, count); // for each rotation
        for (int rotation = 0; rotation < 3; ++rotation)
            for (Index k = 0; k < count; ++k)
                charges.row(rotation) +=
                    voltageOf(m_pair.power, m_wires[k].first, rotation, earthedPhase) * m_capacitance.row(k);
        Integrals sums{std::vector<Complex>(parts.size() - 1), std::vector<Complex>(parts.size() - 1),
                       std::vector<double>(m_pair.exposure.telecomCuts.size() - 1)};
        Eigen::RowVectorXd coefficients(count);
        for (const StripSample& sample : m_pair.exposure.samples) {
            const auto potentialAt = [&](double offset) {
                for (Index k = 0; k < count; ++k)
                    coefficients[k] = potentialCoefficient(m_wires[k].second, offset, m_pair.telecom.height);
                return sample.length *
                       charges.row(rotationAt(m_pair.power, sample.powerChainage)).cwiseProduct(coefficients).sum();
            };
            const Complex potential = potentialAt(sample.offset);
            double pull = 1;
            if (std::abs(sample.offset) < nearReach) {
                pull = m_own / std::max(m_own - coefficients.lazyProduct(m_capacitance).dot(coefficients), 0.1 * m_own);
                // The pair lies across its own line, and so spans less of the field where that runs at an angle.
                const double half = m_pair.telecom.spacing / 2 * sample.projection / (sample.length + 1e-9);
                sums.acrossPair[sample.telecomCell] +=
                    magnitude(potentialAt(sample.offset + half) - potentialAt(sample.offset - half));
            }
            const std::size_t part = intervalOf(parts, sample.telecomChainage);
            sums.undisturbed[part] += potential;
            sums.drawn[part] += pull * potential;
        }
        return sums;
    }

private:
    const Pair& m_pair;
    RoledWires m_wires;
    double m_own; // the telecom wire's potential coefficient
    Eigen::MatrixXd m_capacitance;
};

} // namespace

ElectricInduction electricInduction(const Pair& pair) {
    const TelecomLine& line = pair.telecom;
    const bool sheathed = line.cable && (line.cable->sheath || line.screen.value_or(1) < 1);
    if (pair.power.underground || line.kind == TelecomKind::BuriedCable || sheathed)
        return {};
    ElectricInduction worst{.screened = false};
    if (pair.exposure.samples.empty())
        return worst;
    const Conductor& conductor = line.cable ? line.cable->wires : line.wire;
    const Pickup touched = pickupOf(line, conductor, line.cable ? 1 : line.touchedWires);
    const double omega = 2 * pi * pair.power.frequency;
    const double trees = line.amongTrees ? typical::treeFactor : 1;
    const double oneWire = pickupOf(line, conductor, 1).toField;
    const double coils = line.drainageCoils > 0 ? typical::drainageCoil / line.drainageCoils : infinity; // Ω
    const std::vector<double> parts = line.galvanicCuts();
    const ElectricField field(pair, conductor);

    for (const Complex earthedPhase : earthedPhasesOf(pair.power.system)) {
        const Integrals sums = field.integrate(earthedPhase, parts);
        double wireCurrent = 0;
        for (std::size_t k = 0; k < sums.drawn.size(); ++k) {
            const double capacitance = touched.toEarth * (parts[k + 1] - parts[k]);
            const double current = trees * omega * touched.toField * magnitude(sums.drawn[k]);
            // Coils are shared out among the parts, and a part without one gains nothing.
            const double drain = line.drainageCoils >= std::ssize(sums.drawn)
                                     ? coils * static_cast<double>(sums.drawn.size())
                                     : infinity;
            const double voltage =
                std::min(trees * touched.toField * magnitude(sums.undisturbed[k]) / capacitance, current * drain);
            if (const double body = current / (1 + typical::bodyResistance / drain); body > worst.bodyCurrent) {
                worst.bodyCurrent = body;
                worst.state =
                    pair.power.system == System::Isolated && earthedPhase != 0.0 ? "one_phase_earthed" : "normal";
            }
            worst.voltage = std::max(worst.voltage, voltage);
            worst.energy = std::max(worst.energy, capacitance * square(voltage));
            wireCurrent += trees * omega * oneWire * magnitude(sums.drawn[k]);
        }
        worst.wireCurrent = std::max(worst.wireCurrent, wireCurrent);
        if (!line.cable)
            worst.loopCurrent = std::max(
                worst.loopCurrent, trees * omega * pi * epsilon0 / std::log(line.spacing / conductor.radius) *
                                       largestOver(line.untransposed, pair.exposure.telecomCuts, sums.acrossPair));
    }
    return worst;
}

} // namespace earthreturn
