#include "processing/reading/table_files.h"

#include "processing/reading/encoding.h"
#include "processing/reading/gdal_dataset.h"
#include "processing/reading/merged_cells.h"
#include "processing/reading/virtual_files.h"

#include <QFileInfo>

namespace earthreturn {
namespace {

constexpr long long largestSheet = 200 << 20; // bytes, unpacked

bool isWorkbook(const QString& path) {
    return QStringList{"xlsx", "xlsm", "xls", "ods"}.contains(QFileInfo(path).suffix().toLower());
}

/// GDAL takes a file for an XLSX only if a sheet is among the first 2 kB of its list of parts. LibreOffice lists other
/// parts first. This copy of the archive at `inside` has a list with nothing else. Returns its path.
QString withShortPartList(const QString& inside, const MemoryFolder& folder, const Progress& progress) {
    QString path = folder.path() + "/workbook.xlsx";
    const std::unique_ptr<void, decltype(&CPLCloseZip)> zip(CPLCreateZip(path.toUtf8(), nullptr), CPLCloseZip);
    const auto add = [&](const QString& name, const QByteArray& bytes) {
        if (CPLCreateFileInZip(zip.get(), name.toUtf8(), nullptr) != CE_None ||
            CPLWriteFileInZip(zip.get(), bytes.constData(), static_cast<int>(bytes.size())) != CE_None ||
            CPLCloseFileInZip(zip.get()) != CE_None)
            throw std::bad_alloc();
    };
    add("[Content_Types].xml", R"(<Types><Default Extension="xml" ContentType="application/)"
                               R"(vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"/></Types>)");
    for (const QString& part : listBelow(inside + "/xl")) {
        progress.check();
        if (part.endsWith(".xml") || part.endsWith(".rels"))
            add("xl/" + part, readBytes(inside + "/xl/" + part, largestSheet));
    }
    return path;
}

std::vector<Sheet> readWorkbook(const QString& path, const QString& sheetName, const std::string& source,
                                const Progress& progress) {
    const QuietGdal quiet;
    const std::array<GdalOption, 5> raw{{{"OGR_XLSX_HEADERS", "DISABLE"},
                                         {"OGR_ODS_HEADERS", "DISABLE"},
                                         {"OGR_XLS_HEADERS", "DISABLE"},
                                         {"OGR_XLSX_FIELD_TYPES", "STRING"},
                                         {"OGR_ODS_FIELD_TYPES", "STRING"}}};
    // GDAL loads a whole sheet at once, and its XML is some ten times the size of the file.
    const QString inside = "/vsizip/{" + QFileInfo(path).absoluteFilePath() + "}";
    for (const QString& part : listBelow(inside))
        if (const long long size = sizeOf(inside + "/" + part); size > largestSheet)
            throw InputError(
                message("%1 has %2 MB; the limit is %3 MB. Split it.", source, size >> 20, largestSheet >> 20));
    const MemoryFolder memory;
    GDALDatasetUniquePtr workbook = openVector(path);
    if (!workbook && sizeOf(inside + "/xl/workbook.xml") > 0)
        workbook = openVector(withShortPartList(inside, memory, progress));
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
        fillMergedCells(QFileInfo(path).absoluteFilePath(), sheet);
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
    if (isWorkbook(path))
        return readWorkbook(path, sheetName, source, reading.progress);
    std::vector<Sheet> sheets;
    const QByteArray bytes = file.readAll();
    if (const QByteArray encoding = detectEncoding(bytes); !encoding.startsWith("UTF"))
        reading.remark(guessedEncoding(source, encoding));
    sheets.push_back(parseCsv(decodeText(bytes, source), source, reading.progress));
    sheets.front().name = QFileInfo(path).completeBaseName().toStdString();
    return sheets;
}

const Sheet& sheetWith(const std::vector<Sheet>& sheets, const std::vector<std::string>& columns) {
    const Sheet* found = nullptr;
    for (const Sheet& sheet : sheets) {
        if (!hasColumns(sheet, columns))
            continue;
        if (found)
            throw InputError(message(
                "%1 and another sheet both fit. Put the rows on one sheet, or choose one as a layer.", found->source));
        found = &sheet;
    }
    return found ? *found : sheets.front();
}

} // namespace earthreturn
