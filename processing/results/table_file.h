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

/// Writes a table of any length to a workbook: what one sheet cannot hold goes on in the next.
class SheetWriter {
public:
    SheetWriter(GDALDataset& workbook, QString title) : m_workbook(workbook), m_title(std::move(title)) {}

    /// Its rows follow those added before.
    void add(const ResultTable& table);

private:
    GDALDataset& m_workbook;
    QString m_title;
    OGRLayer* m_sheet = nullptr;
    std::size_t m_written = 0;
};

} // namespace earthreturn
