#pragma once
#include "core/protection/design.h"
#include "processing/layers/study_reader.h"

namespace earthreturn {

/// From COSTS and EXCLUDE.
[[nodiscard]] Costs readCosts(const Inputs& inputs);

/// From MAX_LINES and EFFORT.
[[nodiscard]] DesignRules readDesignRules(const Inputs& inputs);

} // namespace earthreturn
