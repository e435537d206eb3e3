#include "core/corridor/cost_field.h"

namespace earthreturn {
namespace {

struct FieldSum {
    const Route& line;
    const KernelTable& kernel;
    Point place;
    double blur; // m; a node stands for its cell, so the peak under the wire is spread
    Complex x = 0;
    Complex y = 0;

    void add(const Run& run) {
        const Point away = run.middle() - place;
        const double distanceSquared = dot(away, away) + square(blur);
        if (square(run.length()) > 0.3 * distanceSquared) {
            for (const Run& part : line.split(run))
                add(part);
            return;
        }
        const Complex coupling = kernel.at(std::sqrt(distanceSquared));
        x += coupling * (run.end.x - run.start.x);
        y += coupling * (run.end.y - run.start.y);
    }
};

} // namespace

std::vector<int> Grid::nodesIn(const Box& part) const {
    const auto first = [&](double offset, int count) {
        return static_cast<int>(std::clamp(std::ceil(offset / cell), 0.0, static_cast<double>(count)));
    };
    std::vector<int> nodes;
    for (int row = first(part.low.y - origin.y, rows); row < first(part.high.y - origin.y, rows); ++row)
        for (int column = first(part.low.x - origin.x, columns); column < first(part.high.x - origin.x, columns);
             ++column)
            nodes.push_back(row * columns + column);
    return nodes;
}

Influence magneticInfluence(const Grid& grid, const Route& line, const KernelTable& kernel, double reach,
                            const Progress& progress) {
    Influence influence;
    for (const int node : grid.nodesIn(line.box().grown(reach))) {
        if (node % 1024 == 0)
            progress.check();
        FieldSum field{line, kernel, grid.place(node), grid.cell / 5};
        field.add(line.whole());
        const double size = std::sqrt(std::norm(field.x) + std::norm(field.y)) + 1e-30;
        influence.push_back({node,
                             {static_cast<float>(std::norm(field.x) / size),
                              static_cast<float>((field.x * std::conj(field.y)).real() / size),
                              static_cast<float>(std::norm(field.y) / size)}});
    }
    return influence;
}

Influence nearnessInfluence(const Grid& grid, const Route& line) {
    const double width = std::max(50.0, grid.cell / 2);
    Influence influence;
    for (const int node : grid.nodesIn(line.box().grown(20 * width))) {
        const auto nearness =
            static_cast<float>(1e-4 / (1 + square(line.nearest(grid.place(node), 0.1).distance() / width)));
        influence.push_back({node, {nearness, 0, nearness}});
    }
    return influence;
}

CostField::CostField(const Grid& grid, const TerrainRules& rules)
    : m_grid(grid), m_offNetwork(rules.network.empty() ? 1 : rules.offNetwork),
      m_land(grid.size(), static_cast<float>(rules.costPerMetre)), m_pull(grid.size()), m_scratch(grid.size()) {
    for (int node = 0; rules.landFactor && node < grid.size(); ++node)
        m_land[node] *= static_cast<float>(rules.landFactor(grid.place(node)));
}

void CostField::addPull(const Influence& influence, double price) {
    for (const auto& [node, pull] : influence)
        m_pull[node].add(pull, price);
}

template <typename Visit>
void CostField::sample(Point a, Point b, Visit visit) const {
    // The count changes in few, large steps, so that the cost of a leg is smooth in its ends.
    const int count = static_cast<int>(std::bit_ceil(2 + static_cast<unsigned>(norm(b - a) / m_grid.cell)));
    for (int k = 0; k < count; ++k) {
        const Point place = 1 / m_grid.cell * (between(a, b, (k + 0.5) / count) - m_grid.origin);
        const int column = std::clamp(static_cast<int>(place.x), 0, m_grid.columns - 2);
        const int row = std::clamp(static_cast<int>(place.y), 0, m_grid.rows - 2);
        const double u = std::clamp(place.x - column, 0.0, 1.0);
        const double v = std::clamp(place.y - row, 0.0, 1.0);
        const int node = row * m_grid.columns + column;
        visit(std::array{node, node + 1, node + m_grid.columns, node + m_grid.columns + 1},
              std::array{(1 - u) * (1 - v) / count, u * (1 - v) / count, (1 - u) * v / count, u * v / count});
    }
}

double CostField::legCost(Point a, Point b, bool onNetwork) const {
    double land = 0;
    double picked = 0;
    sample(a, b, [&](const std::array<int, 4>& nodes, const std::array<double, 4>& weights) {
        Pull pull;
        for (int corner = 0; corner < 4; ++corner) {
            land += weights[corner] * m_land[nodes[corner]];
            pull.add(m_pull[nodes[corner]], weights[corner]);
        }
        picked += pull.along(b - a);
    });
    return land * norm(b - a) * (onNetwork ? 1 : m_offNetwork) + picked;
}

double CostField::pickUp(const Influence& influence, const Polyline& route) {
    for (const auto& [node, pull] : influence)
        m_scratch[node] = pull;
    double picked = 0;
    for (std::size_t k = 1; k < route.size(); ++k) {
        sample(route[k - 1], route[k], [&](const std::array<int, 4>& nodes, const std::array<double, 4>& weights) {
            for (int corner = 0; corner < 4; ++corner)
                picked += weights[corner] * m_scratch[nodes[corner]].along(route[k] - route[k - 1]);
        });
    }
    for (const auto& entry : influence)
        m_scratch[entry.first] = {};
    return picked;
}

} // namespace earthreturn
