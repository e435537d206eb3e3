#pragma once

#include "core/topology/reach.h"

namespace earthreturn {

/// A way from one end of a branch out to where a path may end.
struct Arm {
    std::size_t step = 0; ///< Its last one.
    Terminal terminal = Terminal::End;
    bool runsOn = false; ///< It was followed no further.
    bool leads = true;   ///< It is paired with every arm on the other side, and the others only with such ones.
    Legs legs{};
    std::vector<std::size_t> nodes{}; ///< Ascending.
    double length = 0;

    [[nodiscard]] bool meets(const Arm& other) const;
};

/// What a path may end at, arriving by an exit; nothing where the metal certainly runs on.
[[nodiscard]] std::optional<Terminal> terminalAt(const Network& network, Network::Exit arriving, const Usable& usable);

/// The arms to both sides of a branch. A path is a pair of them, so where they are very many, only the shortest ways
/// count and only the outermost arms lead. See "Paths on the telecom side" in docs/method.md.
struct Arms {
    /// With `fromExchanges`, only the arms to those lead.
    Arms(const Network& network, std::size_t branch, const Usable& usable, double longest, bool fromExchanges);

    std::array<Ways, 2> ways;
    std::array<std::vector<Arm>, 2> sides;
    bool isThinned = false;
};

} // namespace earthreturn
