#pragma once
#include "processing/layers/study_reader.h"
#include "processing/results/result_table.h"

namespace earthreturn {

/// The circuits, with the values that the calculation used on their longest stretch.
[[nodiscard]] ResultTable powerTable(const Study& study);
[[nodiscard]] ResultTable telecomTable(const Study& study);
/// Each stretch of the circuits that change along their length, or that share their return with other tracks.
[[nodiscard]] ResultTable constructionTable(const Study& study);
/// The insulating joints, earths, valves and test posts of metalwork.
[[nodiscard]] ResultTable fittingsTable(const Study& study);
/// With the rows for pipelines only where the study has any.
[[nodiscard]] ResultTable limitsTable(const Study& study);

/// One line of a study's record. `group` is "result", "setting", "checksum", "remark", "joints" or "caveat".
struct RunEntry {
    std::string group;
    std::string item;
    std::string value;
};

/// `results`, then the version, the settings, the inputs' checksums and the remarks.
[[nodiscard]] ResultTable runTable(const Inputs& inputs, const PlacedStudy& placed, std::vector<RunEntry> results);

} // namespace earthreturn
