#include "core/geometry/spline.h"

#include <algorithm>

namespace earthreturn {
namespace {

/// The slope at each point. Each span adds (2d + d′)/h = 3Δ/h² at either end, and the system is tridiagonal.
Polyline slopesAt(const Polyline& points, const std::array<Point, 2>& tangents) {
    const std::size_t last = points.size() - 1;
    std::vector<double> upper(points.size());
    Polyline slopes(points.size());
    for (std::size_t k = 0; k <= last; ++k) {
        if (const Point given = k == 0 ? tangents[0] : k == last ? tangents[1] : Point(); norm(given) > 0) {
            slopes[k] = 1 / norm(given) * given;
            continue;
        }
        const Point before = k > 0 ? points[k] - points[k - 1] : Point();
        const Point after = k < last ? points[k + 1] - points[k] : Point();
        const double below = k > 0 ? 1 / norm(before) : 0;
        const double above = k < last ? 1 / norm(after) : 0;
        const double pivot = 2 * (below + above) - (k > 0 ? below * upper[k - 1] : 0);
        upper[k] = above / pivot;
        slopes[k] =
            1 / pivot *
            (3 * square(below) * before + 3 * square(above) * after - (k > 0 ? below * slopes[k - 1] : Point()));
    }
    for (std::size_t k = last; k-- > 0;)
        slopes[k] = slopes[k] - upper[k] * slopes[k + 1];
    return slopes;
}

} // namespace

Polyline splineThrough(Polyline points, const std::array<Point, 2>& tangents) {
    constexpr int chords = 16; // between two points
    points.erase(std::unique(points.begin(), points.end()), points.end());
    if (points.size() < 2)
        return points;
    const Polyline slopes = slopesAt(points, tangents);
    Polyline curve{points.front()};
    for (std::size_t k = 0; k + 1 < points.size(); ++k) {
        const Point step = points[k + 1] - points[k];
        for (int chord = 1; chord <= chords; ++chord) {
            const double t = static_cast<double>(chord) / chords;
            curve.push_back(points[k] + t * t * (3 - 2 * t) * step +
                            norm(step) * t * (1 - t) * ((1 - t) * slopes[k] - t * slopes[k + 1]));
        }
    }
    return curve;
}

} // namespace earthreturn
