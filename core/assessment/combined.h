#pragma once

#include "core/assessment/pair_result.h"
#include "core/model/layout.h"

namespace earthreturn {

/// The steady effects that two or more power circuits have at once on the telecom line of these pairs. Values at one
/// power frequency add in full, since their phases are unknown. So does the noise of circuits that follow each other
/// on one path. Other noise, and values at different frequencies, add as the root of the sum of squares. The tracks of
/// one railway count once. See "Several lines together" in docs/method.md.
[[nodiscard]] std::vector<Finding> combine(const Layout& layout, const std::vector<const PairResult*>& pairs);

} // namespace earthreturn
