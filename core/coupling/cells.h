#pragma once

#include "core/base/matrix.h"
#include "core/geometry/route.h"

namespace earthreturn {

/// Cuts `route` into cells fine enough to find the worst fault position and the highest voltage at their borders:
/// short and straight near `other`, long far from it. `closest` is the least distance between the two, and `reach`
/// the distance over which their coupling fades, both in m. A cell may bend `slack` times as much as is usual.
[[nodiscard]] std::vector<Run> cutIntoCells(const Route& route, const Route& other, double closest, double reach,
                                            double slack);

/// Parts the cells so that a border lies at each of `chainages`, or within 0.5 m of it.
void cutCellsAt(const std::vector<double>& chainages, const Route& route, std::vector<Run>& cells);

/// The chainages of the cells' borders.
[[nodiscard]] std::vector<double> bordersOf(const std::vector<Run>& cells);

/// `cuts` with `extra` ones. Those outside the range, or within 0.5 m of another, are passed over.
[[nodiscard]] std::vector<double> withCuts(std::vector<double> cuts, const std::vector<double>& extra);

/// Those of `cuts` that lie at one of the ascending `chainages`, or next to it on either side.
[[nodiscard]] std::vector<double> cutsAround(const std::vector<double>& cuts, const std::vector<double>& chainages);

/// The position in `cuts` of the one nearest to `chainage`.
[[nodiscard]] Index nearestCut(const std::vector<double>& cuts, double chainage);

/// Shares each row out by length among the intervals of `finer`, which holds all of `cuts`.
[[nodiscard]] ComplexMatrix splitRows(ComplexMatrix rows, const std::vector<double>& cuts,
                                      const std::vector<double>& finer);

/// The share of an interval of one list of cuts that lies in an interval of another.
struct Overlap {
    int source = 0;
    int target = 0;
    double share = 0;
};

/// For sharing amounts out by length. What lies outside the range of `target` is left out.
[[nodiscard]] std::vector<Overlap> overlapsOf(const std::vector<double>& source, const std::vector<double>& target);

} // namespace earthreturn
