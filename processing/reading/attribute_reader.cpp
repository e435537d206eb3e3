#include "processing/reading/attribute_reader.h"

#include "processing/language.h"

#include <QJsonDocument>
#include <QRegularExpression>
#include <QTextDocumentFragment>
#include <qgshstoreutils.h>

namespace earthreturn {
namespace {

using Cells = std::vector<RawFeature::Cell>;

/// A feature's geometry gives its place, whatever these say.
constexpr std::string_view placeKeys = "longitude latitude easting northing x y km";

std::string plainText(QString html) {
    static const QRegularExpression tag("<[^>]*>");
    html.remove(tag);
    return (html.contains('&') ? QTextDocumentFragment::fromHtml(html).toPlainText() : html).simplified().toStdString();
}

/// From rows of a name and a value, from a row of names over one of values, or from lines such as "Voltage: 400".
Cells cellsOfBalloon(const QString& html) {
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression rowStart("<tr[^>]*>", anyCase);
    static const QRegularExpression cellStart("<t[dh](?: [^>]*)?>", anyCase);
    static const QRegularExpression lineEnd("<br[^>]*>|</p>|</li>|</div>|\n", anyCase);
    static const QRegularExpression statement("^([^:=：]{1,40})[:=：](?!//)(.+)$");
    std::vector<QStringList> rows;
    for (const QString& row : html.split(rowStart).mid(1))
        if (const QStringList own = row.split(cellStart).mid(1); own.size() > 1)
            rows.push_back(own);
    Cells cells;
    const bool headsColumns =
        rows.size() == 2 && rows[0].size() == rows[1].size() &&
        std::none_of(rows[0].begin(), rows[0].end(), [](const QString& cell) { return isDigit(plainText(cell)[0]); }) &&
        (rows[0].size() > 2 || (rows[0][1].contains("</th>", Qt::CaseInsensitive)));
    for (int k = 0; headsColumns && k < rows[0].size(); ++k)
        cells.push_back({plainText(rows[0][k]), plainText(rows[1][k])});
    for (const QStringList& row : headsColumns ? std::vector<QStringList>() : rows)
        for (int k = 0; k + 1 < row.size(); k += 2)
            cells.push_back({replaced(replaced(plainText(row[k]), "：", ""), ":", ""), plainText(row[k + 1])});
    for (const QString& line : rows.empty() ? html.split(lineEnd) : QStringList())
        if (const QRegularExpressionMatch match = statement.match(qs(plainText(line))); match.hasMatch())
            cells.push_back({trimmed(match.captured(1).toStdString()), match.captured(2).toStdString()});
    return cells;
}

void unpack(Cells& cells) {
    Cells more;
    for (RawFeature::Cell& cell : cells) {
        if (cell.field == "other_tags" || cell.field == "all_tags") {
            const QString packed = qs(std::exchange(cell.text, {}));
            const QVariantMap tags = packed.startsWith('{')
                                         ? QJsonDocument::fromJson(packed.toUtf8()).toVariant().toMap()
                                         : QgsHstoreUtils::parse(packed);
            for (auto tag = tags.begin(); tag != tags.end(); ++tag)
                more.push_back({tag.key().toStdString(), tag->toString().toStdString()});
        } else if (cell.field == "description" || cell.field == "Description" || cell.field == "PopupInfo") {
            const Cells own = cellsOfBalloon(qs(cell.text));
            more.insert(more.end(), own.begin(), own.end());
            cell.text = own.empty() || cell.text.find('<') == std::string::npos ? plainText(qs(cell.text)) : "";
        }
    }
    cells.insert(cells.end(), more.begin(), more.end());
}

} // namespace

AttributeReader::AttributeReader(const FeatureSource& source, const FieldMap& mapped,
                                 std::shared_ptr<ColumnAccount> account)
    : m_account(std::move(account)), m_isOpenStreetMap(source.isOpenStreetMap) {
    std::vector<std::string> names;
    for (const QString& name : source.fields)
        m_account->column(names.emplace_back(name.toStdString()));
    const bool packsFields = std::any_of(names.begin(), names.end(), [](const std::string& name) {
        return isAmong(name, "other_tags all_tags description Description PopupInfo");
    });
    m_mapped = packsFields ? mapped : mapped.within(names);
}

Record AttributeReader::recordOf(RawFeature& feature) {
    unpack(feature.cells);
    Record record(message("%1, feature %2", m_account->place(), feature.id));
    std::vector<std::pair<const RawFeature::Cell*, const Field*>> synonyms;
    const auto take = [&](const RawFeature::Cell& cell, const Field& field) {
        record.set(field.heading, cell.field, cell.text, cell.isNumber ? DecimalMark::Point : DecimalMark::Unknown,
                   field.column);
    };
    for (const RawFeature::Cell& cell : feature.cells) {
        const auto [entry, isNew] = m_fields.try_emplace(cell.field);
        Field& field = entry->second;
        if (isNew) {
            field.heading = m_mapped.headingOf(cell.field);
            if (m_isOpenStreetMap && cell.field == "voltage" && field.heading.unit.empty())
                field.heading.unit = "V";
            field.column = m_account->column(cell.field);
            field.goesFirst = field.heading.key == keyword(cell.field) || m_mapped.maps(field.heading.key);
        }
        if (saysNoData(cell.text) || (isQuantityKey(field.heading.key) && isNoDataCode(cell.text)))
            field.codes += isQuantityKey(field.heading.key) ? 1 : 0;
        else if (field.goesFirst)
            take(cell, field);
        else
            synonyms.emplace_back(&cell, &field);
    }
    const std::size_t firstSynonym = record.cells().size();
    for (const auto& [cell, field] : synonyms) {
        const Record::Cell* rival = record.find(field->heading.key);
        if (rival && isQuantityKey(field->heading.key) && !isAmong(field->heading.key, placeKeys) &&
            rival >= record.cells().data() + firstSynonym && hasDigit(cell->text) && rival->text != trimmed(cell->text))
            throw InputError(message("%1: the columns “%2” and “%3” could both give %4, and they differ. Map the one "
                                     "that counts, as in “%5”.",
                                     record.place(), rival->field, cell->field, rival->heading.key,
                                     rival->heading.key + "," + cell->field));
        take(*cell, *field);
    }
    record.takeUnitCells();
    return record;
}

void AttributeReader::conclude(Reading& reading) const {
    for (const auto& [name, field] : m_fields)
        if (field.codes > 0)
            reading.remark(message("%1, field “%2”: cells that say “no data” count as empty: %3.", m_account->place(),
                                   name, field.codes));
}

bool isOrnament(const Record& record) {
    if (!record.has("entityhandle") && !record.has("subclasses") && !record.has("paperspace"))
        return false;
    const QString entity = qs(record.text("subclasses"));
    return entity.endsWith("AcDbCircle") || entity.contains("Dimension") || entity.contains("Leader") ||
           record.text("paperspace") == "1";
}

bool isWantedAs(std::string_view key, const Record& record, bool ofWholeMap) {
    const auto says = [&](const char* tag, std::string_view values) { return isAmong(record.text(tag), values); };
    if (key.starts_with("POWER") || key.starts_with("MORE_POWER") || key == "INPUT") {
        const auto has = [&](const char* tag) { return record.has(tag); };
        constexpr std::array others{"highway", "waterway", "barrier", "aerialway", "building", "boundary"};
        constexpr std::array ours{"power", "railway", "electrified", "kv", "voltage", "system", "fault_a"};
        if (!ofWholeMap)
            return key == "INPUT" || std::any_of(ours.begin(), ours.end(), has) || !record.has("osm_id") ||
                   std::none_of(others.begin(), others.end(), has);
        return says("power", "line minor_line cable minor_cable") ||
               says("railway", "rail light_rail subway tram narrow_gauge monorail funicular");
    }
    if (!ofWholeMap)
        return true;
    if (key == "TELECOM")
        return says("communication", "line cable") || says("telecom", "line cable") || says("man_made", "pipeline");
    if (key == "SCREENS" || key == "FITTINGS")
        return key == "FITTINGS" ? says("pipeline", "valve") : says("man_made", "pipeline") || says("railway", "rail");
    if (key == "SUBSTATIONS" || key == "TOWERS")
        return says("power", key == "TOWERS" ? "tower pole portal" : "substation");
    return key == "EXCHANGES" ? says("telecom", "exchange") : key != "NETWORK" || record.has("highway");
}

} // namespace earthreturn
