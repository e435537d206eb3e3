#include "core/sources/balanced_field.h"

#include "core/sources/power_ladder.h"

namespace earthreturn {
namespace {

constexpr double loopReach = 1000; // m; the field's gradient beyond adds nothing that counts

/// The field along the power line for each ampere, V/m.
class Field {
public:
    Field(const Pair& pair, const std::vector<CarryingWire>& wires, double frequency) : m_wires(wires) {
        for (std::size_t k = 0; k < wires.size(); ++k)
            m_kernels.push_back(k > 0 && wires[k].wire.height == wires[k - 1].wire.height
                                    ? m_kernels.back()
                                    : pair.parallelKernels(frequency, wires[k].wire.height));
    }
    [[nodiscard]] Complex at(double offset, std::size_t soil) const {
        Complex sum = 0;
        for (std::size_t k = 0; k < m_wires.size(); ++k)
            sum += m_wires[k].current * m_kernels[k][soil]->at(offset - m_wires[k].wire.x);
        return sum;
    }

private:
    const std::vector<CarryingWire>& m_wires;
    std::vector<std::vector<const KernelTable*>> m_kernels;
};

/// Earth wires count as earthed all along here: nothing is fed into them.
void addEarthWires(const Pair& pair, double frequency, std::vector<CarryingWire>& wires) {
    const Bundle screens = pair.power.underground ? Bundle() : screenAt(pair.power, {}, pair.exposure.closest.onFirst);
    if (screens.empty())
        return;
    std::vector<Bundle> all;
    const Index live = std::ssize(wires);
    const Index count = std::ssize(screens);
    ComplexMatrix currents(live, 1);
    for (const CarryingWire& own : wires) {
        currents(std::ssize(all), 0) = own.current;
        all.push_back({own.wire});
    }
    for (const Wire& wire : screens)
        all.push_back({wire});
    const ComplexMatrix impedance =
        seriesImpedance(all, *pair.study.kernels, pair.medium(frequency, pair.exposure.closest.onSecond));
    const ComplexMatrix induced = impedance.bottomLeftCorner(count, live).lazyProduct(currents);
    const ComplexMatrix driven = inverse(impedance.bottomRightCorner(count, count)).lazyProduct(induced);
    for (Index k = 0; k < count; ++k)
        wires.push_back({screens[k], -driven(k, 0)});
}

} // namespace

Complex phasorOf(WireRole phase, int rotation) {
    static const std::array<Complex, 3> phasors{1, std::polar(1.0, -2 * pi / 3), std::polar(1.0, 2 * pi / 3)};
    return phasors[(static_cast<int>(phase) + rotation) % 3];
}

int rotationAt(const PowerLine& power, double chainage) {
    return power.transposition > 0 && power.isThreePhase() ? static_cast<int>(3 * chainage / power.transposition) % 3
                                                           : 0;
}

std::vector<std::vector<CarryingWire>> balancedCurrents(const Pair& pair, double frequency) {
    std::vector<std::vector<CarryingWire>> sequences;
    if (pair.power.system == System::Railway || pair.power.system == System::Swer)
        return sequences;
    // Of two wires and the earth, the mean of the wires' currents returns through the earth and is counted there.
    const Complex mean =
        pair.power.isThreePhase() ? 0 : (phasorOf(WireRole::PhaseA) + phasorOf(WireRole::PhaseB)) / 2.0;
    for (const bool reversed : {false, true}) {
        std::vector<CarryingWire>& wires = sequences.emplace_back();
        for (const auto& [role, wire] : pair.power.tower.wires)
            if (role <= WireRole::PhaseC)
                wires.push_back({wire, reversed ? std::conj(phasorOf(role) - mean) : phasorOf(role) - mean});
        addEarthWires(pair, frequency, wires);
    }
    return sequences;
}

ComplexMatrix balancedEmf(const Pair& pair, const std::vector<CarryingWire>& wires, double frequency) {
    const Field field(pair, wires, frequency);
    ComplexMatrix emf = ComplexMatrix::Zero(std::ssize(pair.exposure.telecomCuts) - 1, 1);
    for (const StripSample& sample : pair.exposure.samples)
        emf(sample.telecomCell, 0) += sample.projection * field.at(sample.offset, sample.soil) *
                                      phasorOf(WireRole::PhaseA, rotationAt(pair.power, sample.powerChainage));
    return emf;
}

double loopEmf(const Pair& pair, const std::vector<CarryingWire>& wires, double frequency) {
    if (pair.exposure.closest.distance > loopReach)
        return 0;
    const Field field(pair, wires, frequency);
    const double half = pair.telecom.spacing / 2;
    std::vector<double> amounts(pair.exposure.telecomCuts.size() - 1);
    for (const StripSample& sample : pair.exposure.samples)
        if (std::abs(sample.offset) <= loopReach)
            amounts[sample.telecomCell] += magnitude(sample.projection * (field.at(sample.offset + half, sample.soil) -
                                                                          field.at(sample.offset - half, sample.soil)));
    return largestOver(pair.telecom.untransposed, pair.exposure.telecomCuts, amounts);
}

double largestOver(double window, const std::vector<double>& cuts, const std::vector<double>& amounts) {
    double largest = 0;
    // The best window starts or ends on a cut.
    for (const std::ptrdiff_t step : {1, -1}) {
        for (std::ptrdiff_t first = 0; first < std::ssize(amounts); ++first) {
            double sum = 0;
            double left = window;
            for (std::ptrdiff_t k = first; k >= 0 && k < std::ssize(amounts) && left > 0 && amounts[first] > 0;
                 k += step) {
                const double width = cuts[k + 1] - cuts[k];
                sum += width > left ? amounts[k] * left / width : amounts[k];
                left -= width;
            }
            largest = std::max(largest, sum);
        }
    }
    return largest;
}

} // namespace earthreturn
