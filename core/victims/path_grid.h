#pragma once

#include "core/victims/telecom_cells.h"

namespace earthreturn {

/// All the paths of a reach, over cells that end only where a path or a stretch does. It holds for any field, until a
/// measure changes a line in reach.
struct PathGrid {
    /// A length between isolating transformers that takes in some of the own line.
    struct Part {
        std::size_t path;
        Walk walk;
        bool carriesEmf;
        std::array<bool, 2> mayBeEarthed;
    };

    PathGrid(const Layout& layout, const Reach& reach);

    TelecomCells cells;
    std::vector<Part> parts; ///< By path.
    std::vector<std::vector<std::size_t>>
        covering; ///< For each piece of the own line, the paths that take in all of it.
};

} // namespace earthreturn
