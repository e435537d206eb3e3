#include "core/effects/peaks.h"

namespace earthreturn {
namespace {

constexpr std::size_t mostPeaks = 6;
constexpr float faintestPeak = 0.05F; // of the most marked one
constexpr Index partsOfLine = 6;      // a fault may lie at the end of each
constexpr float leastSwing = 0.01F;   // of a field's highest value
constexpr double samePeak = 0.005;    // of the line's length

/// A place where a field turns round.
struct Turn {
    float swing; ///< The smaller of its rise and its fall, in Ω.
    double chainage;
};

/// The field is `upper` less `lower`. Its phase changes little along the line, so one component stands for it.
void addTurns(const Single* upper, const Single* lower, const std::vector<double>& cuts, std::vector<Turn>& turns) {
    Single largest = 0;
    for (std::size_t k = 0; k < cuts.size(); ++k)
        if (std::norm(upper[k] - lower[k]) > std::norm(largest))
            largest = upper[k] - lower[k];
    const float size = std::sqrt(std::norm(largest));
    if (size == 0)
        return;
    const Single unit = largest / size;
    float direction = 0; // since the last turn: 1, −1, or 0 before the field has moved
    float atLastTurn = 0;
    float extreme = 0;
    std::size_t extremeCut = 0;
    const std::size_t first = turns.size();
    const auto finishLast = [&] {
        if (turns.size() > first)
            turns.back().swing = std::min(turns.back().swing, std::abs(extreme - atLastTurn));
    };
    for (std::size_t k = 1; k < cuts.size(); ++k) {
        const Single own = upper[k] - lower[k];
        const float value = own.real() * unit.real() + own.imag() * unit.imag();
        if (direction * (value - extreme) <= 0) {
            if (std::abs(value - extreme) <= leastSwing * size)
                continue;
            finishLast();
            if (direction != 0)
                turns.push_back({std::abs(extreme - atLastTurn), cuts[extremeCut]});
            atLastTurn = extreme;
            direction = std::copysign(1.0F, value - extreme);
        }
        extreme = value;
        extremeCut = k;
    }
    finishLast();
}

} // namespace

std::vector<double> peaksOf(const Encounter& encounter) {
    if (encounter.inductions.empty() || encounter.inductions.front()->telecom() != encounter.reach.line)
        return {};
    Induction& own = *encounter.inductions.front();
    std::vector<Turn> turns;
    for (const Exposed& exposed : own.exposed()) {
        if (!exposed.isNear)
            continue;
        const SingleMatrix& sums = own.running(exposed, {encounter.layout.power[exposed.power]->frequency}).sums;
        const Index last = sums.rows() - 1;
        addTurns(&sums(last, 0), &sums(0, 0), exposed.exposure.telecomCuts, turns);
        const Index stride = std::max<Index>(3, last / partsOfLine + 1);
        for (Index row = stride; row < last; row += stride) {
            addTurns(&sums(row, 0), &sums(0, 0), exposed.exposure.telecomCuts, turns);
            addTurns(&sums(last, 0), &sums(row, 0), exposed.exposure.telecomCuts, turns);
        }
    }
    std::sort(turns.begin(), turns.end(), [](const Turn& a, const Turn& b) { return a.swing > b.swing; });
    const double apart = samePeak * encounter.layout.telecom[encounter.reach.line]->route.length();
    std::vector<double> peaks;
    for (const Turn& turn : turns) {
        if (peaks.size() == mostPeaks || turn.swing < faintestPeak * turns.front().swing)
            break;
        if (std::none_of(peaks.begin(), peaks.end(),
                         [&](double peak) { return std::abs(peak - turn.chainage) < apart; }))
            peaks.push_back(turn.chainage);
    }
    return peaks;
}

} // namespace earthreturn
