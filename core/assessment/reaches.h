#pragma once

#include "core/victims/path_grid.h"

namespace earthreturn {

/// A telecom circuit's reach with every joint, and without those that bridge a gap, if it has any.
struct Reaches {
    Reach joined;
    std::optional<Reach> apart;
};

/// Reaches with their grids, which every group of power lines shares.
struct GriddedReaches : Reaches {
    GriddedReaches(const Layout& layout, Reaches reaches)
        : Reaches(std::move(reaches)), joinedGrid(layout, joined),
          apartGrid(apart ? std::optional(PathGrid(layout, *apart)) : std::nullopt) {}

    PathGrid joinedGrid;
    std::optional<PathGrid> apartGrid;
};

/// Finds the reaches of a layout's telecom lines. A line that is metal-free, by a measure too, ends every path.
class ReachMaker {
public:
    explicit ReachMaker(const Layout& layout);
    [[nodiscard]] Reaches of(std::size_t telecom) const;
    /// The lines that its reach can have at most, found far more quickly than its paths. Some stand twice.
    [[nodiscard]] std::vector<std::size_t> linesAround(std::size_t telecom) const;

private:
    const Layout& m_layout;
    std::optional<Network> m_withoutGaps;
};

} // namespace earthreturn
