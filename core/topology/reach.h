#pragma once

#include "core/topology/path_tree.h"
#include "core/topology/ways.h"

namespace earthreturn {

/// The metal that some telecom circuits are connected to, and the paths through it that take in some of them.
/// See "Paths on the telecom side" in docs/method.md.
struct Reach {
    /// A branch, or as much of it as lies within reach. Its nodes are numbered within this reach.
    struct Piece {
        Leg leg; ///< With the chainage.
        std::array<std::size_t, 2> nodes{};
    };

    /// The metal around one circuit. Paths through joints are followed for `longest` metres, unless their metal has an
    /// exchange.
    [[nodiscard]] static Reach around(const Network& network, std::size_t line, const Usable& usable, double longest);

    [[nodiscard]] bool contains(Place place) const;
    /// A circuit's position in `assessed`, or nothing.
    [[nodiscard]] std::optional<std::size_t> positionOf(std::size_t line) const;
    /// True for a circuit that is calculated in full detail: an assessed one, or any of a whole metal.
    [[nodiscard]] bool isDetailed(std::size_t line) const { return isWhole || positionOf(line); }
    /// For each node, how many pieces meet there.
    [[nodiscard]] std::vector<int> degrees() const;
    /// How many pieces would have to go to leave no ring.
    [[nodiscard]] std::size_t ringCount() const;
    /// True where one of its joints bridges a gap.
    [[nodiscard]] bool hasGapIn(const Network& network) const;

    std::vector<std::size_t> assessed; ///< The circuits whose findings are read from it, ascending.
    std::vector<std::size_t> lines;    ///< All its circuits, ascending.
    std::vector<Piece> pieces;         ///< By circuit and chainage.
    std::size_t nodeCount = 0;
    std::vector<PathTree> trees;     ///< They hold every path that counts.
    std::vector<MetallicPath> paths; ///< The same one by one, or where they are too many, some that cover the metal.
    bool listsEveryPath = true;
    bool isWhole = false;     ///< It is all of the connected metal, and the same whichever circuits are assessed.
    bool cutShort = false;    ///< Some path runs on beyond `longest`.
    bool isThinned = false;   ///< It has so many rings that some paths do not count.
    bool hasExchange = false; ///< Paths start at one.
};

} // namespace earthreturn
