#include "processing/results/table_file.h"

#include "processing/language.h"
#include "processing/results/checked_writing.h"
#include "processing/results/ogr_tables.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <qgsvectorfilewriter.h>

namespace earthreturn {
namespace {

constexpr int longestSheetName = 31;

ResultTable withDecimalCommas(ResultTable table) {
    for (ResultTable::Column& column : table.columns)
        column.type = column.type == CellType::Real ? CellType::Text : column.type;
    for (ResultTable::Row& row : table.rows)
        for (Cell& cell : row.cells)
            if (const auto* real = cell.real())
                cell = std::isfinite(*real) ? Cell(QString::number(*real, 'g', 15).replace('.', ',').toStdString())
                                            : Cell();
    return table;
}

void addSheets(GDALDataset& workbook, const QString& title, const ResultTable& table) {
    constexpr std::size_t batch = 5000; // rows that are copied at a time
    static_assert(mostSheetRows % batch == 0);
    const bool isXlsx = std::string_view(workbook.GetDriverName()) == "XLSX";
    OGRLayer* sheet = nullptr;
    for (std::size_t first = 0; first < table.rows.size() || !sheet; first += batch) {
        ResultTable part{table.name, Shape::None, table.columns};
        for (std::size_t k = first; k < std::min(table.rows.size(), first + batch); ++k)
            for (Cell& cell : part.rows.emplace_back(ResultTable::Row{table.rows[k].cells}).cells)
                if (const std::string* text = cell.text(); text && (isXlsx || text->size() > longestSheetText))
                    cell = sheetText(*text);
        if (first % mostSheetRows == 0)
            sheet = &createLayer(workbook, sheetName(title, first / mostSheetRows), part, {});
        appendRows(workbook, *sheet, part);
    }
}

} // namespace

QString driverOf(const QString& path) {
    return QgsVectorFileWriter::driverForExtension(QFileInfo(path).suffix().toLower());
}

std::string sheetText(const std::string& text) {
    static const QRegularExpression code("_(?=x[0-9A-Fa-f]{4}_)"); // the format's own way to write a character
    if (text.size() <= longestSheetText && text.find("_x") == std::string::npos)
        return fitForXml(text);
    return fitForXml(qs(text).replace(code, "_x005F_").left(longestSheetText).toStdString());
}

QString sheetName(const QString& title, std::size_t position) {
    const QString number = position > 0 ? QString(" %1").arg(position + 1) : QString();
    QString name = qs(fitForXml(title.simplified().toStdString())).left(longestSheetName - number.size());
    if (!name.isEmpty() && name.at(name.size() - 1).isHighSurrogate())
        name.chop(1);
    std::replace_if(
        name.begin(), name.end(), [](QChar letter) { return QStringView(u"[]:*?/\\'\"&<>").contains(letter); }, '_');
    return (name.isEmpty() || name.toLower() == "history" ? name + '_' : name) + number; // Excel keeps that for itself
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
    const GdalOption plainZip("CPL_CREATE_ZIP64", "NO"); // office programs may refuse ZIP64
    writeWatched(path, [&](const QString& watched) {
        GDALDatasetUniquePtr dataset = createDataset(driver, watched);
        if (driver == "XLSX" || driver == "ODS")
            addSheets(*dataset, name, table);
        else if (driver == "CSV" && style == CsvStyle::ExcelDecimalComma)
            addLayer(*dataset, name, withDecimalCommas(table), options);
        else
            addLayer(*dataset, name, table, options);
        closeDataset(std::move(dataset));
    });
}

} // namespace earthreturn
