#pragma once
#include "core/corridor/route_judge.h"

namespace earthreturn {

struct RouteRequest {
    Polyline stops;    ///< The start, any waypoints, and the end.
    Record attributes; ///< Of the new line.
    TerrainRules terrain{};
    std::optional<double> cell{};   ///< m, of the search grid.
    std::optional<double> margin{}; ///< m that the search area reaches beyond the stops.
    double corridorShare = 0.03;    ///< Of the best route's cost.
    DesignRules design{};           ///< For pricing the protection of each alternative.
};

struct RouteResult {
    std::vector<RouteOption> options; ///< Ranked.
    std::vector<Polygon> corridor;
    std::vector<std::string> warnings;
};

/// `study` holds the other side's lines. Throws InputError for a stop in a no-go area, and for stops that cannot be
/// joined.
[[nodiscard]] RouteResult findRoutes(const Study& study, const RouteRequest& request, const Costs& costs,
                                     const Progress& progress);

} // namespace earthreturn
