#pragma once
#include "core/geometry/point.h"

#include <array>
#include <random>

namespace earthreturn::test {

inline double uniform(std::mt19937& random, double low, double high) {
    return low + (high - low) * static_cast<double>(random()) / 4294967296.0;
}

inline Polyline wander(std::mt19937& random, Point start, int legs, double bend) {
    Polyline points{start};
    double heading = uniform(random, -0.3, 0.3);
    for (int leg = 0; leg < legs; ++leg, heading += uniform(random, -bend, bend))
        points.push_back(points.back() + uniform(random, 200, 900) * Point{std::cos(heading), std::sin(heading)});
    return points;
}

/// A power line of about 7 km, and a telecom line that starts beside it and often crosses it.
inline std::array<Polyline, 2> randomRoutes(std::mt19937& random) {
    Polyline power = wander(random, {0, 0}, 13, 0.4);
    const Point start{uniform(random, 0, 1500), uniform(random, -500, 500)};
    return {power, wander(random, start, 9, 0.8)};
}

} // namespace earthreturn::test
