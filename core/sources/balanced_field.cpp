#include "core/sources/balanced_field.h"

#include "core/sources/cross_section.h"
#include "core/sources/electrode.h"
#include "core/topology/joining.h"

namespace earthreturn {
namespace {

/// In Ω/m: the earths at the two ends of a cable, spread over its length. Those between are left out, and a cable in a
/// network counts as long as all of that. Both let more current flow in its sheaths.
double cableEarthingOf(const Pair& pair, const PowerStretch& stretch) {
    const PowerLine& power = pair.power;
    double resistance = 0;
    for (const double end : {0.0, power.route.length()}) {
        const auto isHere = [&](const Substation& site) { return std::abs(site.chainage - end) <= joinTolerance; };
        const auto site = std::find_if(power.substations.begin(), power.substations.end(), isHere);
        resistance += stretch.footingGiven || site == power.substations.end()
                          ? *stretch.footing
                          : EarthElectrode::grid({pair.study, power, end, pair.resistivityFactor}, *site).resistance();
    }
    return resistance / std::max(power.route.length(), power.networkLength);
}

/// Earth wires count as earthed all along here: nothing is fed into them.
std::vector<CarryingWire> balancedCurrents(const Pair& pair, const PowerStretch& stretch, double frequency,
                                           std::optional<int> circuitOut) {
    const Tower tower = stretch.tower.without(circuitOut);
    // Of two wires and the earth, the mean of the wires' currents returns through the earth and is counted there.
    const Complex mean =
        pair.power.isThreePhase() ? 0 : (phasorOf(WireRole::PhaseA) + phasorOf(WireRole::PhaseB)) / 2.0;
    std::vector<CarryingWire> wires;
    wires.reserve(tower.wires.size());
    for (const auto& [role, wire] : tower.wires)
        if (role <= WireRole::PhaseC)
            wires.push_back({wire.x, wire.height, phasorOf(role) - mean, std::conj(phasorOf(role) - mean)});
    const double chainage = std::max(stretch.from, std::min(pair.exposure.closest.onFirst, stretch.to - 1e-3));
    const Bundle screens =
        stretch.underground ? returnWiresOfCable(stretch, tower.live()) : returnWiresAt(pair.power, chainage);
    if (screens.empty())
        return wires;
    std::vector<Bundle> all;
    for (const Bundle& bundle : {tower.live(), screens})
        for (const Wire& wire : bundle)
            all.push_back({wire});
    const Index live = std::ssize(wires);
    const Index count = std::ssize(screens);
    ComplexMatrix currents(live, 2);
    for (Index k = 0; k < live; ++k)
        currents.row(k) << wires[k].current, wires[k].reversed;
    const ComplexMatrix impedance = seriesImpedance(all, *pair.study.kernels, pair.medium(frequency));
    const ComplexMatrix conductors = conductorsAmong(count, stretch, 0, live);
    ComplexMatrix loops = conductors.transpose() * impedance.bottomRightCorner(count, count) * conductors;
    loops.array() += stretch.underground ? cableEarthingOf(pair, stretch) : 0;
    const ComplexMatrix induced = impedance.bottomLeftCorner(count, live).lazyProduct(currents);
    const ComplexMatrix driven = conductors * inverse(loops) * conductors.transpose() * induced;
    for (Index k = 0; k < count; ++k)
        wires.push_back({screens[k].x, screens[k].height, -driven(k, 0), -driven(k, 1)});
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

WireField balancedField(const Pair& pair, double frequency, std::optional<int> circuitOut) {
    const bool hasPhases = pair.power.system != System::Railway && pair.power.system != System::Swer;
    return {pair, frequency, [&](std::size_t stretch) {
                return hasPhases ? balancedCurrents(pair, pair.power.stretches[stretch], frequency, circuitOut)
                                 : std::vector<CarryingWire>();
            }};
}

SingleMatrix balancedEmfs(const Pair& pair, double frequency, const std::vector<double>& borders) {
    std::vector<WireField> fields;
    for (const std::optional<int> circuitOut : pair.power.circuitsOut())
        fields.push_back(balancedField(pair, frequency, circuitOut));
    const Index parts = fields.front().empty() ? 0 : std::ssize(borders) - 1;
    SingleMatrix emfs = zeros(2 * std::ssize(fields) * parts, std::ssize(pair.exposure.telecomCuts));
    for (std::size_t k = 0; k < pair.exposure.samples.size() && parts > 0; ++k) {
        const StripSample& sample = pair.exposure.samples[k];
        const Complex weight =
            sample.projection * phasorOf(WireRole::PhaseA, rotationAt(pair.power, sample.powerChainage));
        auto row = static_cast<Index>(intervalOf(borders, sample.powerChainage));
        for (const WireField& field : fields) {
            for (const Complex own : field.inSequences(sample)) {
                emfs(row, sample.telecomCell + 1) += Single(weight * own);
                row += parts;
            }
        }
    }
    addUpColumns(emfs);
    return emfs;
}

double loopEmf(const Pair& pair, const WireField& field, const std::function<bool(double)>& counts) {
    const double half = pair.telecom.spacing / 2;
    std::array<std::vector<double>, 2> amounts; // by sequence and cell
    for (const StripSample& sample : pair.exposure.samples) {
        if (field.empty() || std::abs(sample.offset) > loopReach)
            continue;
        const TelecomStretch& stretch = pair.telecom.at(sample.telecomChainage);
        if (stretch.kind != TelecomKind::OpenWire || !counts(sample.telecomChainage))
            continue;
        const std::array differences = field.across(sample, half);
        for (const std::size_t k : {0, 1}) {
            if (differences[k] == 0.0)
                continue;
            amounts[k].resize(pair.exposure.telecomCuts.size() - 1);
            amounts[k][sample.telecomCell] +=
                stretch.screen.value_or(1) * magnitude(sample.projection * differences[k]);
        }
    }
    return std::max(largestOver(pair.telecom.untransposed, pair.exposure.telecomCuts, amounts[0]),
                    largestOver(pair.telecom.untransposed, pair.exposure.telecomCuts, amounts[1]));
}

double largestOver(double window, const std::vector<double>& cuts, const std::vector<double>& amounts) {
    const auto isSome = [](double amount) { return amount > 0; };
    const std::ptrdiff_t low = std::find_if(amounts.begin(), amounts.end(), isSome) - amounts.begin();
    const std::ptrdiff_t high = amounts.rend() - std::find_if(amounts.rbegin(), amounts.rend(), isSome);
    double largest = 0;
    // The best window starts or ends on a cut.
    for (const std::ptrdiff_t step : {1, -1}) {
        const std::ptrdiff_t stop = step > 0 ? high : low - 1;
        const auto entryOf = [&](std::ptrdiff_t cell) { return cuts[step > 0 ? cell : cell + 1]; };
        double whole = 0; // of the cells from `first` up to `next`
        for (std::ptrdiff_t first = step > 0 ? low : high - 1, next = first; low < high && first != stop;
             first += step) {
            for (; next != stop && std::abs(entryOf(next + step) - entryOf(first)) <= window; next += step)
                whole += amounts[next];
            const double left = window - std::abs(entryOf(next) - entryOf(first));
            largest =
                std::max(largest, next == stop ? whole : whole + amounts[next] * left / (cuts[next + 1] - cuts[next]));
            if (next == first)
                next += step;
            else
                whole -= amounts[first];
        }
    }
    return largest;
}

} // namespace earthreturn
