#include "processing/reading/workbook_copy.h"

#include "core/base/errors.h"
#include "core/base/text.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QXmlStreamReader>
#include <cpl_conv.h>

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

/// Latin-1 leaves every other byte as it is.
QByteArray withEachReplaced(const QByteArray& xml, const QRegularExpression& pattern, const char* replacement) {
    return QString::fromLatin1(xml).replace(pattern, replacement).toLatin1();
}

/// Scripts store no result with a formula, and GDAL would give an empty cell. As text, it is refused where it is used.
QByteArray mendedXlsx(const QByteArray& xml) {
    static const QRegularExpression withoutResult(
        R"(<c\b(?![^>]*\bt="str"[^>]*>\s*<f[^<]*(?:</f>)?\s*<v)(?:[^>]*?(\sr="\w+"))?[^>]*(?<!/)>\s*)"
        R"(<f\b[^>]*?(?:/>|>([^<]*)</f>)\s*(?:<v\s*/>|<v>\s*</v>)?\s*</c>)");
    return xml.contains("<f>") || xml.contains("<f ")
               ? withEachReplaced(xml, withoutResult, R"(<c\1 t="inlineStr"><is><t>=\2</t></is></c>)")
               : xml;
}

/// GDAL would add a comment to its cell's text, and move the cells behind several merged ones to the left.
QByteArray mendedOds(const QByteArray& xml) {
    static const QRegularExpression comment(R"((?s)<office:annotation[\s>].*?</office:annotation>)");
    static const QRegularExpression covered(
        R"((?s)<table:covered-table-cell(?:[^>]*?(\stable:number-columns-repeated="\d+"))?)"
        R"([^>]*?(?:/>|>.*?</table:covered-table-cell>))");
    return withEachReplaced(withEachReplaced(xml, comment, ""), covered, R"(<table:table-cell\1/>)");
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
        add(part, isXlsx ? mendedXlsx(xml) : mendedOds(xml));
    }
    return copy;
}

} // namespace earthreturn
