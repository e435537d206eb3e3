#pragma once

#include "core/sources/supplies.h"

namespace earthreturn {

/// A chain of lines on which a load or a train may be anywhere.
struct FeedingLine {
    Legs legs;
    std::vector<double> stations; ///< m from its start, ascending. Without any, it is fed from either end.
    std::vector<double> breaks{}; ///< Likewise, of its section breaks.
};

/// The chains through a circuit: itself where it joins nothing, and else, from each branch, on from substation to
/// substation in both directions.
[[nodiscard]] std::vector<FeedingLine> feedingLinesOf(const Layout& layout, std::size_t line, SupplyFinder& finder);

/// A length of a feeding line on which one load may be anywhere, in m from that line's start. It is fed from `from`,
/// and from `to` as well where that differs.
struct FeedingSection {
    double low = 0;
    double high = 0;
    double from = 0;
    double to = 0;

    friend auto operator<=>(const FeedingSection&, const FeedingSection&) = default;
};

/// One way in which a feeding line is run. Each of its sections has a load at once.
struct FeedingState {
    const char* name;
    std::vector<FeedingSection> sections;
};

/// Normal running, and on a railway each substation out. See "Load current" in docs/method.md.
[[nodiscard]] std::vector<FeedingState> feedingStatesOf(const PowerLine& power, const FeedingLine& line);

} // namespace earthreturn
