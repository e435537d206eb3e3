#include "core/corridor/search_graph.h"

#include <map>
#include <queue>

namespace earthreturn {
namespace {

/// Direction k + 8 is the opposite of k.
constexpr std::array<std::array<int, 2>, 16> steps{{{1, 0},
                                                    {2, 1},
                                                    {1, 1},
                                                    {1, 2},
                                                    {0, 1},
                                                    {-1, 2},
                                                    {-1, 1},
                                                    {-2, 1},
                                                    {-1, 0},
                                                    {-2, -1},
                                                    {-1, -1},
                                                    {-1, -2},
                                                    {0, -1},
                                                    {1, -2},
                                                    {1, -1},
                                                    {2, -1}}};
/// Degrees. One of the directions is always this steep; polishing does the rest.
constexpr double steepestOnGrid = 75;

} // namespace

Polyline pointsOf(const Path& path) {
    Polyline points;
    for (const Vertex& vertex : path)
        points.push_back(vertex.place);
    return points;
}

SearchGraph::SearchGraph(const Grid& grid, const Terrain& terrain, const Polyline& stops, const Progress& progress)
    : m_grid(grid), m_terrain(terrain), m_open(grid.size()), m_links(grid.size()) {
    blockSteps(progress);
    addNetwork(progress);
    for (const Point stop : stops) {
        const int node = addNode(stop, 2.5 * grid.cell);
        for (int other = grid.size(); other < node; ++other)
            if (norm(place(other) - stop) < 2.5 * grid.cell)
                link(node, other, false);
        m_stops.push_back(node);
    }
}

bool SearchGraph::allows(Point a, Point b) const {
    return m_terrain.flattestCrossing(a, b) >= std::min(m_terrain.rules().leastAngle, steepestOnGrid) &&
           !m_terrain.isBlocked({a, b});
}

void SearchGraph::blockSteps(const Progress& progress) {
    // Only a step near an edge can cross one; a whole region inside a no-go area is cut off by those.
    std::vector<bool> nearEdge(m_grid.size());
    const double reach = 2.3 * m_grid.cell + noGoClearance;
    for (const auto& [start, end] : m_terrain.edges())
        for (const int node : m_grid.nodesIn(boxOf({start, end}).grown(reach)))
            nearEdge[node] = nearEdge[node] || distanceToSegment(m_grid.place(node), start, end) <= reach;
    parallelFor(m_grid.rows, progress, [&](std::size_t line) {
        const auto row = static_cast<int>(line);
        for (int column = 0; column < m_grid.columns; ++column) {
            const int node = row * m_grid.columns + column;
            for (int k = 0; k < 8; ++k) {
                const auto [right, up] = steps[k];
                const int other = node + up * m_grid.columns + right;
                if (column + right >= 0 && column + right < m_grid.columns && row + up < m_grid.rows &&
                    (!nearEdge[node] || !nearEdge[other] || allows(place(node), place(other))))
                    m_open[node] |= 1U << k;
            }
        }
    });
    for (int node = 0; node < m_grid.size(); ++node)
        for (int k = 0; k < 8; ++k)
            if ((m_open[node] >> k & 1) != 0)
                m_open[node + steps[k][1] * m_grid.columns + steps[k][0]] |= 1U << (k + 8);
}

int SearchGraph::addNode(Point place, double reach) {
    m_extra.push_back(place);
    m_links.emplace_back();
    const int node = static_cast<int>(m_links.size()) - 1;
    for (const int other : m_grid.nodesIn(Box{place, place}.grown(reach)))
        link(node, other, false);
    return node;
}

void SearchGraph::link(int a, int b, bool onNetwork) {
    if (norm(place(a) - place(b)) < 1e-3 || allows(place(a), place(b))) {
        m_links[a].push_back({b, onNetwork});
        m_links[b].push_back({a, onNetwork});
    }
}

void SearchGraph::addNetwork(const Progress& progress) {
    std::vector<Polyline> roads = m_terrain.rules().network;
    std::erase_if(roads, [&](const Polyline& road) { return road.size() < 2 || !m_grid.box().meets(boxOf(road)); });
    std::map<std::pair<long long, long long>, int> nodes; // by place, to the metre
    const auto nodeAt = [&](Point point) {
        const auto [entry, isNew] = nodes.try_emplace({std::llround(point.x), std::llround(point.y)});
        return isNew ? entry->second = addNode(point, m_grid.cell) : entry->second;
    };
    for (const Polyline& road : noded(roads)) {
        progress.check();
        for (std::size_t k = 1; k < road.size(); ++k) {
            const int pieces = 1 + static_cast<int>(norm(road[k] - road[k - 1]) / m_grid.cell);
            for (int piece = 0; piece < pieces; ++piece) {
                const Point from = between(road[k - 1], road[k], static_cast<double>(piece) / pieces);
                const Point to = between(road[k - 1], road[k], (piece + 1.0) / pieces);
                if (m_grid.box().meets({from, from}) && m_grid.box().meets({to, to}))
                    link(nodeAt(from), nodeAt(to), true);
            }
        }
    }
}

SearchGraph::Reach SearchGraph::search(const CostField& field, int source, int target, const Progress& progress) const {
    Reach reach{std::vector<double>(m_links.size(), infinity), std::vector<Link>(m_links.size(), {-1, false})};
    using Entry = std::pair<double, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    const auto offer = [&](int to, double cost, Link from) {
        if (cost < reach.cost[to]) {
            reach.cost[to] = cost;
            reach.cameFrom[to] = from;
            queue.emplace(cost, to);
        }
    };
    offer(source, 0, {-1, false});
    for (int visited = 0; !queue.empty() && queue.top().second != target; ++visited) {
        const auto [cost, node] = queue.top();
        queue.pop();
        if (visited % 4096 == 0)
            progress.check();
        if (cost > reach.cost[node])
            continue;
        for (int k = 0; node < m_grid.size() && k < 16; ++k) {
            const int other = node + steps[k][1] * m_grid.columns + steps[k][0];
            const Point step{m_grid.cell * steps[k][0], m_grid.cell * steps[k][1]};
            if ((m_open[node] >> k & 1) != 0 && reach.cost[other] > cost)
                offer(other, cost + field.stepCost(node, other, step, norm(step)), {node, false});
        }
        for (const Link& own : m_links[node])
            if (reach.cost[own.to] > cost)
                offer(own.to, cost + field.legCost(place(node), place(own.to), own.onNetwork), {node, own.onNetwork});
    }
    return reach;
}

Path SearchGraph::cheapestPath(const CostField& field, const Progress& progress) const {
    Path path{{place(m_stops.front()), true}};
    for (std::size_t k = 1; k < m_stops.size(); ++k) {
        const Reach reach = search(field, m_stops[k], m_stops[k - 1], progress);
        if (reach.cost[m_stops[k - 1]] == infinity)
            return {};
        for (int node = m_stops[k - 1]; node != m_stops[k]; node = reach.cameFrom[node].to) {
            const Link next = reach.cameFrom[node];
            path.back().fixed = path.back().fixed || next.onNetwork;
            path.push_back({place(next.to), next.onNetwork || next.to == m_stops[k], next.onNetwork});
        }
    }
    return path;
}

std::vector<Polygon> SearchGraph::corridor(const CostField& field, double margin, const Polyline& chosen,
                                           const Progress& progress) const {
    std::vector<bool> inside(m_links.size());
    for (std::size_t k = 1; k < m_stops.size(); ++k) {
        const Reach there = search(field, m_stops[k - 1], -1, progress);
        const Reach back = search(field, m_stops[k], -1, progress);
        for (std::size_t node = 0; node < inside.size(); ++node)
            inside[node] = inside[node] || there.cost[node] + back.cost[node] <= there.cost[m_stops[k]] + margin;
    }
    std::vector<Polyline> runs{chosen};
    for (int node = 0; node < std::ssize(inside); ++node) {
        if (inside[node] && node < m_grid.size() && node % m_grid.columns > 0 && inside[node - 1])
            runs.back() = {runs.back().front(), place(node)};
        else if (inside[node])
            runs.push_back({place(node)});
    }
    return difference(buffer(runs, 1.2 * m_grid.cell), m_terrain.rules().noGo);
}

} // namespace earthreturn
