#pragma once

#include "core/protection/remedies.h"

namespace earthreturn {

/// The measures on one telecom line.
struct LinePlan {
    Measures measures{};
    double cost = 0;
    double ratio = 0;                       ///< The highest that remains, where the line is not cleared; else 0.
    double noise = 0;                       ///< Its ratio, with the measures that the search took for the other lines.
    bool isCutShort = false;                ///< The effort ran out before the search did.
    std::shared_ptr<const Burden> burden{}; ///< Of the bare line; null for metalwork.

    [[nodiscard]] bool clears() const { return ratio <= 1; }
    /// For comparing plans: one that does not clear the line is dearer than any that does.
    [[nodiscard]] double score() const { return cost + (clears() ? 0 : 1e12 * (1 + std::log(ratio))); }
};

/// How a line's search stands to that of its neighbours.
struct Neighbourhood {
    std::array<bool, 2> partedEnds{}; ///< As in Demands.
    double noiseShare = 1;            ///< Of the limit, that its own pick-up may take.
    double margin = 0.99;             ///< The ratio that is aimed at.
};

/// The cheapest measures that were found to clear the trial's line, with `others` on the other lines. Where none do,
/// those that come nearest. It proposes by estimates and solves only what promises to be cheaper than the best so far.
[[nodiscard]] LinePlan searchLine(Trial& trial, const Means& means, const Measures& others,
                                  const Neighbourhood& neighbours, double effort);

/// What clearing a burden of danger would cost, by the estimates alone; infinite where nothing would.
[[nodiscard]] double estimatedCost(const Means& means, const Burden& burden);

} // namespace earthreturn
