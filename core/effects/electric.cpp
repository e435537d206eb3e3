#include "core/effects/electric.h"

#include "core/coupling/sag.h"
#include "core/model/typical.h"
#include "core/sources/balanced_field.h"
#include "core/sources/electric_field.h"

namespace earthreturn {
namespace {

constexpr double nearReach = 300; // m; within it the wire disturbs the power line's charges, and a pair's loop counts
constexpr double riseStep = 0.05; // m; sagging wires within it share one field

/// What is induced in some wires, in C.
struct Charges {
    Complex undisturbed; // on the touched wires
    Complex drawn;       // the same, with the earthed wires' pull on the power line's charges
    Complex oneWire;

    void add(const Charges& part, double share) {
        undisturbed += share * part.undisturbed;
        drawn += share * part.drawn;
        oneWire += share * part.oneWire;
    }
};

/// A part of a telecom line that the electric field reaches, within one stretch and between transformers.
struct OpenPart {
    double from;
    double to;
    std::size_t stretch;
    std::size_t length; // its position among the line's Islands::lengths
};

std::vector<OpenPart> openPartsOf(const TelecomLine& line, const std::vector<Islands::Length>& lengths) {
    std::vector<OpenPart> parts;
    for (std::size_t length = 0; length < lengths.size(); ++length) {
        for (std::size_t stretch = 0; stretch < line.stretches.size(); ++stretch) {
            const double from = std::max(lengths[length].leg.from, line.stretches[stretch].from);
            const double to = std::min(lengths[length].leg.to, line.stretches[stretch].to);
            if (from < to && !isShielded(line.stretches[stretch]))
                parts.push_back({from, to, stretch, length});
        }
    }
    return parts;
}

/// Adds up the charges that one power line induces in one state. See "Electric induction" in docs/method.md.
class ChargeCollector {
public:
    ChargeCollector(const Layout& layout, const Metal& metal, const InductionOf& inductionOf, std::size_t power,
                    const PowerLine& source, Energising energising)
        : m_layout(layout), m_reach(metal.reach), m_islands(metal.islandsOf(layout)), m_power(source),
          m_omega(2 * pi * m_power.frequency), m_energising(energising), m_charges(m_islands.all.size()) {
        ElectricInduction shared{.screened = false};
        shared.state = m_power.system == System::Isolated && energising.earthedPhase != 0.0 ? "one_phase_earthed"
                       : energising.circuitOut                                              ? oneCircuitOut
                                                                                            : "normal";
        for (const std::size_t line : m_reach.lines) {
            if (const Exposed* exposed = inductionOf(line).find(power); exposed && !exposed->exposure.samples.empty()) {
                const std::optional<double> acrossPair = collect(line, exposed->exposure);
                shared.loopCurrent = std::max(shared.loopCurrent, m_omega * acrossPair.value_or(0));
                m_isCharged[line] = acrossPair.has_value();
            }
        }
        std::vector<double> wireCurrents(m_islands.wholeCount); // by metal
        for (std::size_t k = 0; k < m_islands.wholeCount; ++k)
            shared.wireCurrent = std::max(shared.wireCurrent, wireCurrents[m_islands.all[k].metal] +=
                                                              m_omega * magnitude(m_charges[k].oneWire));
        results.assign(m_reach.assessed.size(), shared);
        findWorstIslands();
    }

    ElectricByLine results;

private:
    void findWorstIslands() {
        std::vector<const Islands::Island*> worst(results.size());
        for (std::size_t k = 0; k < m_charges.size(); ++k) {
            const Islands::Island& island = m_islands.all[k];
            if (m_charges[k].drawn == 0.0)
                continue;
            const double drain = island.coils > 0     ? typical::drainageCoil / island.coils // Ω
                                 : island.leakage > 0 ? 1 / island.leakage + island.resistance
                                                      : infinity;
            const double current = m_omega * magnitude(m_charges[k].drawn);
            const double bodyCurrent = current / (1 + typical::bodyResistance / drain);
            const double voltage = std::min(magnitude(m_charges[k].undisturbed) / island.capacitance, current * drain);
            for (const std::size_t line : island.lines) {
                const std::optional<std::size_t> position = m_reach.positionOf(line);
                if (!position)
                    continue;
                ElectricInduction& result = results[*position];
                worst[*position] = bodyCurrent > result.bodyCurrent ? &island : worst[*position];
                result.bodyCurrent = std::max(result.bodyCurrent, bodyCurrent);
                result.voltage = std::max(result.voltage, voltage);
                result.energy = std::max(result.energy, island.capacitance * square(voltage));
            }
        }
        for (std::size_t position = 0; position < results.size(); ++position)
            for (std::size_t k = 0; worst[position] && k < worst[position]->lines.size(); ++k)
                if (const std::size_t line = worst[position]->lines[k];
                    line != m_reach.assessed[position] && m_isCharged[line])
                    results[position].via.push_back(line);
    }

    ElectricField& fieldOf(std::size_t stretch, double rise) {
        const double rounded = riseStep * std::round(rise / riseStep);
        return m_fields.try_emplace({stretch, rounded}, m_power, m_power.stretches[stretch], m_energising, rounded)
            .first->second;
    }

    /// Those on the wires of one sample, and that across its pair.
    std::pair<Charges, double> chargesAt(const StripSample& sample, ElectricField& field, const TelecomLine& line,
                                         double height, const WireCapacitances& pickup) const {
        const auto potentialAt = [&](double offset) { // V·m
            return sample.length * field.potentialAt(offset, height, rotationAt(m_power, sample.powerChainage));
        };
        const Complex potential = potentialAt(sample.offset);
        double pull = 1;
        double acrossPair = 0;
        if (std::abs(sample.offset) < nearReach) {
            pull = pickup.ownCoefficient /
                   std::max(pickup.ownCoefficient - field.shielding(), 0.1 * pickup.ownCoefficient);
            // The pair lies across its own line, and so spans less of the field where that runs at an angle.
            const double half = line.spacing / 2 * sample.projection / (sample.length + 1e-9);
            acrossPair =
                pickup.acrossPair * magnitude(potentialAt(sample.offset + half) - potentialAt(sample.offset - half));
        }
        return {{pickup.toField * potential, pickup.toField * pull * potential, pickup.oneWire * pull * potential},
                acrossPair};
    }

    /// Returns the charge across a pair over its worst untransposed length; nothing where no sample counts.
    std::optional<double> collect(std::size_t telecom, const Exposure& exposure) {
        const TelecomLine& line = *m_layout.telecom[telecom];
        const auto found = m_islands.lengths.find(telecom);
        if (found == m_islands.lengths.end())
            return std::nullopt;
        const std::vector<Islands::Length>& lengths = found->second;
        const std::vector<WireCapacitances>& capacitances = m_islands.capacitances.at(telecom);
        std::vector<Charges> charges(lengths.size());
        std::vector<double> acrossPair;
        const Sag sag(m_power, exposure);
        const std::vector<OpenPart> openParts = openPartsOf(line, lengths);
        for (const StripSample& sample : exposure.samples) {
            const std::size_t source = exposure.settings[sample.setting].powerStretch;
            if (m_power.stretches[source].underground)
                continue;
            const SmallVector<double, 8> rises = sag.risesAlong(sample);
            for (const OpenPart& part : openParts) {
                const double share =
                    sample.shareBetween(part.from, part.to, exposure.telecomCuts) / static_cast<double>(rises.size());
                if (share == 0)
                    continue;
                acrossPair.resize(exposure.telecomCuts.size() - 1);
                for (const double rise : rises) {
                    const auto [onWires, across] =
                        chargesAt(sample, fieldOf(source, rise), line, line.stretches[part.stretch].height,
                                  capacitances[part.stretch]);
                    charges[part.length].add(onWires, share);
                    acrossPair[sample.telecomCell] += share * across;
                }
            }
        }
        for (std::size_t k = 0; k < lengths.size(); ++k)
            if (charges[k].drawn != 0.0)
                for (const auto& [island, share] : lengths[k].shares)
                    m_charges[island].add(charges[k], share);
        return acrossPair.empty() ? std::nullopt
                                  : std::optional(largestOver(line.untransposed, exposure.telecomCuts, acrossPair));
    }

    const Layout& m_layout;
    const Reach& m_reach;
    const Islands& m_islands;
    const PowerLine& m_power;
    double m_omega;
    Energising m_energising;
    std::vector<Charges> m_charges;                                   // by island
    std::map<std::pair<std::size_t, double>, ElectricField> m_fields; // by power stretch and rise
    std::map<std::size_t, bool> m_isCharged;                          // by telecom line
};

} // namespace

void ElectricInduction::include(const ElectricInduction& other) {
    if (other.bodyCurrent > bodyCurrent) {
        state = other.state;
        via = other.via;
    }
    screened = screened && other.screened;
    for (const auto member : {&ElectricInduction::voltage, &ElectricInduction::bodyCurrent, &ElectricInduction::energy,
                              &ElectricInduction::wireCurrent, &ElectricInduction::loopCurrent})
        this->*member = std::max(this->*member, other.*member);
}

ElectricByLine electricInduction(const Layout& layout, const Metal& metal, const InductionOf& inductionOf,
                                 std::size_t power) {
    const PowerLine& source = *layout.power[power];
    const std::vector<std::size_t>& lines = metal.reach.lines;
    const auto isAllShielded = [&](std::size_t line) {
        const std::vector<TelecomStretch>& stretches = layout.telecom[line]->stretches;
        return std::all_of(stretches.begin(), stretches.end(), isShielded);
    };
    if (std::all_of(source.stretches.begin(), source.stretches.end(), std::mem_fn(&PowerStretch::underground)) ||
        std::all_of(lines.begin(), lines.end(), isAllShielded))
        return ElectricByLine(metal.reach.assessed.size());

    ElectricByLine worst(metal.reach.assessed.size(), {.screened = false});
    const auto hasSamples = [&](std::size_t line) {
        const Exposed* exposed = inductionOf(line).find(power);
        return exposed && !exposed->exposure.samples.empty();
    };
    if (std::none_of(lines.begin(), lines.end(), hasSamples))
        return worst;
    const auto include = [&](const PowerLine& line) {
        for (const Energising& energising : energisingsOf(line)) {
            const ChargeCollector collector(layout, metal, inductionOf, power, line, energising);
            for (std::size_t position = 0; position < worst.size(); ++position)
                worst[position].include(collector.results[position]);
        }
    };
    include(source);
    if (source.hasUnknownSide())
        include(source.mirrored());
    return worst;
}

void addElectricEffects(const Pairing& pairing, const ElectricInduction& electric, std::vector<Finding>& findings) {
    if (pairing.telecom.isMetalwork() && electric.screened)
        return;
    Finding finding{.effect = Effect::BodyCurrent,
                    .value = 1e3 * electric.bodyCurrent,
                    .inducedVoltage = electric.voltage,
                    .state = electric.state,
                    .viaTelecom = electric.via};
    if (electric.screened)
        finding.notes.emplace_back("A sheath or the soil screens the electric field.");
    findings.push_back(finding);
    if (!electric.screened && !pairing.telecom.isMetalwork() &&
        (pairing.power.system != System::Earthed || pairing.study.limits.allowed(Effect::AcousticShock, 0))) {
        finding.effect = Effect::AcousticShock;
        finding.value = 1e3 * electric.energy;
        findings.push_back(finding);
    }
}

} // namespace earthreturn
