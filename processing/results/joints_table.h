#pragma once
#include "core/assessment/assessment.h"
#include "processing/results/result_table.h"

namespace earthreturn {

/// What was joined and why, and what nearly was: a point for each place, on both sides.
[[nodiscard]] ResultTable jointsTable(const Study& study);

/// A sentence that counts the joints of one side.
struct JointSummary {
    std::string text;
    bool needsCheck = false; ///< Some were guessed, left undecided, or missed.
};
/// None for a side that has neither joints nor near misses.
[[nodiscard]] std::vector<JointSummary> summariesOf(const Study& study);

} // namespace earthreturn
