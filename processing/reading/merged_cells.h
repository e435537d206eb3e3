#pragma once

#include "core/tables/table.h"

#include <QString>

namespace earthreturn {

/// Copies each cell of an XLSX sheet that was merged over several rows into all of them. GDAL gives it in the first
/// only.
void fillMergedCells(const QString& workbook, Sheet& sheet);

} // namespace earthreturn
