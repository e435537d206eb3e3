#pragma once

#include "core/geometry/point.h"

#include <set>
#include <string>

namespace earthreturn {

/// The part of the earth within some distance of a study's lines, to which a larger layer is clipped.
class Surroundings {
public:
    /// `lines` is in degrees, and the distance in m.
    Surroundings(const Box& lines, double distance) : m_distance(distance), m_middle((lines.low.x + lines.high.x) / 2) {
        constexpr double metresPerDegree = 110e3; // of latitude, at the least
        const double degrees = distance / metresPerDegree;
        const double farthestLatitude = std::max(std::abs(lines.low.y), std::abs(lines.high.y)) + degrees;
        const double halfWidth =
            lines.high.x - m_middle + degrees / std::cos(std::min(farthestLatitude, 90.0) * pi / 180);
        m_box = {{-halfWidth, lines.low.y - degrees}, {halfWidth, lines.high.y + degrees}};
    }

    [[nodiscard]] double distance() const { return m_distance; }
    /// True unless the box round these points, in degrees, lies wholly outside.
    [[nodiscard]] bool mayHold(const Polyline& points) const {
        Box box;
        for (const Point point : points)
            box.include({std::remainder(point.x - m_middle, 360), point.y});
        return points.empty() || (box.low.x <= m_box.high.x && box.high.x >= m_box.low.x && box.low.y <= m_box.high.y &&
                                  box.high.y >= m_box.low.y);
    }

    std::set<std::string> keptNames; ///< Features of these names are kept wherever they lie.
    std::size_t leftOut = 0;         ///< How many features have been left out so far.

private:
    double m_distance;
    double m_middle; // longitude
    Box m_box;       // with longitudes from there
};

} // namespace earthreturn
