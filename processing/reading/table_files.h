#pragma once
#include "core/tables/table.h"
#include "processing/reading/reading.h"

#include <QString>

namespace earthreturn {

inline constexpr long long largestTable = 100 << 20; // bytes

/// True for the files that readTableFile takes; QGIS opens the others as layers.
[[nodiscard]] bool isTableFile(const QString& path);
/// A text table in any encoding, or the sheets of a workbook: all that hold something, or the named one.
[[nodiscard]] std::vector<Sheet> readTableFile(const QString& path, const QString& sheetName, Reading& reading);
/// The one sheet that has the `columns`. Where none has, the first, so that readRecords can say what is missing.
[[nodiscard]] const Sheet& sheetWith(const std::vector<Sheet>& sheets, const std::vector<std::string>& columns);

} // namespace earthreturn
