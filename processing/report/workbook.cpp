#include "processing/report/report.h"

#include "processing/report/wording.h"
#include "processing/results/ogr_tables.h"
#include "processing/results/styles.h"

namespace earthreturn {
namespace {

constexpr std::size_t mostRows = 1'000'000; // of one sheet; a longer table goes on in the next
constexpr std::size_t batch = 5000;         // rows that are reworded at a time; it divides a sheet
constexpr int longestText = 32000;          // of one cell

ResultTable batchOf(const ResultTable& table, std::size_t firstRow, const Wording& say) {
    ResultTable sheet{table.name, Shape::None, table.columns};
    for (ResultTable::Column& column : sheet.columns)
        column.name = say.heading(column.name).toStdString();
    for (std::size_t row = firstRow; row < std::min(table.rows.size(), firstRow + batch); ++row) {
        std::vector<Cell>& cells = sheet.rows.emplace_back(ResultTable::Row{table.rows[row].cells}).cells;
        for (std::size_t k = 0; k < cells.size(); ++k)
            if (auto* text = std::get_if<std::string>(&cells[k]))
                cells[k] = text->empty() ? Cell()
                                         : Cell(say.text(table.columns[k].name, *text).left(longestText).toStdString());
    }
    return sheet;
}

} // namespace

void writeWorkbook(const QString& path, const StudyTables& tables, Language language, const Progress& progress) {
    const QuietGdal quiet;
    const Wording say(language);
    std::vector<std::string> names{"findings", "measures", "findings_protected", "options",
                                   "routes",   "sections", "crossings",          "power",
                                   "telecom",  "limits"};
    for (const auto& [name, table] : tables)
        if (std::count(names.begin(), names.end(), name) == 0 && name != "corridor" && name != "measure_extents")
            names.push_back(name);
    GDALDatasetUniquePtr workbook = createDataset("XLSX", path);
    for (const std::string& name : names) {
        OGRLayer* sheet = nullptr;
        for (std::size_t row = 0; tables.contains(name) && row < tables.at(name).rows.size(); row += batch) {
            progress.check();
            const ResultTable rows = batchOf(tables.at(name), row, say);
            if (row % mostRows == 0) {
                const QString part = row > 0 ? QString(" %1").arg(row / mostRows + 1) : QString();
                sheet = &createLayer(*workbook, say(titleOf(name)).left(31 - part.size()) + part, rows, {});
            }
            appendRows(*workbook, *sheet, rows);
        }
    }
    closeDataset(std::move(workbook));
}

} // namespace earthreturn
