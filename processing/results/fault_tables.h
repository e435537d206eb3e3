#pragma once

#include "core/model/study.h"
#include "processing/results/result_table.h"

namespace earthreturn {

/// The currents from both sides into a fault at each place, in the layout of FAULT_CURVES, for the circuits that are
/// fed from end to end.
[[nodiscard]] ResultTable faultCurvesTable(const Study& study);
/// The lines in short pieces, each with its highest earth-fault current.
[[nodiscard]] ResultTable faultLevelsTable(const Study& study);
/// The user's curves, along each circuit's own chainage.
[[nodiscard]] ResultTable givenCurvesTable(const Study& study);
/// The substations that feed computed faults.
[[nodiscard]] ResultTable infeedsTable(const Study& study);
/// The transformers between voltages, and the feeders, transformers and section breaks of the railways.
[[nodiscard]] ResultTable equipmentTable(const Study& study);

} // namespace earthreturn
