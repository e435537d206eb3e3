#include "core/sources/balanced_field.h"

#include "core/sources/cross_section.h"

namespace earthreturn {
namespace {

/// Earth wires count as earthed all along here: nothing is fed into them.
std::vector<CarryingWire> balancedCurrents(const Pair& pair, const PowerStretch& stretch, bool reversed,
                                           double frequency) {
    // Of two wires and the earth, the mean of the wires' currents returns through the earth and is counted there.
    const Complex mean =
        pair.power.isThreePhase() ? 0 : (phasorOf(WireRole::PhaseA) + phasorOf(WireRole::PhaseB)) / 2.0;
    std::vector<CarryingWire> wires;
    for (const auto& [role, wire] : stretch.tower.wires)
        if (role <= WireRole::PhaseC)
            wires.push_back({wire.x, wire.height, reversed ? std::conj(phasorOf(role) - mean) : phasorOf(role) - mean});
    const double chainage = std::max(stretch.from, std::min(pair.exposure.closest.onFirst, stretch.to - 1e-3));
    const Bundle screens = stretch.underground ? Bundle() : screenAt(pair.power, {}, chainage);
    if (screens.empty())
        return wires;
    std::vector<Bundle> all;
    for (const Bundle& bundle : {stretch.tower.live(), screens})
        for (const Wire& wire : bundle)
            all.push_back({wire});
    const Index live = std::ssize(wires);
    const Index count = std::ssize(screens);
    ComplexMatrix currents(live, 1);
    for (Index k = 0; k < live; ++k)
        currents(k, 0) = wires[k].current;
    const ComplexMatrix impedance =
        seriesImpedance(all, *pair.study.kernels, pair.medium(frequency, pair.exposure.closest.onSecond));
    const ComplexMatrix induced = impedance.bottomLeftCorner(count, live).lazyProduct(currents);
    const ComplexMatrix driven = inverse(impedance.bottomRightCorner(count, count)).lazyProduct(induced);
    for (Index k = 0; k < count; ++k)
        wires.push_back({screens[k].x, screens[k].height, -driven(k, 0)});
    return wires;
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

std::vector<WireField> balancedFields(const Pair& pair, double frequency) {
    std::vector<WireField> fields;
    if (pair.power.system == System::Railway || pair.power.system == System::Swer)
        return fields;
    for (const bool reversed : {false, true})
        fields.emplace_back(pair, frequency, [&](std::size_t stretch) {
            return balancedCurrents(pair, pair.power.stretches[stretch], reversed, frequency);
        });
    return fields;
}

std::vector<ComplexMatrix> balancedEmfs(const Pair& pair, double frequency, const std::vector<double>& borders) {
    std::vector<ComplexMatrix> sequences;
    for (const WireField& field : balancedFields(pair, frequency)) {
        ComplexMatrix& emf = sequences.emplace_back(
            ComplexMatrix::Zero(std::ssize(borders) - 1, std::ssize(pair.exposure.telecomCuts) - 1));
        for (const StripSample& sample : pair.exposure.samples)
            emf(static_cast<Index>(intervalOf(borders, sample.powerChainage)), sample.telecomCell) +=
                sample.projection * field.at(sample) *
                phasorOf(WireRole::PhaseA, rotationAt(pair.power, sample.powerChainage));
    }
    return sequences;
}

double loopEmf(const Pair& pair, const WireField& field, const std::function<bool(double)>& counts) {
    const double half = pair.telecom.spacing / 2;
    std::vector<double> amounts(pair.exposure.telecomCuts.size() - 1);
    for (const StripSample& sample : pair.exposure.samples)
        if (const TelecomStretch& stretch = pair.telecom.at(sample.telecomChainage);
            std::abs(sample.offset) <= loopReach && stretch.kind == TelecomKind::OpenWire &&
            counts(sample.telecomChainage))
            amounts[sample.telecomCell] +=
                stretch.screen.value_or(1) *
                magnitude(sample.projection * (field.at(sample, half) - field.at(sample, -half)));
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
