#pragma once

#include "core/geometry/point.h"

#include <array>
#include <memory>

namespace earthreturn {

/// A stretch of a route seen from afar: its chord, and how far the route strays from it.
struct Run {
    Point start;
    Point end;
    double from = 0;      ///< Chainage, ground m.
    double to = 0;        ///< Chainage, ground m.
    double deviation = 0; ///< Largest distance from the chord, plane m.
    double bulge = 0;     ///< Area between route and chord, positive to the left, plane m².
    int firstChild = -1;  ///< Of two neighbours in the route's tree; −1 for a straight run.
    int segment = 0;      ///< The first segment.

    [[nodiscard]] bool straight() const { return firstChild < 0; }
    [[nodiscard]] double length() const { return to - from; }
    [[nodiscard]] Point middle() const { return between(start, end, 0.5); }
};

/// The routes are at least this far apart along two runs, in plane m.
[[nodiscard]] inline double gapBetween(const Run& a, const Run& b) {
    return std::max(0.0, distanceBetweenSegments(a.start, a.end, b.start, b.end) - a.deviation - b.deviation);
}

/// The point of a route that is nearest to another point.
struct Foot {
    double chainage = 0;
    double offset = infinity; ///< Ground m to the other point, positive when that lies to the left.

    [[nodiscard]] double distance() const { return std::abs(offset); }
};

/// An immutable polyline with ground chainage and a tree of runs. Copies share their data.
class Route {
public:
    /// Drops vertices within 2 cm of a straight line, so that they cannot change a result.
    /// Throws std::invalid_argument when the polyline has no length.
    explicit Route(const Polyline& points, Plane plane = {});

    [[nodiscard]] const Polyline& points() const { return m_data->points; }
    [[nodiscard]] const std::vector<double>& chainages() const { return m_data->chainages; }
    [[nodiscard]] double length() const { return chainages().back(); }
    [[nodiscard]] const Box& box() const { return m_data->box; }
    [[nodiscard]] const Plane& plane() const { return m_data->plane; }

    /// Chainages beyond the ends give the ends.
    [[nodiscard]] Point at(double chainage) const;
    [[nodiscard]] Polyline slice(double from, double to) const;
    /// With `slack` above 0, any foot within that share of the least distance will do.
    [[nodiscard]] Foot nearest(Point point, double slack = 0) const;

    /// True when some of the route lies within `radius` plane metres.
    [[nodiscard]] bool comesWithin(Point point, double radius) const;
    /// The nearest point of each pass of the route within `radius` ground metres, by chainage.
    [[nodiscard]] std::vector<Foot> feetWithin(Point point, double radius) const;
    /// The unit vector along the route, over 5 m to each side of a chainage.
    [[nodiscard]] Point headingAt(double chainage) const;
    /// The unit vector that points out of the route at whichever end is nearer to `chainage`.
    [[nodiscard]] Point outwardsAt(double chainage) const;

    [[nodiscard]] const Run& whole() const { return m_data->whole; }
    /// Of a run that is not straight: 0 for its first part, and 1 for its second.
    [[nodiscard]] Run partOf(const Run& run, int part) const { return runOf(m_data->nodes[run.firstChild + part]); }
    /// Parts a run at its sharpest corner, or a straight one in the middle.
    [[nodiscard]] std::array<Run, 2> split(const Run& run) const;
    /// The same, but a straight run is parted at `chainage`, which must lie inside it.
    [[nodiscard]] std::array<Run, 2> split(const Run& run, double chainage) const;

private:
    class TreeBuilder;
    /// A run without what the route's points and chainages hold already. A national study has a million.
    struct Node {
        int first = 0; ///< Among the points.
        int last = 0;
        int firstChild = -1;
        double deviation = 0;
        double bulge = 0;
    };
    struct Data {
        Polyline points;
        std::vector<double> chainages;
        std::vector<Node> nodes;
        Run whole;
        Box box;
        Plane plane;
    };

    [[nodiscard]] Run runOf(const Node& node) const {
        return {points()[node.first], points()[node.last], chainages()[node.first], chainages()[node.last],
                node.deviation,       node.bulge,          node.firstChild,         node.first};
    }

    std::shared_ptr<const Data> m_data;
};

/// Where two routes come closest.
struct Closest {
    double distance = infinity; ///< Ground m.
    double onFirst = 0;         ///< Chainage.
    double onSecond = 0;        ///< Chainage.
};

[[nodiscard]] Closest closestApproach(const Route& first, const Route& second);

} // namespace earthreturn
