#pragma once

#include "core/assessment/assessment.h"

namespace earthreturn {

/// The first few inputs that are hardly believable, and how many more there are.
[[nodiscard]] std::vector<std::string> doubtWarningsOf(const Study& study);
/// The names of those that have a value and no limit.
[[nodiscard]] std::vector<std::string> unjudgedEffectsOf(const Standing& standing);
/// What a reader must know beside the verdict: which effects were not judged, and whether MAX_PATH has bounded some
/// results.
[[nodiscard]] std::vector<std::string> assessmentCaveatsOf(const Study& study, const Assessment& assessment);

/// On the features and cells that could not be used; empty where there are none.
[[nodiscard]] std::string omissionWarningOf(const Study& study);

} // namespace earthreturn
