#pragma once
#include "processing/layers/study_reader.h"
#include "processing/results/result_table.h"

namespace earthreturn {

/// The circuits, with the values that the calculation used.
[[nodiscard]] ResultTable powerTable(const Study& study);
[[nodiscard]] ResultTable telecomTable(const Study& study);
[[nodiscard]] ResultTable limitsTable(const Limits& limits);

/// One line of a study's record. `group` is "result", "setting", "checksum", "remark" or "caveat".
struct RunEntry {
    std::string group;
    std::string item;
    std::string value;
};

/// `results`, then the version, the settings, the inputs' checksums and the remarks.
[[nodiscard]] ResultTable runTable(const Inputs& inputs, const PlacedStudy& placed, std::vector<RunEntry> results);

} // namespace earthreturn
