#pragma once

#include "processing/reading/gdal_dataset.h"
#include "processing/results/result_table.h"

namespace earthreturn {

/// Excel needs a mark to read UTF-8, and semicolons where it writes decimal commas.
enum class CsvStyle { Plain, Excel, ExcelDecimalComma };
inline constexpr std::array csvStyleNames{"plain", "excel", "excel_decimal_comma"};

/// GDAL's, by the file's ending; empty where it has none that writes.
[[nodiscard]] QString driverOf(const QString& path);

/// One table as a file of its own, in any format but a GeoPackage.
void writeTableFile(const QString& path, const ResultTable& table, CsvStyle style);

inline constexpr std::size_t mostSheetRows = 1'000'000; ///< A spreadsheet holds 1,048,576; the rest go on in the next.
inline constexpr int longestSheetText = 32000;          ///< Of one cell.

/// As a cell of an XLSX must hold it to show this text.
[[nodiscard]] std::string sheetText(const std::string& text);
/// Of a table's sheets, which count from 0.
[[nodiscard]] QString sheetName(const QString& title, std::size_t position);

} // namespace earthreturn
