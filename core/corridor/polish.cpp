#include "core/corridor/polish.h"

namespace earthreturn {
namespace {

constexpr double angleMargin = 0.2;   // degrees, for the change of CRS
constexpr double straightAcross = 30; // m each side of a crossing, so that no kink fakes its angle
constexpr double leastBendWorth = 4;  // m of line that a bend must save, even where bends are free

} // namespace

double Polisher::legCost(Point a, Point b, double enough) const {
    double cost = m_field.legCost(a, b, false);
    if (cost >= enough)
        return cost;
    const TerrainRules& rules = m_terrain.rules();
    if (const double clear = m_terrain.endToCrossing(a, b); clear < infinity && rules.leastAngle > 0) {
        const double missing = std::min(rules.leastAngle + angleMargin, 89.9) - m_terrain.flattestCrossing(a, b);
        cost += rules.costPerMetre * (std::max(0.0, missing) * 1e5 + std::max(0.0, straightAcross - clear) * 20);
    }
    return cost < enough && m_terrain.isBlocked({a, b}) ? infinity : cost;
}

double Polisher::costVia(Point a, Point middle, Point b, double enough) const {
    if (!m_grid.box().meets({middle, middle}))
        return infinity;
    if (const double bare = m_field.legCost(a, middle, false) + m_field.legCost(middle, b, false); bare >= enough)
        return bare;
    return legCost(a, middle, infinity) + legCost(middle, b, infinity);
}

std::pair<Point, double> Polisher::bestBend(Point a, Point middle, Point b, double firstStep) const {
    double cost = costVia(a, middle, b);
    int moves = 0;
    for (double step = firstStep; step > m_grid.cell / 50 && moves < 40;) {
        // Along either leg, a bend can slide without turning that leg into an obstacle.
        const Point before = 1 / (norm(middle - a) + 1e-9) * (middle - a);
        const Point after = 1 / (norm(b - middle) + 1e-9) * (b - middle);
        const Point across{-before.y - after.y, before.x + after.x};
        const double start = cost;
        for (const Point direction : {1 / (norm(across) + 1e-9) * across, before, after}) {
            for (const double sign : {1, -1}) {
                const Point place = middle + sign * step * direction;
                if (const double own = costVia(a, place, b, cost); own < cost * (1 - 1e-7)) {
                    cost = own;
                    middle = place;
                    break;
                }
            }
        }
        moves += cost < start ? 1 : 0;
        step /= cost < start ? 1 : 3;
    }
    return {middle, cost};
}

void Polisher::dropBends(Path& path) const {
    const double worth = m_terrain.rules().bendCost + leastBendWorth / 2 * m_terrain.rules().costPerMetre;
    for (std::size_t before = 0; before != path.size();) {
        before = path.size();
        for (std::size_t k = 1; k + 1 < path.size(); ++k) { // every second one in each round, so that legs grow evenly
            const double with =
                path[k].fixed ? -infinity : costVia(path[k - 1].place, path[k].place, path[k + 1].place) + worth;
            if (!path[k].fixed && legCost(path[k - 1].place, path[k + 1].place, with) < with)
                path.erase(path.begin() + static_cast<std::ptrdiff_t>(k));
        }
    }
}

void Polisher::addBends(Path& path) const {
    const double worth = m_terrain.rules().bendCost + leastBendWorth * m_terrain.rules().costPerMetre;
    for (std::size_t k = 1; k < path.size(); ++k) {
        const Point a = path[k - 1].place;
        const Point b = path[k].place;
        if (path[k].onNetwork || norm(b - a) < m_grid.cell)
            continue;
        if (const auto [place, cost] = bestBend(a, between(a, b, 0.5), b, norm(b - a) / 12);
            cost + worth < legCost(a, b, infinity))
            path.insert(path.begin() + static_cast<std::ptrdiff_t>(k++), {place});
    }
}

Path Polisher::moved(Path path) const {
    for (int round = 0; round < 4; ++round)
        for (std::size_t k = 1; k + 1 < path.size(); ++k)
            if (!path[k].fixed)
                path[k].place = bestBend(path[k - 1].place, path[k].place, path[k + 1].place, m_grid.cell).first;
    return path;
}

Path Polisher::polished(Path path, const Progress& progress) const {
    dropBends(path);
    for (int round = 0; round < 2; ++round) {
        progress.check();
        addBends(path);
        path = moved(std::move(path));
        dropBends(path);
    }
    return path;
}

} // namespace earthreturn
