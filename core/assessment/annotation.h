#pragma once

#include "core/assessment/judgement.h"
#include "core/assessment/pair_result.h"

namespace earthreturn {

/// Adds what a reader needs beside the verdicts of some pairs of a judge's lines: the values in other soil, the
/// assumptions and the notes. `bearing` has the families that they were judged for. A pair without a fault's findings
/// gets only the values in other soil, and the assumptions, that its combined rows need.
void annotate(Judge& judge, const std::vector<PairResult*>& pairs, unsigned bearing, const Progress& progress);

} // namespace earthreturn
