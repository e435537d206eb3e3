#pragma once

#include "core/assessment/assessment.h"
#include "core/protection/costs.h"
#include "core/protection/duty.h"
#include "core/protection/practice.h"

namespace earthreturn {

/// A telecom line that no plan clears.
struct Remainder {
    Failure worst;
    Measures cure; ///< What would clear it, were no measure ruled out.
};

struct Plan {
    Placings measures;
    double cost = 0;
    std::vector<Remainder> uncleared;
    bool exhaustive = true; ///< False where the effort ran out.
};

/// Failing telecom lines that are connected or share a measure.
struct Group {
    std::vector<std::size_t> telecom;
    std::vector<Plan> plans; ///< The cheapest, then runners-up that each do without the main measure of another.
};

struct Protection {
    std::vector<Group> groups;
    std::vector<std::size_t> leftOut; ///< Failing telecom lines beyond DesignRules::mostLines.

    /// Of each group's first plan.
    [[nodiscard]] Placings placings() const;
    [[nodiscard]] Measures measures() const { return measuresIn(placings()); }
    [[nodiscard]] double cost() const;
};

struct DesignRules {
    std::size_t mostLines = std::numeric_limits<std::size_t>::max(); ///< The worst ones.
    int runnersUp = 2;
    double effort = 1; ///< A factor on the number of plans that may be solved for each line.
    Practice practice = Practice();
};

/// The telecom lines that fail, the worst first.
[[nodiscard]] std::vector<std::size_t> failingLinesOf(const Study& study, const Assessment& assessment);

/// The cheapest measures that were found to clear those lines. None of them can be left out.
[[nodiscard]] Protection designProtection(const Study& study, const std::vector<std::size_t>& failing,
                                          const Costs& costs, const DesignRules& rules, const Progress& progress);

} // namespace earthreturn
