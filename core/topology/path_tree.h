#pragma once

#include "core/topology/path.h"

#include <array>
#include <optional>

namespace earthreturn {

/// What a metallic path ends at.
enum class Terminal {
    End,   ///< The end of a circuit, where no metal runs on.
    Cut,   ///< An exchange along a circuit, or the place where MAX_PATH is used up.
    Joint, ///< A joint that counts as an end.
    None   ///< Nothing: the path has run round a ring into itself.
};

/// A run of wire that an EMF adds up along.
struct MetallicPath {
    Legs legs;
    std::array<Terminal, 2> terminals{};
    bool carriesEmf = true; ///< False for one that only leads from an end to places on a ring.
};

/// Many metallic paths at once, as a tree of legs. The paths are those between any two of its ends, or with
/// `startsAtRoot` those from the root to each other end.
struct PathTree {
    struct Step {
        int parent = -1;                    ///< An earlier step.
        Leg leg;                            ///< From the far end of the parent's leg. The root's has no length.
        std::optional<Terminal> terminal{}; ///< Where a path may end at the far end of the leg.
        bool endsEmf = true;                ///< As MetallicPath::carriesEmf, for the paths that end there.
    };

    PathTree() = default;
    explicit PathTree(const MetallicPath& path);

    /// The path between the far ends of two steps.
    [[nodiscard]] MetallicPath pathBetween(int first, int second) const;
    /// The length in m of the longest way through it.
    [[nodiscard]] double diameter() const;

    std::vector<Step> steps; ///< The first is the root.
    bool startsAtRoot = false;
};

} // namespace earthreturn
