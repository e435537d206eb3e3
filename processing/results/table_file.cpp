#include "processing/results/table_file.h"

#include "processing/language.h"
#include "processing/results/checked_writing.h"
#include "processing/results/ogr_tables.h"

#include <QFileInfo>
#include <qgsvectorfilewriter.h>

namespace earthreturn {
namespace {

constexpr std::size_t mostSheetRows = 1'000'000; // a spreadsheet holds 1,048,576
constexpr int longestSheetText = 32000;          // of one cell
constexpr int longestSheetName = 31;

ResultTable withDecimalCommas(ResultTable table) {
    for (ResultTable::Column& column : table.columns)
        column.type = column.type == CellType::Real ? CellType::Text : column.type;
    for (ResultTable::Row& row : table.rows)
        for (Cell& cell : row.cells)
            if (const auto* real = std::get_if<double>(&cell))
                cell = std::isfinite(*real) ? Cell(QString::number(*real, 'g', 15).replace('.', ',').toStdString())
                                            : Cell();
    return table;
}

} // namespace

QString driverOf(const QString& path) {
    return QgsVectorFileWriter::driverForExtension(QFileInfo(path).suffix().toLower());
}

void SheetWriter::add(const ResultTable& table) {
    constexpr std::size_t batch = 5000; // rows that are copied at a time
    for (std::size_t first = 0; first < table.rows.size() || !m_sheet;) {
        ResultTable part{table.name, Shape::None, table.columns};
        const std::size_t end =
            std::min({table.rows.size(), first + batch, first + mostSheetRows - m_written % mostSheetRows});
        for (; first < end; ++first)
            for (Cell& cell : part.rows.emplace_back(ResultTable::Row{table.rows[first].cells}).cells)
                if (auto* text = std::get_if<std::string>(&cell); text && text->size() > longestSheetText)
                    *text = qs(*text).left(longestSheetText).toStdString();
        if (m_written % mostSheetRows == 0) {
            const QString number = m_written > 0 ? QString(" %1").arg(m_written / mostSheetRows + 1) : QString();
            m_sheet = &createLayer(m_workbook, m_title.left(longestSheetName - number.size()) + number, part, {});
        }
        appendRows(m_workbook, *m_sheet, part);
        m_written += part.rows.size();
    }
}

void writeTableFile(const QString& path, const ResultTable& table, CsvStyle style) {
    const QuietGdal quiet;
    const QString driver = driverOf(path);
    const QString name = QFileInfo(path).completeBaseName();
    CPLStringList options;
    if (driver == "ESRI Shapefile")
        options.SetNameValue("ENCODING", "UTF-8");
    if (driver == "CSV" && style != CsvStyle::Plain)
        options.SetNameValue("WRITE_BOM", "YES")
            .SetNameValue("LINEFORMAT", "CRLF")
            .SetNameValue("SEPARATOR", style == CsvStyle::Excel ? "COMMA" : "SEMICOLON");
    writeWatched(path, [&](const QString& watched) {
        GDALDatasetUniquePtr dataset = createDataset(driver, watched);
        if (driver == "XLSX" || driver == "ODS")
            SheetWriter(*dataset, name).add(table);
        else if (driver == "CSV" && style == CsvStyle::ExcelDecimalComma)
            addLayer(*dataset, name, withDecimalCommas(table), options);
        else
            addLayer(*dataset, name, table, options);
        closeDataset(std::move(dataset));
    });
}

} // namespace earthreturn
