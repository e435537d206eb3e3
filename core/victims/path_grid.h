#pragma once

#include "core/victims/contacts.h"
#include "core/victims/islands.h"
#include "core/victims/telecom_cells.h"

#include <mutex>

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

    /// They are made when first asked for, by any thread.
    [[nodiscard]] const Islands& islandsOf(const Layout& layout, const Reach& reach) const;

    TelecomCells cells;
    Contacts contacts;
    std::vector<Part> parts; ///< By path.
    std::vector<std::vector<std::size_t>>
        covering; ///< For each piece of the own line, the paths that take in all of it.

private:
    std::unique_ptr<std::once_flag> m_islandsMade = std::make_unique<std::once_flag>();
    mutable std::optional<Islands> m_islands;
};

} // namespace earthreturn
