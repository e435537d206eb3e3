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

using SheetTest = std::function<bool(const Sheet&)>;
/// Those that fit, with a remark on the others. Where none does, the first, so that its reader can say what is missing.
[[nodiscard]] std::vector<Sheet> sheetsThat(const SheetTest& fits, std::vector<Sheet> sheets, Reading& reading);
/// The same where only one may fit. Throws InputError for two.
[[nodiscard]] Sheet sheetThat(const SheetTest& fits, std::vector<Sheet> sheets, Reading& reading);
[[nodiscard]] Sheet sheetWith(const std::vector<std::string>& columns, std::vector<Sheet> sheets, Reading& reading);

} // namespace earthreturn
