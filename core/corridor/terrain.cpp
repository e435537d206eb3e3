#include "core/corridor/terrain.h"

namespace earthreturn {
namespace {

using Segments = std::vector<std::array<Point, 2>>;

constexpr double nearMiss = 0.5;          // m; grazing a line counts as crossing it
constexpr double roadWidth = 10;          // m each side
constexpr double gentlestBend = pi / 180; // anything less is no bend

std::vector<Polygon> withClearance(std::vector<Polygon> areas) {
    for (std::size_t k = 0, count = areas.size(); k < count; ++k)
        for (Polygon& band : buffer(areas[k], noGoClearance))
            areas.push_back(std::move(band));
    return areas;
}

void addSegments(const Polyline& points, const Box& area, Segments& segments) {
    for (std::size_t k = 1; k < points.size(); ++k)
        if (area.meets(boxOf({points[k - 1], points[k]})))
            segments.push_back({points[k - 1], points[k]});
}

template <typename Lines, typename PointsOf>
Segments segmentsOf(const Lines& lines, PointsOf pointsOf, const Box& area) {
    Segments segments;
    for (const auto& line : lines)
        addSegments(std::invoke(pointsOf, line), area, segments);
    return segments;
}

std::vector<Box> boxesOf(const Segments& segments) {
    std::vector<Box> boxes;
    for (const auto& [start, end] : segments)
        boxes.push_back(boxOf({start, end}));
    return boxes;
}

} // namespace

Terrain::Terrain(const TerrainRules& rules, const std::vector<Route>& others, const Box& area)
    : m_rules(rules), m_forbidden(withClearance(rules.noGo)), m_segments(segmentsOf(others, &Route::points, area)),
      m_index(boxesOf(m_segments)), m_roads(segmentsOf(rules.network, std::identity(), area)),
      m_roadIndex(boxesOf(m_roads)) {}

bool Terrain::entersNoGo(const Polyline& shape) const {
    const std::vector<std::size_t> touched = m_forbidden.touchedBy(shape);
    return !touched.empty() && touched.front() < m_rules.noGo.size();
}

template <typename Visit>
void Terrain::forEachCrossing(Point a, Point b, Visit visit) const {
    for (const std::size_t k : m_index.find(boxOf({a, b}).grown(nearMiss))) {
        const auto& [c, d] = m_segments[k];
        const double before = cross(d - c, a - c);
        const double after = cross(d - c, b - c);
        if (distanceBetweenSegments(a, b, c, d) < nearMiss)
            visit(d - c, before != after ? std::clamp(before / (before - after), 0.0, 1.0) : 0);
    }
}

double Terrain::flattestCrossing(Point a, Point b) const {
    double flattest = 90;
    forEachCrossing(a, b, [&](Point direction, double) {
        flattest = std::min(flattest, 90 - std::abs(90 - turn(b - a, direction) * 180 / pi));
    });
    return flattest;
}

double Terrain::endToCrossing(Point a, Point b) const {
    double nearest = infinity;
    forEachCrossing(
        a, b, [&](Point, double share) { nearest = std::min(nearest, std::min(share, 1 - share) * norm(b - a)); });
    return nearest;
}

Segments Terrain::edges() const {
    Segments all = m_segments;
    for (const Polygon& polygon : m_rules.noGo)
        for (const Polyline& ring : polygon)
            addSegments(ring, boxOf(ring), all);
    return all;
}

double Terrain::buildCost(const Route& route) const {
    const Polyline& points = route.points();
    double cost = 0;
    for (std::size_t k = 2; k < points.size(); ++k)
        cost += turn(points[k - 1] - points[k - 2], points[k] - points[k - 1]) > gentlestBend ? m_rules.bendCost : 0;
    const int steps = 1 + static_cast<int>(route.length() / 20);
    for (int k = 0; k < steps; ++k) {
        const Point place = route.at((k + 0.5) * route.length() / steps);
        const std::vector<std::size_t> roads = m_roadIndex.find(Box{place, place}.grown(roadWidth));
        const bool onRoad = m_rules.network.empty() || std::any_of(roads.begin(), roads.end(), [&](std::size_t road) {
                                return distanceToSegment(place, m_roads[road][0], m_roads[road][1]) <= roadWidth;
                            });
        cost += route.length() / steps * m_rules.costPerMetre * (m_rules.landFactor ? m_rules.landFactor(place) : 1) *
                (onRoad ? 1 : m_rules.offNetwork);
    }
    return cost;
}

} // namespace earthreturn
