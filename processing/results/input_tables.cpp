#include "processing/results/input_tables.h"

#include <QCryptographicHash>
#include <QDate>
#include <QFileInfo>

namespace earthreturn {
namespace {

template <typename Kind>
TableOf<Kind> lineTable(const char* name) {
    return TableOf<Kind>(name)
        .shape(Shape::Line, [](const Line& line) { return geometryOf(line.route.points()); })
        .field("name", &Line::name)
        .field("length_km", [](const Line& line) { return line.route.length() / 1e3; });
}

template <typename Kind>
TableOf<Kind>& withOrigin(TableOf<Kind>& table, const char* idField) {
    return table.field("screen", &Line::screen)
        .field(idField, [](const Line& line) { return line.featureIds.front(); })
        .field("features",
               [](const Line& line) {
                   std::vector<std::string> ids;
                   ids.reserve(line.featureIds.size());
                   for (const long long id : line.featureIds)
                       ids.push_back(std::to_string(id));
                   return joined(ids, " ");
               })
        .field("assumed", [](const Line& line) {
            std::vector<std::string> texts;
            for (const Assumption& assumption : line.assumed)
                if (assumption.bearing != 0 && std::count(texts.begin(), texts.end(), assumption.text) == 0)
                    texts.push_back(assumption.text);
            return joined(texts, "; ");
        });
}

void addChecksum(const std::string& key, const QString& path, std::vector<RunEntry>& entries) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    if (file.open(QIODevice::ReadOnly) && hash.addData(&file))
        entries.push_back(
            {"checksum", key + ": " + QFileInfo(path).fileName().toStdString(), hash.result().toHex().toStdString()});
}

} // namespace

ResultTable powerTable(const Study& study) {
    const auto ifAssessed = [](double PowerLine::*member, double factor = 1) {
        return [=](const PowerLine& line) {
            return line.notAssessed.empty() ? std::optional(factor * line.*member) : std::nullopt;
        };
    };
    TableOf<PowerLine> table = lineTable<PowerLine>("power");
    table
        .field("system",
               [](const PowerLine& line) { return line.notAssessed.empty() ? nameOf(systemNames, line.system) : "dc"; })
        .field("kv", ifAssessed(&PowerLine::voltage, 1e-3))
        .field("freq_hz", ifAssessed(&PowerLine::frequency))
        .field("height_m", ifAssessed(&PowerLine::height))
        .field("tower", [](const PowerLine& line) { return line.tower.name; })
        .field("earthwire", [](const PowerLine& line) { return line.earthWire ? line.earthWire->name : ""; })
        .field("fault_a", ifAssessed(&PowerLine::faultCurrent))
        .field("clear_s", ifAssessed(&PowerLine::clearingTime))
        .field("load_a", ifAssessed(&PowerLine::loadCurrent));
    return withOrigin(table, "power_id").filledWith(study.power);
}

ResultTable telecomTable(const Study& study) {
    TableOf<TelecomLine> table = lineTable<TelecomLine>("telecom");
    table.field("kind", [](const TelecomLine& line) { return nameOf(telecomKindNames, line.kind); })
        .field("height_m", &Line::height)
        .field("conductor", [](const TelecomLine& line) { return line.cable ? line.cable->name : line.wire.name; })
        .field("circuit", [](const TelecomLine& line) { return nameOf(circuitKindNames, line.circuit); })
        .field("ends", [](const TelecomLine& line) { return nameOf(endsNames, line.ends); })
        .field("test_v", &TelecomLine::testVoltage)
        .field("balance_db", &TelecomLine::balance);
    return withOrigin(table, "telecom_id").filledWith(study.telecom);
}

ResultTable limitsTable(const Limits& limits) {
    return TableOf<Limits::Row>("limits")
        .field("effect", &Limits::Row::effect)
        .field("up_to_s",
               [](const Limits::Row& row) { return row.upTo < infinity ? std::optional(row.upTo) : std::nullopt; })
        .field("allowed", &Limits::Row::allowed)
        .field("unit", &Limits::Row::unit)
        .field("confirmed", &Limits::Row::confirmed)
        .field("remark", &Limits::Row::remark)
        .filledWith(limits.rows);
}

ResultTable runTable(const Inputs& inputs, const PlacedStudy& placed, std::vector<RunEntry> results) {
    std::vector<RunEntry> entries = std::move(results);
    entries.insert(entries.end(), {{"result", "version", EARTHRETURN_VERSION},
                                   {"result", "date", QDate::currentDate().toString(Qt::ISODate).toStdString()},
                                   {"result", "limits", placed.study.limits.name},
                                   {"result", "soil", placed.study.soil.soils.front().describe()},
                                   {"result", "soil_given", placed.study.settings.soilGiven ? "yes" : "no"}});
    QVariantMap settings = inputs.values();
    for (const Inputs::Source& source : inputs.sources()) {
        settings.remove(QString::fromStdString(source.key));
        const QString path = source.location.path;
        addChecksum(source.key, path, entries);
        if (path.endsWith(".shp", Qt::CaseInsensitive))
            addChecksum(source.key, path.chopped(3) + "dbf", entries);
        // The file alone misses selections, unsaved edits and databases.
        if (const LayerSnapshot* layer = inputs.layer(source.key))
            entries.push_back({"checksum", message("%1: features as read", source.key), layer->checksum()});
    }
    for (auto setting = settings.begin(); setting != settings.end(); ++setting) {
        const QString text = setting->toString().isEmpty() ? setting->toStringList().join(", ") : setting->toString();
        entries.push_back({"setting", setting.key().toStdString(), text.toStdString()});
    }
    for (const std::string& remark : placed.remarks)
        entries.push_back({"remark", "", remark});
    return TableOf<RunEntry>("run")
        .field("group", &RunEntry::group)
        .field("item", &RunEntry::item)
        .field("value", &RunEntry::value)
        .filledWith(entries);
}

} // namespace earthreturn
