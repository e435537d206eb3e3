#pragma once
#include "core/corridor/route_judge.h"
#include "processing/results/result_table.h"

namespace earthreturn {

/// `options` are ranked.
[[nodiscard]] ResultTable routesTable(const std::vector<RouteOption>& options);
[[nodiscard]] ResultTable corridorTable(const std::vector<Polygon>& corridor, double share);

} // namespace earthreturn
