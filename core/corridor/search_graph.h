#pragma once
#include "core/corridor/cost_field.h"

namespace earthreturn {

struct Vertex {
    Point place;
    bool fixed = false;     ///< A stop, or a point of the network.
    bool onNetwork = false; ///< Of the leg that ends here.
};
using Path = std::vector<Vertex>;

[[nodiscard]] Polyline pointsOf(const Path& path);

/// The grid with 16 directions, the network, and the stops, without the steps that the terrain forbids.
class SearchGraph {
public:
    SearchGraph(const Grid& grid, const Terrain& terrain, const Polyline& stops, const Progress& progress);

    /// Through all the stops; empty where two of them cannot be joined.
    [[nodiscard]] Path cheapestPath(const CostField& field, const Progress& progress) const;
    /// The ground that some route crosses which costs at most `margin` more than the cheapest, and that of
    /// `chosen`, which has been moved off the grid.
    [[nodiscard]] std::vector<Polygon> corridor(const CostField& field, double margin, const Polyline& chosen,
                                                const Progress& progress) const;

private:
    struct Link {
        int to;
        bool onNetwork;
    };
    struct Reach {
        std::vector<double> cost;
        std::vector<Link> cameFrom;
    };

    [[nodiscard]] Point place(int node) const {
        return node < m_grid.size() ? m_grid.place(node) : m_extra[node - m_grid.size()];
    }
    [[nodiscard]] bool allows(Point a, Point b) const;
    void blockSteps(const Progress& progress);
    int addNode(Point place, double reach);
    void link(int a, int b, bool onNetwork);
    void addNetwork(const Progress& progress);
    /// Stops at `target`, unless that is negative.
    [[nodiscard]] Reach search(const CostField& field, int source, int target, const Progress& progress) const;

    const Grid& m_grid;
    const Terrain& m_terrain;
    std::vector<std::uint16_t> m_open; // a bit for each direction
    Polyline m_extra;
    std::vector<std::vector<Link>> m_links;
    std::vector<int> m_stops;
};

} // namespace earthreturn
