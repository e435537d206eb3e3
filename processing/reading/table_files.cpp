#include "processing/reading/table_files.h"

#include "processing/reading/encoding.h"
#include "processing/reading/gdal_dataset.h"
#include "processing/reading/workbook_parts.h"

#include <QFileInfo>

namespace earthreturn {
namespace {

bool isWorkbook(const QString& path) {
    return QStringList{"xlsx", "xlsm", "xls", "ods"}.contains(QFileInfo(path).suffix().toLower());
}

std::vector<Sheet> readWorkbook(const QString& path, const QString& sheetName, const std::string& source,
                                const Progress& progress) {
    const QuietGdal quiet;
    const std::array<GdalOption, 5> raw{{{"OGR_XLSX_HEADERS", "DISABLE"},
                                         {"OGR_ODS_HEADERS", "DISABLE"},
                                         {"OGR_XLS_HEADERS", "DISABLE"},
                                         {"OGR_XLSX_FIELD_TYPES", "STRING"},
                                         {"OGR_ODS_FIELD_TYPES", "STRING"}}};
    const WorkbookParts parts(path, source, progress);
    const GDALDatasetUniquePtr workbook = openVector(parts.path());
    std::vector<Sheet> sheets;
    for (int k = 0; workbook && k < workbook->GetLayerCount(); ++k) {
        OGRLayer& layer = *workbook->GetLayer(k);
        Sheet sheet{message("%1, sheet “%2”", source, layer.GetName()), {}};
        sheet.name = layer.GetName();
        checkTableSize(sheet.source, layer.GetFeatureCount(),
                       layer.GetFeatureCount() * layer.GetLayerDefn()->GetFieldCount());
        for (const OGRFeatureUniquePtr& row : layer) {
            progress.check();
            sheet.rows.push_back({row->GetFID(), {}});
            for (int cell = 0; cell < row->GetFieldCount(); ++cell)
                sheet.rows.back().cells.emplace_back(row->GetFieldAsString(cell));
        }
        parts.complete(sheet);
        if (!sheet.rows.empty() && (sheetName.isEmpty() || sheetName == layer.GetName()))
            sheets.push_back(std::move(sheet));
    }
    if (sheets.empty() && workbook && !sheetName.isEmpty())
        throw InputError(
            message("%1 has no sheet “%2” with anything on it. Correct the name.", source, sheetName.toStdString()));
    if (sheets.empty())
        throw InputError(message("%1 is no readable workbook, or is empty. Save it again as XLSX or CSV.", source));
    return sheets;
}

/// Such a cell counts as empty, although its formula was meant to find a value.
void remarkOnFailedLookUps(const Sheet& sheet, Reading& reading) {
    const auto hasOne = [](const Sheet::Row& row) {
        return std::any_of(row.cells.begin(), row.cells.end(),
                           [](const std::string& cell) { return cell.starts_with('#') && saysNoData(cell); });
    };
    if (const auto first = std::find_if(sheet.rows.begin(), sheet.rows.end(), hasOne); first != sheet.rows.end())
        reading.remark(message("%1 has cells with #N/A, first in row %2. They count as empty: check their formulas.",
                               sheet.source, first->number));
}

} // namespace

bool isTableFile(const QString& path) {
    const QFileInfo file(path);
    return file.isFile() &&
           (isWorkbook(path) || QStringList{"csv", "tsv", "txt", "dat", ""}.contains(file.suffix().toLower()));
}

std::vector<Sheet> readTableFile(const QString& path, const QString& sheetName, Reading& reading) {
    const std::string source = message("File “%1”", QFileInfo(path).fileName().toStdString());
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw InputError(message("%1 cannot be opened: %2. Check the path.", source, file.errorString().toStdString()));
    if (file.size() > largestTable)
        throw InputError(
            message("%1 has %2 MB; the limit is %3 MB. Split it.", source, file.size() >> 20, largestTable >> 20));
    if (path.endsWith(".xls", Qt::CaseInsensitive))
        reading.remark(message("%1 is an old workbook, whose formulas and merged cells may be read as empty. If it has "
                               "any, save it as XLSX.",
                               source));
    std::vector<Sheet> sheets;
    if (isWorkbook(path)) {
        sheets = readWorkbook(path, sheetName, source, reading.progress);
    } else {
        const QByteArray bytes = file.readAll();
        sheets.push_back(parseCsv(decodeText(bytes, reading.encodingFor(bytes, {}, source)), source, reading.progress));
        sheets.front().name = QFileInfo(path).completeBaseName().toStdString();
    }
    for (const Sheet& sheet : sheets)
        remarkOnFailedLookUps(sheet, reading);
    return sheets;
}

std::vector<Sheet> sheetsThat(const SheetTest& fits, std::vector<Sheet> sheets, Reading& reading) {
    const auto others = std::stable_partition(sheets.begin(), sheets.end(), fits);
    if (others == sheets.begin())
        return {std::move(sheets.front())};
    std::vector<std::string> names;
    std::transform(others, sheets.end(), std::back_inserter(names), [](const Sheet& own) { return own.name; });
    if (!names.empty())
        reading.remark(message("%1 is read. These sheets lack its headings, and are left out: %2.",
                               sheets.front().source, joined(names, ", ")));
    sheets.erase(others, sheets.end());
    return sheets;
}

Sheet sheetThat(const SheetTest& fits, std::vector<Sheet> sheets, Reading& reading) {
    sheets = sheetsThat(fits, std::move(sheets), reading);
    if (sheets.size() > 1)
        throw InputError(message("%1 and the sheet “%2”, which may be hidden, both fit. Put the rows on one sheet, "
                                 "or choose one as a layer.",
                                 sheets[0].source, sheets[1].name));
    return std::move(sheets.front());
}

Sheet sheetWith(const std::vector<std::string>& columns, std::vector<Sheet> sheets, Reading& reading) {
    return sheetThat([&](const Sheet& own) { return hasColumns(own, columns); }, std::move(sheets), reading);
}

} // namespace earthreturn
