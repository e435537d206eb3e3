#pragma once
#include "processing/importing/imported.h"
#include "processing/layers/study_plane.h"
#include "processing/results/result_table.h"

namespace earthreturn {

/// Moves georeferenced lines into the plane, joins the drawn pieces of each, and notes spans that are too long to be
/// true.
void tidy(Imported& imported, const StudyPlane& plane);
/// Sentences on the lines, their length and their voltages.
[[nodiscard]] std::vector<std::string> summaryOf(const std::vector<ImportedLine>& lines, Plane plane);
[[nodiscard]] ResultTable importedTable(const std::vector<ImportedLine>& lines, Plane plane);
/// The points of the lines that were listed tower by tower. Throws InputError where none was.
[[nodiscard]] ResultTable listedTowersTable(const std::vector<ImportedLine>& lines);

} // namespace earthreturn
