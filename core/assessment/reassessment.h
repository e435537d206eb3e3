#pragma once
#include "core/assessment/assessment.h"

#include <set>

namespace earthreturn {

struct Reassessment {
    Assessment assessment;
    std::vector<bool> telecomChanged; ///< For each telecom line: it, or one of its pairs, is new or gone.
};

/// What `assess` gives for `after`, calculating only the pairs with a line that differs from `before`.
/// A line differs when its route, its stretches or its features do, or when one of them is among the edited ones. So
/// does every power line that is connected to it, and every telecom line that has it in reach. Depth::Findings is used.
[[nodiscard]] Reassessment reassess(const Study& before, const Assessment& earlier, const Study& after,
                                    const std::set<long long>& editedPower, const std::set<long long>& editedTelecom,
                                    const Progress& progress);

} // namespace earthreturn
