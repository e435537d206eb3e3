#pragma once

#include "core/geometry/point.h"

#include <array>

namespace earthreturn {

/// Short chords of the cubic spline through `points`, over their chord lengths, as CAD draws one from fit points.
/// `tangents` are its directions at the start and the end; with a zero one, it has no curvature there.
[[nodiscard]] Polyline splineThrough(Polyline points, const std::array<Point, 2>& tangents);

} // namespace earthreturn
