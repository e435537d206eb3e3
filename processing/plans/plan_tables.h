#pragma once

#include "processing/report/digest.h"

#include <array>

namespace earthreturn {

/// `plan_sheets`, with the frame of each sheet of each chapter, and `plan_marks`, with the sections, separations and
/// chainages that are drawn along each telecom line. The digest's tables must be in a CRS of metres.
[[nodiscard]] std::array<ResultTable, 2> planTables(const Digest& digest);

} // namespace earthreturn
