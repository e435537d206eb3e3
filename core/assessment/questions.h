#pragma once

#include "core/assessment/assessment.h"
#include "core/input/line_fields.h"

#include <set>

namespace earthreturn {

/// An input that is missing, and that verdicts turn on.
struct Question {
    Unknown unknown = Unknown::Resistivity;
    std::optional<Side> side; ///< Nothing where no field of a line answers it.
    std::string key;          ///< That field, or else the parameter that does, such as RESISTIVITY or TOWERS.
    /// By the position of each line that lacks it: what stands in. Without a side, they are power lines.
    std::map<std::size_t, std::string> typical;
    std::set<std::size_t> verdicts; ///< The telecom lines whose verdict turns on it.
};

/// Those that decide the most verdicts first.
[[nodiscard]] std::vector<Question> openQuestionsOf(const Study& study, const Assessment& assessment);

} // namespace earthreturn
