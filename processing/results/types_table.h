#pragma once

#include "core/model/study.h"
#include "processing/results/result_table.h"

namespace earthreturn {

/// The towers, conductors and cables that the lines use, with the catalogue's figures for each.
[[nodiscard]] ResultTable typesTable(const Study& study);

} // namespace earthreturn
