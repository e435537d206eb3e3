#pragma once

#include "core/base/physics.h"

#include <algorithm>
#include <vector>

namespace earthreturn {

/// A place or a step in the study's plane, in metres.
struct Point {
    double x = 0;
    double y = 0;

    friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
    friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
    friend Point operator*(double factor, Point a) { return {factor * a.x, factor * a.y}; }
    friend bool operator==(Point a, Point b) = default;
};

using Polyline = std::vector<Point>;
/// The outer ring, then the holes.
using Polygon = std::vector<Polyline>;

[[nodiscard]] inline double dot(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}
/// Positive when `b` points to the left of `a`.
[[nodiscard]] inline double cross(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}
[[nodiscard]] inline double norm(Point a) {
    return std::sqrt(dot(a, a));
}
[[nodiscard]] inline Point between(Point a, Point b, double share) {
    return a + share * (b - a);
}
/// The angle between two directions, 0 to π.
[[nodiscard]] inline double turn(Point a, Point b) {
    return std::atan2(std::abs(cross(a, b)), dot(a, b));
}

/// How far along a→b, from 0 to 1, the point nearest to `point` lies.
[[nodiscard]] inline double nearestShare(Point point, Point a, Point b) {
    const double lengthSquared = dot(b - a, b - a);
    return lengthSquared > 0 ? std::clamp(dot(point - a, b - a) / lengthSquared, 0.0, 1.0) : 0;
}

[[nodiscard]] inline double distanceToSegment(Point point, Point a, Point b) {
    return norm(point - between(a, b, nearestShare(point, a, b)));
}

[[nodiscard]] inline double distanceBetweenSegments(Point a, Point b, Point c, Point d) {
    if (cross(b - a, c - a) * cross(b - a, d - a) < 0 && cross(d - c, a - c) * cross(d - c, b - c) < 0)
        return 0;
    return std::min({distanceToSegment(a, c, d), distanceToSegment(b, c, d), distanceToSegment(c, a, b),
                     distanceToSegment(d, a, b)});
}

struct Box {
    Point low{infinity, infinity};
    Point high{-infinity, -infinity};

    void include(Point point) {
        low = {std::min(low.x, point.x), std::min(low.y, point.y)};
        high = {std::max(high.x, point.x), std::max(high.y, point.y)};
    }
    [[nodiscard]] bool meets(const Box& other) const {
        return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y && other.low.y <= high.y;
    }
    [[nodiscard]] Box grown(double margin) const { return {low - Point{margin, margin}, high + Point{margin, margin}}; }
};

[[nodiscard]] inline Box boxOf(const Polyline& points) {
    Box box;
    for (const Point point : points)
        box.include(point);
    return box;
}

/// The study's conformal plane: stereographic, touching the earth at the origin.
struct Plane {
    double earthRadius = infinity; ///< m; infinite for a flat earth.

    /// Ground metres for each metre of the plane at `point`.
    [[nodiscard]] double groundScale(Point point) const {
        return 1 / (1 + dot(point, point) * (1 / square(2 * earthRadius)));
    }
};

} // namespace earthreturn
