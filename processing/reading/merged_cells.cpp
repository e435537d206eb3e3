#include "processing/reading/merged_cells.h"

#include "processing/reading/virtual_files.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace earthreturn {
namespace {

/// The `wanted` attribute of the first element whose attribute `key` is `value`. Prefixes do not count.
QString lookUp(const QByteArray& xml, const char* key, const QString& value, const char* wanted) {
    for (QXmlStreamReader reader(xml); !reader.atEnd();) {
        if (reader.readNext() != QXmlStreamReader::StartElement || reader.attributes().value(key) != value)
            continue;
        for (const QXmlStreamAttribute& attribute : reader.attributes())
            if (attribute.name() == QLatin1String(wanted))
                return attribute.value().toString();
    }
    return {};
}

} // namespace

void fillMergedCells(const QString& workbook, Sheet& sheet) {
    const auto part = [&](const QString& name) {
        return readBytes("/vsizip/{" + workbook + "}" + (name.startsWith('/') ? name : "/xl/" + name), 1 << 28);
    };
    const QString id = lookUp(part("workbook.xml"), "name", QString::fromStdString(sheet.name), "id");
    const QByteArray xml =
        id.isEmpty() ? QByteArray() : part(lookUp(part("_rels/workbook.xml.rels"), "Id", id, "Target"));
    static const QRegularExpression range(R"(mergeCell ref=["']([A-Z]{1,3})(\d+):[A-Z]+(\d+))");
    const int start = xml.indexOf("mergeCell ");
    const auto rowOf = [&](long long number) {
        return std::partition_point(sheet.rows.begin(), sheet.rows.end(),
                                    [&](const Sheet::Row& row) { return row.number < number; });
    };
    for (auto matches = range.globalMatch(start < 0 ? QString() : QString(xml.mid(start))); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        std::size_t column = 0;
        for (const QChar letter : match.captured(1))
            column = 26 * column + letter.unicode() - 'A' + 1;
        const auto first = rowOf(match.captured(2).toLongLong());
        for (auto row = first; row < rowOf(match.captured(3).toLongLong() + 1); ++row)
            if (column <= row->cells.size() && row->cells[column - 1].empty())
                row->cells[column - 1] = first->cells[column - 1];
    }
}

} // namespace earthreturn
