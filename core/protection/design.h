#pragma once
#include "core/assessment/assessment.h"
#include "core/protection/costs.h"

namespace earthreturn {

struct Plan {
    Measures measures;
    double cost = 0;
    std::vector<std::size_t> uncleared; ///< Telecom lines that still fail.
    bool exhaustive = true;             ///< False where a cheaper plan may have been left untried.
};

/// Failing telecom lines that share a power line or are connected, and so may share a measure.
struct Group {
    std::vector<std::size_t> telecom;
    std::vector<Plan> plans; ///< The cheapest, then runners-up that do without its main measure.
};

struct Protection {
    std::vector<Group> groups;
    std::vector<std::size_t> leftOut; ///< Failing telecom lines beyond DesignRules::mostLines.

    /// Of each group's first plan.
    [[nodiscard]] Measures measures() const;
    [[nodiscard]] double cost() const;
};

struct DesignRules {
    std::size_t mostLines = std::numeric_limits<std::size_t>::max(); ///< The worst ones.
    int runnersUp = 2;
    double effort = 6e7; ///< Trial::work for each line and plan; a few seconds.
};

/// The cheapest measures that leave no failing finding. None of them can be left out.
[[nodiscard]] Protection designProtection(const Study& study, const Assessment& assessment, const Costs& costs,
                                          const DesignRules& rules, const Progress& progress);

} // namespace earthreturn
