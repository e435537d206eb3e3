#pragma once

#include "core/protection/line_search.h"

namespace earthreturn {

/// searchLine for a pipeline or a fence. Each round tries every kind of measure at all the places that still fail, and
/// keeps that which does most for its cost. See "Protection" in docs/pipelines.md.
[[nodiscard]] LinePlan searchMetalwork(Trial& trial, const Means& means, const Measures& others, double margin,
                                       double effort);

} // namespace earthreturn
