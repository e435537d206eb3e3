#pragma once

#include "core/assessment/questions.h"
#include "processing/language.h"
#include "processing/layers/study_reader.h"
#include "processing/report/wording.h"
#include "processing/results/result_table.h"

namespace earthreturn {

/// A row for each value that a power line lacks and that could turn a verdict, the weightiest first. With its column
/// `value` filled in, it is a table of line data.
[[nodiscard]] ResultTable requestTable(const PlacedStudy& placed, const std::vector<Question>& questions,
                                       Language language);

/// What is asked for.
[[nodiscard]] QString labelOf(const Question& question, const Wording& say);

} // namespace earthreturn
