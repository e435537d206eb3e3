#pragma once

#include "core/tables/record.h"

namespace earthreturn {

// Owners say in their own words what a line is. Such a text counts only where all its words are known: "AC;
// UNDERGROUND" does, and "London Underground" does not. A cell that decides something counts as a use of its column.

[[nodiscard]] bool meansUnderground(const std::string& text);
[[nodiscard]] bool meansPipeline(const std::string& text);

/// By `location`, or else by a cell that describes the line, such as `type`.
[[nodiscard]] bool saysUnderground(const Record& record);

/// Such a cell calls it a pipeline, or it has a diameter and also a pressure, a coating or a substance.
[[nodiscard]] bool saysPipeline(const Record& record);

/// The cell that says that the line is out of service; null for any other line. Since such a line is left out, only
/// `status` and OpenStreetMap's tags count.
[[nodiscard]] const Record::Cell* cellOfRetirement(const Record& record);

/// The name in the built-in catalogue for a usual name of a coating, such as "coal tar enamel" or "3LPE"; else empty.
[[nodiscard]] std::string usualCoatingFor(std::string_view text);

} // namespace earthreturn
