#pragma once
#include "core/corridor/search_graph.h"

namespace earthreturn {

/// Turns a path into a buildable polyline of least cost, by dropping, moving and adding bends off the grid.
class Polisher {
public:
    Polisher(const Grid& grid, const Terrain& terrain, const CostField& field)
        : m_grid(grid), m_terrain(terrain), m_field(field) {}

    [[nodiscard]] Path polished(Path path, const Progress& progress) const;
    /// Only moves the bends, so that the result can be blended with `path`.
    [[nodiscard]] Path moved(Path path) const;

private:
    /// Infinite through a no-go area; dear across a line at too flat an angle. Above `enough`, it may be too low.
    [[nodiscard]] double legCost(Point a, Point b, double enough) const;
    [[nodiscard]] double costVia(Point a, Point middle, Point b, double enough = infinity) const;
    /// The best place near `middle`, with its cost.
    [[nodiscard]] std::pair<Point, double> bestBend(Point a, Point middle, Point b, double firstStep) const;
    void dropBends(Path& path) const;
    void addBends(Path& path) const;

    const Grid& m_grid;
    const Terrain& m_terrain;
    const CostField& m_field;
};

} // namespace earthreturn
