#include "processing/reading/workbook_copy.h"

#include "core/base/errors.h"
#include "core/base/text.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QXmlStreamReader>
#include <cpl_conv.h>
#include <map>

namespace earthreturn {
namespace {

constexpr long long largestPart = 200 << 20; // bytes, unpacked; GDAL loads a whole sheet at once

/// GDAL knows an XLSX by a sheet in the first 2 kB of this list, where LibreOffice may name other parts.
constexpr const char* shortPartList = R"(<Types><Default Extension="xml" ContentType="application/)"
                                      R"(vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"/></Types>)";

/// GDAL reads as far as a damage, and says nothing of it.
bool isWellFormed(const QByteArray& xml, const Progress& progress) {
    constexpr int tokensBetweenChecks = 1 << 16;
    QXmlStreamReader reader(xml);
    reader.setNamespaceProcessing(false);
    for (int count = 0; !reader.atEnd(); reader.readNext())
        if (count++ % tokensBetweenChecks == 0)
            progress.check();
    return !reader.hasError();
}

QString mendedXlsx(QString xml) {
    if (xml.contains(R"(xmlns:x="http://schemas.openxmlformats.org/spreadsheetml)")) // GDAL knows no prefixes
        xml.replace("<x:", "<").replace("</x:", "</");
    // GDAL would add the pronunciation of a Japanese text to it.
    static const QRegularExpression pronunciation(R"((?s)<rPh\s.*?</rPh>)");
    // Scripts store no result with a formula, which GDAL gives as an empty cell. As text, it is refused as a number.
    static const QRegularExpression withoutResult(
        R"(<c\b(?![^>]*\bt="str"[^>]*>\s*<f[^<]*(?:</f>)?\s*<v)(?:[^>]*?(\sr="\w+"))?[^>]*(?<!/)>\s*)"
        R"(<f\b[^>]*?(?:/>|>([^<]*)</f>)\s*(?:<v\s*/>|<v>\s*</v>)?\s*</c>)");
    return xml.remove(pronunciation).replace(withoutResult, R"(<c\1 t="inlineStr"><is><t>=\2</t></is></c>)");
}

/// Of an ODS cell, such as "columns-repeated"; 1 where it gives none.
int countIn(const QString& attributes, const QString& name) {
    return attributes.contains(name) ? attributes.section(name + "=\"", 1).section('"', 0, 0).toInt() : 1;
}

/// A cell that is merged over several rows stands in each. GDAL would leave the others empty, or move their neighbours.
QString unmerged(const QString& xml) {
    static const QRegularExpression rowOrCell(
        R"((?s)<table:table-row[\s>]|<table:((?:covered-)?table-cell)([^>]*?)(?:/>|>.*?</table:\1>))");
    const QString blanks = R"(<table:table-cell table:number-columns-repeated="%1"/>)";
    QString result;
    std::map<long long, QString> merged; // by column, the cell that reaches down
    long long column = 0;
    int copied = 0;
    for (auto matches = rowOrCell.globalMatch(xml); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        const QString attributes = match.captured(2);
        const long long end =
            match.capturedLength(1) == 0 ? 0 : column + std::max(1, countIn(attributes, "columns-repeated"));
        if (match.captured(1).startsWith("covered")) {
            result += xml.mid(copied, match.capturedStart() - copied);
            copied = static_cast<int>(match.capturedEnd());
            for (auto above = merged.lower_bound(column); above != merged.end() && above->first < end; ++above) {
                result += (above->first > column ? blanks.arg(above->first - column) : QString()) + above->second;
                column = above->first + 1;
            }
            result += end > column ? blanks.arg(end - column) : QString();
        } else if (end > 0) {
            merged.erase(merged.lower_bound(column),
                         merged.lower_bound(std::max(end, column + countIn(attributes, "columns-spanned"))));
            if (countIn(attributes, "rows-spanned") > 1 && end == column + 1)
                merged[column] = match.captured();
        }
        column = end;
    }
    return result + xml.mid(copied);
}

QString mendedOds(QString xml) {
    static const QRegularExpression comment(R"((?s)<office:annotation[\s>].*?</office:annotation>)");
    xml.remove(comment); // GDAL would add it to its cell's text
    return xml.contains("<table:covered-") ? unmerged(xml) : xml;
}

} // namespace

QString copyForGdal(const QString& path, const std::string& source, const MemoryFolder& folder,
                    const Progress& progress) {
    const QString inside = "/vsizip/{" + QFileInfo(path).absoluteFilePath() + "}";
    const QStringList parts = listBelow(inside);
    const bool isXlsx = parts.contains("xl/workbook.xml");
    if (!isXlsx && !parts.contains("content.xml"))
        return path;

    QString copy = folder.path() + (isXlsx ? "/workbook.xlsx" : "/workbook.ods");
    const std::unique_ptr<void, decltype(&CPLCloseZip)> zip(CPLCreateZip(copy.toUtf8(), nullptr), CPLCloseZip);
    const auto add = [&](const QString& name, const QByteArray& bytes) {
        if (CPLCreateFileInZip(zip.get(), name.toUtf8(), nullptr) != CE_None ||
            CPLWriteFileInZip(zip.get(), bytes.constData(), static_cast<int>(bytes.size())) != CE_None ||
            CPLCloseFileInZip(zip.get()) != CE_None)
            throw std::bad_alloc();
    };
    if (isXlsx)
        add("[Content_Types].xml", shortPartList);
    static const QRegularExpression needed(R"(^(xl/.*\.(xml|rels)|content\.xml)$)");
    for (const QString& part : parts.filter(needed)) {
        const long long size = sizeOf(inside + "/" + part);
        if (size > largestPart)
            throw InputError(
                message("%1 has %2 MB; the limit is %3 MB. Split it.", source, size >> 20, largestPart >> 20));
        CPLErrorReset();
        const QByteArray xml = readBytes(inside + "/" + part, largestPart);
        if (CPLGetLastErrorType() == CE_Failure || xml.size() != size || (size > 0 && !isWellFormed(xml, progress)))
            throw InputError(message("%1 is damaged, so rows may be missing. Get a whole copy of it.", source));
        // Latin-1 leaves the bytes of any encoding as they are.
        add(part, (isXlsx ? mendedXlsx : mendedOds)(QString::fromLatin1(xml.constData(), xml.size())).toLatin1());
    }
    return copy;
}

} // namespace earthreturn
