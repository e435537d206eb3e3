#include "core/sources/balanced_field.h"

#include "core/sources/cross_section.h"
#include "core/sources/load_reaction.h"

namespace earthreturn {
namespace {

bool hasPhases(const PowerLine& power) {
    return power.system != System::Railway && power.system != System::Swer;
}

} // namespace

WireField balancedField(const Pair& pair, double frequency, std::optional<int> circuitOut) {
    return {
        pair, frequency, [&](std::size_t stretch) {
            return hasPhases(pair.power)
                       ? BalancedCurrents(pair, pair.power.stretches[stretch], frequency, circuitOut).solidlyEarthed()
                       : std::vector<CarryingWire>();
        }};
}

SingleMatrix balancedEmfs(const Pair& pair, double frequency, const std::vector<double>& borders) {
    if (!hasPhases(pair.power) || pair.exposure.samples.empty())
        return zeros(0, std::ssize(pair.exposure.telecomCuts));
    std::vector<std::vector<BalancedCurrents>> currents; // by state and stretch
    std::vector<WireField> fields;
    for (const std::optional<int> circuitOut : pair.power.circuitsOut()) {
        currents.emplace_back();
        for (const PowerStretch& stretch : pair.power.stretches)
            currents.back().emplace_back(pair, stretch, frequency, circuitOut);
        fields.emplace_back(pair, frequency, [&](std::size_t stretch) { return currents.back()[stretch].wires; });
    }
    std::optional<LoadReaction> reaction;
    if (hasReturnConductors(pair.power))
        reaction.emplace(pair, frequency, currents, borders);

    const Index parts = std::ssize(borders) - 1;
    SingleMatrix emfs = zeros(2 * std::ssize(fields) * parts, std::ssize(pair.exposure.telecomCuts));
    for (const StripSample& sample : pair.exposure.samples) {
        const Complex weight =
            sample.projection * phasorOf(WireRole::PhaseA, rotationAt(pair.power, sample.powerChainage));
        auto row = static_cast<Index>(intervalOf(borders, sample.powerChainage));
        for (const WireField& field : fields) {
            for (const Complex own : field.inSequences(sample)) {
                emfs(row, sample.telecomCell + 1) += Single(weight * own);
                row += parts;
            }
        }
        if (reaction)
            reaction->addEmfsOf(sample, emfs, sample.telecomCell + 1);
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
        double openShare = 0; // times the given screening factor
        for (const TelecomStretch& stretch : pair.telecom.stretches)
            if (stretch.kind == TelecomKind::OpenWire)
                openShare += stretch.screen.value_or(1) *
                             sample.shareBetween(stretch.from, stretch.to, pair.exposure.telecomCuts);
        if (openShare == 0 || !counts(sample.telecomChainage))
            continue;
        const std::array differences = field.across(sample, half);
        for (const std::size_t k : {0, 1}) {
            if (differences[k] == 0.0)
                continue;
            amounts[k].resize(pair.exposure.telecomCuts.size() - 1);
            amounts[k][sample.telecomCell] += openShare * magnitude(sample.projection * differences[k]);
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
