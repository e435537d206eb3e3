#include "processing/report/report.h"

#include "processing/report/wording.h"
#include "processing/results/checked_writing.h"
#include "processing/results/ogr_tables.h"
#include "processing/results/styles.h"
#include "processing/results/table_file.h"

namespace earthreturn {
namespace {

constexpr std::size_t batch = 5000; // rows that are reworded at a time

ResultTable batchOf(const ResultTable& table, std::size_t firstRow, const Wording& say) {
    ResultTable sheet{table.name, Shape::None, table.columns};
    for (ResultTable::Column& column : sheet.columns)
        column.name = say.heading(column.name).toStdString();
    for (std::size_t row = firstRow; row < std::min(table.rows.size(), firstRow + batch); ++row) {
        std::vector<Cell>& cells = sheet.rows.emplace_back(ResultTable::Row{table.rows[row].cells}).cells;
        for (std::size_t k = 0; k < cells.size(); ++k)
            if (auto* text = std::get_if<std::string>(&cells[k]))
                cells[k] = text->empty() ? Cell() : Cell(say.text(table.columns[k].name, *text).toStdString());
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
    writeWatched(path, [&](const QString& watched) {
        GDALDatasetUniquePtr workbook = createDataset("XLSX", watched);
        for (const std::string& name : names) {
            SheetWriter sheets(*workbook, say(titleOf(name)));
            for (std::size_t row = 0; tables.contains(name) && row < tables.at(name).rows.size(); row += batch) {
                progress.check();
                sheets.add(batchOf(tables.at(name), row, say));
            }
        }
        closeDataset(std::move(workbook));
    });
}

} // namespace earthreturn
