#include "processing/reading/workbook_parts.h"

#include <QFileInfo>
#include <QXmlStreamReader>
#include <cpl_conv.h>

namespace earthreturn {
namespace {

constexpr long long largestPart = 200 << 20; // bytes, unpacked; GDAL loads a whole sheet at once

/// GDAL knows an XLSX by a sheet in the first 2 kB of this list, where LibreOffice may name other parts.
constexpr const char* shortPartList = R"(<Types><Default Extension="xml" ContentType="application/)"
                                      R"(vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"/></Types>)";

bool isElement(const QXmlStreamReader& reader, const char* name) {
    return reader.name() == QLatin1String(name);
}

/// Whatever its prefix.
QString attributeOf(const QXmlStreamReader& reader, const char* name) {
    for (const QXmlStreamAttribute& attribute : reader.attributes())
        if (attribute.name() == QLatin1String(name))
            return attribute.value().toString();
    return {};
}

/// "B7" gives column 2 and row 7.
std::pair<std::size_t, long long> placeOfCell(const QString& reference) {
    std::size_t column = 0;
    int letters = 0;
    for (; letters < std::min<qsizetype>(3, reference.size()) && reference[letters].isUpper(); ++letters)
        column = 26 * column + reference[letters].unicode() - 'A' + 1;
    return {column, reference.mid(letters).toLongLong()};
}

/// The text of each child of the element that the reader is at, in their order. It reads to that element's end.
std::vector<std::pair<QString, QString>> childrenOf(QXmlStreamReader& reader) {
    std::vector<std::pair<QString, QString>> children;
    while (reader.readNextStartElement()) {
        const QString name = reader.name().toString();
        children.emplace_back(name, reader.readElementText(QXmlStreamReader::IncludeChildElements));
    }
    return children;
}

} // namespace

WorkbookParts::WorkbookParts(const QString& path, std::string source, const Progress& progress)
    : m_source(std::move(source)), m_path(path) {
    const QString inside = "/vsizip/{" + QFileInfo(path).absoluteFilePath() + "}";
    const QStringList parts = listBelow(inside);
    const bool isXlsx = parts.contains("xl/workbook.xml");
    m_path = isXlsx ? m_folder.path() + "/workbook.xlsx" : path;
    const std::unique_ptr<void, decltype(&CPLCloseZip)> copy(isXlsx ? CPLCreateZip(m_path.toUtf8(), nullptr) : nullptr,
                                                             CPLCloseZip);
    const auto addToCopy = [&](const QString& name, const QByteArray& bytes) {
        if (isXlsx && (CPLCreateFileInZip(copy.get(), name.toUtf8(), nullptr) != CE_None ||
                       CPLWriteFileInZip(copy.get(), bytes.constData(), static_cast<int>(bytes.size())) != CE_None ||
                       CPLCloseFileInZip(copy.get()) != CE_None))
            throw std::bad_alloc();
    };
    addToCopy("[Content_Types].xml", shortPartList);
    for (const QString& part : parts) {
        if (part != "content.xml" && !(part.startsWith("xl/") && (part.endsWith(".xml") || part.endsWith(".rels"))))
            continue;
        const long long size = sizeOf(inside + "/" + part);
        if (size > largestPart)
            throw InputError(
                message("%1 has %2 MB; the limit is %3 MB. Split it.", m_source, size >> 20, largestPart >> 20));
        CPLErrorReset();
        const QByteArray xml = readBytes(inside + "/" + part, largestPart);
        if (CPLGetLastErrorType() == CE_Failure || xml.size() != size)
            throw InputError(message("%1 is damaged, so rows may be missing. Get a whole copy of it.", m_source));
        inspect(part, xml, progress);
        addToCopy(part, xml);
    }
}

/// GDAL reads as far as a damage, and says nothing of it.
void WorkbookParts::inspect(const QString& part, const QByteArray& xml, const Progress& progress) {
    constexpr int tokensBetweenChecks = 1 << 16;
    QXmlStreamReader reader(xml);
    for (int count = 0; !xml.isEmpty() && !reader.atEnd(); reader.readNext()) {
        if (count++ % tokensBetweenChecks == 0)
            progress.check();
        if (reader.isStartElement())
            part == "content.xml" ? inspectOds(reader) : inspectXlsx(part, reader);
    }
    if (reader.hasError())
        throw InputError(message("%1 is damaged, so rows may be missing. Get a whole copy of it.", m_source));
}

void WorkbookParts::refuseAsForeign() const {
    throw InputError(message("%1 was written by a program whose kind of XLSX GDAL cannot read. Open it in Excel or "
                             "LibreOffice, and save it again.",
                             m_source));
}

void WorkbookParts::inspectXlsx(const QString& part, QXmlStreamReader& reader) {
    if ((isElement(reader, "worksheet") || isElement(reader, "sst") || isElement(reader, "workbook")) &&
        !reader.prefix().isEmpty())
        refuseAsForeign();
    if (isElement(reader, "sheet")) {
        m_linkOfSheet[attributeOf(reader, "name")] = attributeOf(reader, "id");
    } else if (isElement(reader, "Relationship") && part == "xl/_rels/workbook.xml.rels") {
        m_partOfLink[attributeOf(reader, "Id")] = attributeOf(reader, "Target").section('/', -1);
    } else if (isElement(reader, "mergeCell")) {
        const QString range = attributeOf(reader, "ref");
        const auto [column, firstRow] = placeOfCell(range.section(':', 0, 0));
        m_fills[part.section('/', -1)].push_back({column, firstRow, placeOfCell(range.section(':', 1)).second});
    } else if (isElement(reader, "c") && part.startsWith("xl/worksheets/")) {
        // Scripts store no result with a formula, which GDAL gives as an empty cell. As text, it is no number.
        const auto [column, row] = placeOfCell(attributeOf(reader, "r"));
        const bool isText = attributeOf(reader, "t") == "str";
        const auto children = childrenOf(reader);
        if (children.empty() || children.front().first != "f" ||
            (children.size() > 1 && (isText || !children.back().second.trimmed().isEmpty())))
            return;
        if (column == 0)
            refuseAsForeign();
        m_fills[part.section('/', -1)].push_back({column, row, row, "=" + children.front().second.toStdString()});
    } else if (isElement(reader, "si")) { // GDAL adds the pronunciation of a Japanese text to it
        QString whole;
        QString plain;
        for (const auto& [name, text] : childrenOf(reader)) {
            whole += text;
            plain += name == "rPh" ? QString() : text;
        }
        if (whole != plain)
            m_plainTexts[whole.toStdString()] = plain.toStdString();
    }
}

/// GDAL adds a comment to its cell's text, leaves the later rows of a merged cell empty, and counts several covered
/// cells as one.
void WorkbookParts::inspectOds(const QXmlStreamReader& reader) {
    if (isElement(reader, "table-row"))
        m_isRowShifted = false;
    else if (isElement(reader, "covered-table-cell") && attributeOf(reader, "number-columns-repeated").toInt() > 1)
        m_isRowShifted = true;
    else if (isElement(reader, "annotation") || attributeOf(reader, "number-rows-spanned").toInt() > 1 ||
             (m_isRowShifted && !attributeOf(reader, "value-type").isEmpty()))
        throw InputError(
            message("%1 has comments or merged cells, which GDAL misreads in an ODS. Save it as XLSX, and give that.",
                    m_source));
}

void WorkbookParts::complete(Sheet& sheet) const {
    for (Sheet::Row& row : sheet.rows)
        for (std::string& cell : row.cells)
            if (const auto plain = m_plainTexts.find(cell); plain != m_plainTexts.end())
                cell = plain->second;
    const auto lookUp = [](const auto& map, const QString& key) {
        const auto found = map.find(key);
        return found == map.end() ? decltype(found->second)() : found->second;
    };
    const auto rowOf = [&](long long number) {
        return std::partition_point(sheet.rows.begin(), sheet.rows.end(),
                                    [&](const Sheet::Row& row) { return row.number < number; });
    };
    for (const Fill& fill :
         lookUp(m_fills, lookUp(m_partOfLink, lookUp(m_linkOfSheet, QString::fromStdString(sheet.name))))) {
        const auto first = rowOf(fill.firstRow);
        for (auto row = first; fill.column > 0 && row < rowOf(fill.lastRow + 1); ++row) {
            row->cells.resize(std::max(row->cells.size(), fill.column));
            if (std::string& cell = row->cells[fill.column - 1]; cell.empty())
                cell = fill.text.empty() ? first->cells[fill.column - 1] : fill.text;
        }
    }
}

} // namespace earthreturn
