#pragma once

#include "core/assessment/assessment.h"

namespace earthreturn {

/// The verdict on one telecom line, from all its findings.
struct LineVerdict {
    Standing standing;
    /// It is open, or fails only on findings that could pass.
    bool restsOnTypical = false;
    bool isDecidedBySum = false;  ///< Only the findings of several power lines together have that verdict.
    std::vector<Unknown> turnsOn; ///< The weightiest first.
    std::string advice; ///< In plain words: when it passes, and what to find out. Empty where nothing turns it.
};

[[nodiscard]] std::vector<LineVerdict> lineVerdictsOf(const Study& study, const Assessment& assessment);

/// Says how many lines are open, with the advice on the one that is nearest to a limit. Empty where none is.
[[nodiscard]] std::string openLinesOf(const Study& study, const std::vector<LineVerdict>& verdicts);

} // namespace earthreturn
