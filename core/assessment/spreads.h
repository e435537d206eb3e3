#pragma once

#include "core/assessment/range_ends.h"
#include "core/assessment/recalculator.h"

namespace earthreturn {

/// In a network, the unknowns that may move a finding either way are tried only where that can keep it from passing.
/// Elsewhere they are taken to move it by no more than this factor.
inline constexpr double eitherWayFactor = 3;

/// The lowest and the highest limit that may hold for a finding, in its unit.
struct LimitRange {
    double lowest = 0;
    double highest = 0;
};

/// Over the range of one unknown: the clearing time, or a limit that only stands in. Without one, over both. The
/// finding must have a limit.
[[nodiscard]] LimitRange limitRangeOf(const Layout& layout, const Target& target, std::optional<Unknown> unknown = {});

/// Gives each finding a spread that holds its value alone, with the range of its limit.
void startSpreads(const Layout& layout, const Targets& targets);

/// Widens the spreads in one direction, to what the findings come to with all unknowns at those ends of their ranges
/// together. See docs/unknowns.md.
///
/// An unknown that may move them either way is then tried at each of its other values, and the factor that the
/// farthest of those gives is applied to the result.
void widenSpreads(const Recalculator& calculator, Direction direction, const Targets& targets);

/// Those whose effect is one of the families in `bearing`, or rests on one.
[[nodiscard]] Targets targetsOn(unsigned bearing, Targets targets);

} // namespace earthreturn
