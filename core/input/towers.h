#pragma once

#include "core/input/attributes.h"

namespace earthreturn {

/// Gives each overhead line the towers within 30 m of it. One without any gets typical ones: its vertices where it is a
/// surveyed route, and else the gap between a crossing and its nearest tower. `circuits` are those of the lines.
void attachTowers(const std::vector<Point>& towers, const std::vector<JoinedFeatures>& circuits,
                  const RangeTable& ranges, std::vector<PowerLine>& lines);

/// The towers that a line would have if none were given: those at its vertices, or else one every span. None for a
/// railway or a cable.
[[nodiscard]] std::vector<Point> likelyTowersOf(const PowerLine& line);

} // namespace earthreturn
