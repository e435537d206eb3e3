#pragma once

#include "core/assessment/assessment.h"
#include "core/input/line_fields.h"

#include <set>

namespace earthreturn {

/// The verdict on one telecom line, from all its findings.
struct LineVerdict {
    Standing standing;
    /// It fails only on findings that a typical value could turn, or passes with one such.
    bool restsOnTypical = false;
};

[[nodiscard]] std::vector<LineVerdict> lineVerdictsOf(const Study& study, const Assessment& assessment);

/// An input that is missing, and could turn verdicts.
struct Question {
    std::optional<Side> side; ///< Nothing for one of the whole study: `resistivity`, `towers` or `substations`.
    std::string key;
    std::map<std::size_t, std::string> typical; ///< By the position of each line that lacks it: what stands in.
    std::set<std::size_t> verdicts;             ///< The telecom lines whose verdict it could turn.
};

/// Those that could turn the most verdicts first.
[[nodiscard]] std::vector<Question> openQuestionsOf(const Study& study, const Assessment& assessment);

} // namespace earthreturn
