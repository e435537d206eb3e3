#pragma once
#include "tests/support/random_routes.h"

#include <functional>

namespace earthreturn::test {

[[nodiscard]] inline Polyline reversed(Polyline points) {
    std::reverse(points.begin(), points.end());
    return points;
}

/// A random tree of bent edges, with some more edges that close rings. It knows nothing of the product's topology.
struct RandomNetwork {
    struct Edge {
        std::size_t from;
        std::size_t to;
        Polyline points;
    };

    RandomNetwork(std::mt19937& random, Point start, std::size_t edgeCount, int rings) {
        do {
            nodes = {start};
            edges.clear();
            draw(random, edgeCount, rings);
        } while (isAmbiguous());
    }

    /// True where a node lies on a stranger's edge, or two edges leave a node side by side.
    [[nodiscard]] bool isAmbiguous() const {
        for (std::size_t node = 0; node < nodes.size(); ++node) {
            Polyline headings;
            for (const auto& [from, to, points] : edges) {
                if (from == node || to == node)
                    headings.push_back(points[1] - nodes[node]);
                else if (std::min(distanceToSegment(nodes[node], points[0], points[1]),
                                  distanceToSegment(nodes[node], points[1], points[2])) < 10)
                    return true;
            }
            for (std::size_t i = 0; i < headings.size(); ++i)
                for (std::size_t j = 0; j < i; ++j)
                    if (turn(headings[i], headings[j]) < 0.1)
                        return true;
        }
        return false;
    }

    void draw(std::mt19937& random, std::size_t edgeCount, int rings) {
        const auto connect = [&](std::size_t from, std::size_t to) {
            const Point aside{uniform(random, -400, 400), uniform(random, -400, 400)};
            edges.push_back({from, to, {nodes[from], between(nodes[from], nodes[to], 0.5) + aside, nodes[to]}});
        };
        while (edges.size() < edgeCount) {
            const std::size_t from = nodes.size() == 1 ? 0 : 1 + random() % (nodes.size() - 1); // node 0 stays an end
            const double heading = uniform(random, 0, 2 * pi);
            nodes.push_back(nodes[from] + uniform(random, 1200, 2500) * Point{std::cos(heading), std::sin(heading)});
            connect(from, nodes.size() - 1);
        }
        for (int ring = 0; ring < rings; ++ring) { // the last node stays an end too
            const std::size_t from = 1 + random() % (nodes.size() - 3);
            connect(from, from + 1 + random() % (nodes.size() - 2 - from));
        }
    }

    [[nodiscard]] bool isEnd(std::size_t node) const {
        return std::count_if(edges.begin(), edges.end(),
                             [&](const Edge& own) { return own.from == node || own.to == node; }) == 1;
    }

    /// Every path from an end that visits no node twice: to another end, or with `intoRings` also to just before it
    /// would meet itself.
    [[nodiscard]] std::vector<Polyline> paths(bool intoRings) const {
        std::vector<Polyline> found;
        std::vector<bool> visited(nodes.size());
        const std::function<void(std::size_t, const Edge*, const Polyline&)> follow =
            [&](std::size_t node, const Edge* last, const Polyline& path) {
                if (last && isEnd(node))
                    return found.push_back(path);
                visited[node] = true;
                for (const Edge& edge : edges) {
                    if (&edge == last || (edge.from != node && edge.to != node))
                        continue;
                    const Polyline points = edge.from == node ? edge.points : reversed(edge.points);
                    Polyline longer = path;
                    longer.insert(longer.end(), points.begin() + 1, points.end());
                    if (const std::size_t next = edge.from == node ? edge.to : edge.from; !visited[next]) {
                        follow(next, &edge, longer);
                    } else if (intoRings) {
                        longer.back() = between(points[2], points[1], 2 / norm(points[2] - points[1]));
                        found.push_back(longer);
                    }
                }
                visited[node] = false;
            };
        for (std::size_t node = 0; node < nodes.size(); ++node)
            if (isEnd(node))
                follow(node, nullptr, {nodes[node]});
        return found;
    }

    Polyline nodes;
    std::vector<Edge> edges;
};

} // namespace earthreturn::test
