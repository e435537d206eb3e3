#pragma once
#include "core/geometry/geos.h"
#include "core/geometry/route.h"

#include <functional>

namespace earthreturn {

/// What a route costs to build, and where it may go. In the currency of the cost table.
struct TerrainRules {
    double costPerMetre = 0.04;
    double bendCost = 0.5;
    double leastAngle = 45; ///< Degrees, at crossings.
    double offNetwork = 3;  ///< Factor on the cost away from `network`, where there is one.
    std::vector<Polygon> noGo{};
    std::vector<Polyline> network{};
    std::function<double(Point)> landFactor{}; ///< On the cost; 1 where there is no function.
};

/// A found route keeps this many metres from no-go areas, so that no change of CRS puts it inside.
inline constexpr double noGoClearance = 5;

class Terrain {
public:
    /// Crossings with `others` count within `area` only.
    Terrain(const TerrainRules& rules, const std::vector<Route>& others, const Box& area);

    [[nodiscard]] const TerrainRules& rules() const { return m_rules; }
    /// True when a point or a polyline comes within the clearance of a no-go area.
    [[nodiscard]] bool isBlocked(const Polyline& shape) const { return !m_forbidden.touchedBy(shape).empty(); }
    /// Without the clearance.
    [[nodiscard]] bool entersNoGo(const Polyline& shape) const;
    /// The angle in degrees of the flattest crossing between a and b; 90 where there is none.
    [[nodiscard]] double flattestCrossing(Point a, Point b) const;
    /// How far from a crossing the nearer end of the leg lies; infinite where there is none.
    [[nodiscard]] double endToCrossing(Point a, Point b) const;
    /// Every line that may forbid a leg: the other side's segments and the no-go areas' edges.
    [[nodiscard]] std::vector<std::array<Point, 2>> edges() const;
    /// Length, land and bends. A length within 10 m of the network counts as on it.
    [[nodiscard]] double buildCost(const Route& route) const;

private:
    template <typename Visit>
    void forEachCrossing(Point a, Point b, Visit visit) const;

    const TerrainRules& m_rules;
    Areas m_forbidden; // the no-go areas, then the bands along their edges
    std::vector<std::array<Point, 2>> m_segments;
    BoxIndex m_index;
    std::vector<std::array<Point, 2>> m_roads;
    BoxIndex m_roadIndex;
};

} // namespace earthreturn
