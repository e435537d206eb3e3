#pragma once

#include "core/base/matrix.h"

#include <array>
#include <vector>

namespace earthreturn {

struct Plant;

/// The PathTrees of a plant, laid over its points and parted at isolating transformers.
struct WireEdges {
    /// What an end of a path counts for.
    enum KindOfEnd : std::size_t { OfEmf, MayBeEarthed };

    /// A step of a PathTree, or a part of one between isolating transformers.
    struct Edge {
        int parent = -1; ///< An earlier edge; −1 for a root.
        int firstChild = -1;
        int nextSibling = -1;
        int from = 0; ///< Points.
        int to = 0;
        int step = 0;
        int line = -1;                ///< Its circuit's position among the assessed ones; −1 for any other.
        std::array<bool, 2> isEnd{};  ///< By KindOfEnd, for its far end.
        bool isParted = false;        ///< A transformer stands at its far end.
        bool leadsToAssessed = false; ///< It, or an edge beyond it, is of an assessed circuit.
    };

    explicit WireEdges(const Plant& plant);

    [[nodiscard]] int treeCount() const { return static_cast<int>(roots.size()) - 1; }

    std::vector<Edge> edges;
    std::vector<int> roots;  ///< The first edge of each tree, and then the number of edges.
    bool endsDiffer = false; ///< Some end counts for the EMF and not for the voltage, or the reverse.
};

/// The ends of the paths through one assessed circuit, for a reach whose trees are single paths. Such paths share most
/// of their legs and ends, and each of those stands here once.
///
/// The running sum U of the assessed circuit is continued outwards along each path. On a leg it is the leg's own U plus
/// the offset of the joint that leads to the leg.
struct PathEnds {
    /// Its offset is its parent's, plus U where the path arrives at it, less U where the path leaves it.
    struct Joint {
        int parent = 0; ///< An earlier joint.
        int arrival = 0;
        int departure = 0;

        // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the 0 inside a defaulted <=> for a pointer
        friend auto operator<=>(const Joint&, const Joint&) = default;
    };
    struct End {
        int joint = 0;
        int point = 0;

        // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the 0 inside a defaulted <=> for a pointer
        friend auto operator<=>(const End&, const End&) = default;
    };
    /// Two ends between which an EMF counts.
    struct Pair {
        int first = 0;
        int second = 0;
        std::array<int, 3> steps{}; ///< The tree, and its steps at the two ends.
    };
    /// Points of the assessed circuit whose voltage counts against an end that may be earthed.
    struct Span {
        int end = 0;
        int firstPoint = 0;
        int pointCount = 0;
        std::array<int, 3> steps{}; ///< The tree, and its steps at that end and at the span's farther end.
    };

    explicit PathEnds(const WireEdges& wires);

    std::vector<Joint> joints{1}; ///< The first stands for the assessed circuit itself, and has no offset.
    std::vector<End> ends;
    std::vector<Pair> pairs;
    std::vector<Span> spans;
};

} // namespace earthreturn
