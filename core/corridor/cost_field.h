#pragma once
#include "core/base/progress.h"
#include "core/corridor/terrain.h"
#include "core/earth/kernel_table.h"

namespace earthreturn {

/// Nodes in rows over the search area.
struct Grid {
    Point origin;
    double cell = 1; ///< m
    int columns = 0;
    int rows = 0;

    [[nodiscard]] int size() const { return columns * rows; }
    [[nodiscard]] Point place(int node) const {
        const int row = node / columns;
        return origin + cell * Point{static_cast<double>(node % columns), static_cast<double>(row)};
    }
    [[nodiscard]] Box box() const { return {origin, place(size() - 1)}; }
    [[nodiscard]] std::vector<int> nodesIn(const Box& part) const;
};

/// How much a step picks up from some lines, by its direction d: √(trace · dᵀTd) for each metre.
/// For one line that is |E·d| exactly, so a step across the field is free.
struct Pull {
    float xx = 0;
    float xy = 0;
    float yy = 0;

    void add(const Pull& other, double factor) {
        xx += static_cast<float>(factor) * other.xx;
        xy += static_cast<float>(factor) * other.xy;
        yy += static_cast<float>(factor) * other.yy;
    }
    [[nodiscard]] double along(Point step) const {
        return std::sqrt(std::max(0.0, (static_cast<double>(xx) + yy) *
                                           (xx * step.x * step.x + 2 * xy * step.x * step.y + yy * step.y * step.y)));
    }
};

/// The pull of one line, at the nodes where it counts.
using Influence = std::vector<std::pair<int, Pull>>;

/// From the field of 1 A along the whole line. `reach` in m.
[[nodiscard]] Influence magneticInfluence(const Grid& grid, const Route& line, const KernelTable& kernel, double reach,
                                          const Progress& progress);
/// For electric induction and earth potential, which depend on distance alone.
[[nodiscard]] Influence nearnessInfluence(const Grid& grid, const Route& line);

/// What the search minimises: the cost of building, plus a price on what is picked up.
class CostField {
public:
    CostField(const Grid& grid, const TerrainRules& rules);

    void clearPull() { std::fill(m_pull.begin(), m_pull.end(), Pull()); }
    void addPull(const Influence& influence, double price);

    /// Between neighbouring nodes, away from any network. `length` is that of `step`.
    [[nodiscard]] double stepCost(int from, int to, Point step, double length) const {
        return m_offNetwork * length * (m_land[from] + m_land[to]) / 2 +
               (m_pull[from].along(step) + m_pull[to].along(step)) / 2;
    }
    [[nodiscard]] double legCost(Point a, Point b, bool onNetwork) const;
    /// What a route picks up from one influence, at a price of 1.
    [[nodiscard]] double pickUp(const Influence& influence, const Polyline& route);

private:
    /// Calls visit(nodes, weights) for the four nodes around each of some places between a and b.
    template <typename Visit>
    void sample(Point a, Point b, Visit visit) const;

    const Grid& m_grid;
    double m_offNetwork;
    std::vector<float> m_land; // cost of a metre
    std::vector<Pull> m_pull;
    std::vector<Pull> m_scratch; // all zero between calls
};

} // namespace earthreturn
