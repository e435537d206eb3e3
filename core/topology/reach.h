#pragma once

#include "core/topology/ways.h"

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

/// The metal that one telecom circuit is connected to, and the paths through it that take in some of that circuit.
/// See "Paths on the telecom side" in docs/method.md.
struct Reach {
    /// A branch, or as much of it as lies within reach. Its nodes are numbered within this reach.
    struct Piece {
        Leg leg; ///< With the chainage.
        std::array<std::size_t, 2> nodes{};
    };

    /// Paths through joints are followed for `longest` metres, unless their metal has an exchange.
    Reach(const Network& network, std::size_t own, const Usable& usable, double longest);

    [[nodiscard]] bool contains(Place place) const {
        return place.line == line || std::any_of(pieces.begin(), pieces.end(), [&](const Piece& own) {
                   return own.leg.line == place.line && own.leg.from <= place.chainage && place.chainage <= own.leg.to;
               });
    }
    /// For each node, how many pieces meet there.
    [[nodiscard]] std::vector<int> degrees() const;
    /// How many pieces would have to go to leave no ring.
    [[nodiscard]] std::size_t ringCount() const;

    std::size_t line;
    std::vector<std::size_t> lines; ///< `line`, then the other circuits.
    std::vector<Piece> pieces;      ///< Those of `line` first, by chainage.
    std::size_t nodeCount = 0;
    std::vector<MetallicPath> paths;
    bool cutShort = false;      ///< Some path runs on beyond `longest`.
    bool isThinned = false;     ///< It has too many paths to list them all.
    bool hasExchange = false;   ///< Paths start at one.
    bool gapClosesRing = false; ///< A path as it is drawn may pass both sides of a gap.
    bool hasGap = false;        ///< A joint in it bridges a gap.
};

} // namespace earthreturn
