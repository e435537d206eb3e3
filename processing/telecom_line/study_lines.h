#pragma once
#include "processing/language.h"
#include "processing/layers/study_reader.h"
#include "processing/results/result_table.h"

namespace earthreturn {

/// For a whole study: loading of the lines with the field `loading`,
/// transposition of those with the field `circuits`, and the parts of their EQUIPMENT. Each transposed line gets its
/// untransposed length, unless it gives one. The tables are in the study's plane.
[[nodiscard]] StudyTables engineerLines(const Inputs& inputs, PlacedStudy& placed, const Progress& progress);
/// Likewise the transmission of the lines that name their conductor, and of those that get transformers or drainage
/// coils, each as its measures leave it.
[[nodiscard]] StudyTables transmissionOfLines(const Inputs& inputs, const PlacedStudy& placed, const Measures& measures,
                                              const Progress& progress);

} // namespace earthreturn
