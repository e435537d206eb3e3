#include "processing/results/input_tables.h"

#include "core/base/sorting.h"

#include <QCryptographicHash>
#include <QDate>
#include <QFileInfo>
#include <set>

namespace earthreturn {
namespace {

/// The longest one.
template <typename Kind>
const auto& mainStretchOf(const Kind& line) {
    return *std::max_element(line.stretches.begin(), line.stretches.end(),
                             [](const Stretch& a, const Stretch& b) { return a.to - a.from < b.to - b.from; });
}

std::string earthWireOf(const PowerStretch& stretch) {
    return joined({stretch.earthWire ? stretch.earthWire->name : "",
                   stretch.continuityConductor ? stretch.continuityConductor->name : ""},
                  " + ");
}

/// Empty for a solid one, which is the rule.
std::string bondingOf(const PowerStretch& stretch) {
    return stretch.bonding == Bonding::Solid ? "" : nameOf(bondingNames, stretch.bonding);
}

std::string conductorOf(const TelecomStretch& stretch) {
    return stretch.cable ? stretch.cable->name : stretch.wire.name;
}

std::string buildOf(const TelecomStretch& stretch) {
    if (stretch.kind != TelecomKind::Pipeline)
        return conductorOf(stretch);
    const std::string size = message("%1 × %2 mm", 2e3 * stretch.wire.radius, 1e3 * stretch.wire.wall);
    return !stretch.isBuriedPipe() ? size : size + ", " + formatNumber(stretch.coating.resistance) + " Ω·m²";
}

/// A row of the table of stretches. One of the two kinds is null.
struct Built {
    const Line* line;
    const PowerStretch* power;
    const TelecomStretch* telecom;

    [[nodiscard]] const Stretch& stretch() const { return power ? static_cast<const Stretch&>(*power) : *telecom; }
};

/// Nothing for a typical value that bears on no effect.
std::optional<double> ifUsed(const Line& line, std::string_view key, std::optional<double> value) {
    const auto isIdle = [&](const Assumption& own) { return own.key() == key && own.bearing == 0; };
    return std::any_of(line.assumed.begin(), line.assumed.end(), isIdle) ? std::nullopt : value;
}

template <typename Value>
std::optional<Value> onlyIf(bool applies, Value value) {
    return applies ? std::optional(value) : std::nullopt;
}

/// Under the line, and that its return current spreads in.
std::string soilsOf(const Line& line, const Study& study) {
    constexpr std::size_t mostNamed = 6;
    std::set<std::size_t> soils(line.soils.soils.begin(), line.soils.soils.end());
    for (const SoilProfile& profile : line.returnSoils)
        soils.insert(profile.soils.begin(), profile.soils.end());
    std::vector<std::string> names;
    for (const std::size_t soil : soils)
        if (names.size() <= mostNamed)
            names.push_back(names.size() < mostNamed ? study.soil.soils[soil].describe() : "…");
    return joined(names, ", ");
}

void addRailwayFields(TableOf<PowerLine>& table) {
    using Row = const PowerLine&;
    const auto isRailway = [](Row line) { return line.system == System::Railway; };
    table
        .field("return_by", [=](Row line) { return onlyIf(isRailway(line), nameOf(returnPathNames, line.returnPath)); })
        .field("feeding", [=](Row line) { return onlyIf(isRailway(line), nameOf(feedingNames, line.feeding)); })
        .field("every_km",
               [](Row line) {
                   return onlyIf(line.returnPath >= ReturnPath::Booster && !line.placedTransformers,
                                 line.transformerSpacing / 1e3);
               })
        .field("knee_v", [](Row line) { return onlyIf(line.returnPath == ReturnPath::Booster, line.boosterKnee); })
        .field("leak_s_km", [=](Row line) { return onlyIf(isRailway(line), 1e3 * mainStretchOf(line).leakage); })
        .field("tracks", &PowerLine::tracks);
}

void addCurrentFields(TableOf<PowerLine>& table) {
    using Row = const PowerLine&;
    const auto hasSpectrum = [](Row line) { return line.disturbances.size() != 1; };
    table
        .field("fault_by",
               [](Row line) {
                   return onlyIf(line.notAssessed.empty(),
                                 mainStretchOf(line).isAllComputed() || !line.feederCurrents.empty() ? "levels"
                                 : line.followsCurve()                                               ? "curve"
                                                                                                     : "one_current");
               })
        .field("fed_at",
               [](Row line) {
                   std::vector<std::string> places;
                   places.reserve(line.substations.size());
                   for (const Substation& substation : line.substations)
                       places.push_back(formatNumber(std::round(substation.chainage) / 1e3));
                   return joined(places, ", ");
               })
        .field("residual",
               [](Row line) { return onlyIf(line.notAssessed.empty() && line.isThreePhase(), line.residual); })
        .field("psopho_a",
               [=](Row line) {
                   return hasSpectrum(line) ? std::nullopt : std::optional(line.disturbances[0].earthReturn);
               })
        .field("form_u",
               [=](Row line) {
                   return hasSpectrum(line) ? std::nullopt : std::optional(line.disturbances[0].voltageShare);
               })
        .field("harmonics", [](Row line) { return onlyIf(line.disturbances.size() > 1, line.disturbances.size()); })
        .field("transp_km", [](Row line) { return onlyIf(line.transposition > 0, line.transposition / 1e3); });
}

TableOf<TelecomLine>& withMetalworkFields(TableOf<TelecomLine>& table, const Catalogue& catalogue) {
    using Row = const TelecomLine&;

    return table
        .field("diam_mm", [](Row line) { return onlyIf(line.isPipeline(), 2e3 * mainStretchOf(line).wire.radius); })
        .field("wall_mm", [](Row line) { return onlyIf(line.isPipeline(), 1e3 * mainStretchOf(line).wire.wall); })
        .field("coating", [](Row line) { return onlyIf(line.isPipeline(), mainStretchOf(line).coating.name); })
        .field("coat_ohmm2",
               [](Row line) {
                   return onlyIf(mainStretchOf(line).isBuriedPipe() && mainStretchOf(line).coating.name.empty(),
                                 mainStretchOf(line).coating.resistance);
               })
        .field("coat_mm",
               [&](Row line) {
                   const Coating& own = mainStretchOf(line).coating;
                   const Coating* listed = catalogue.coatings.find(own.name);
                   return onlyIf(own.resistance > 0 && (!listed || *listed != own), 1e3 * own.thickness);
               })
        .field("rho_local", [](Row line) { return mainStretchOf(line).localResistivity; })
        .field("post_m", [](Row line) { return onlyIf(line.has(TelecomKind::Fence), mainStretchOf(line).postSpacing); })
        .field("post_ohm", [](Row line) { return mainStretchOf(line).postResistance; });
}

template <typename Kind>
TableOf<Kind> lineTable(const char* name) {
    return TableOf<Kind>(name)
        .shape(Shape::Line, [](const Line& line) { return geometryOf(line.route.points()); })
        .field("name", &Line::name)
        .field("length_km", [](const Line& line) { return line.route.length() / 1e3; });
}

template <typename Kind>
TableOf<Kind>& withOrigin(TableOf<Kind>& table, const char* idField) {
    return table.field("screen", [](const Kind& line) { return mainStretchOf(line).screen; })
        .field("stretches", [](const Kind& line) { return line.stretches.size(); })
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
    const auto ifAssessed = [](auto valueOf, double factor = 1) {
        return [=](const PowerLine& line) {
            return line.notAssessed.empty() ? std::optional(factor * std::invoke(valueOf, line)) : std::nullopt;
        };
    };
    TableOf<PowerLine> table = lineTable<PowerLine>("power");
    table
        .field("system",
               [](const PowerLine& line) { return line.notAssessed.empty() ? nameOf(systemNames, line.system) : "dc"; })
        .field("kv", ifAssessed(&PowerLine::voltage, 1e-3))
        .field("freq_hz", ifAssessed(&PowerLine::frequency))
        .field("height_m", ifAssessed([](const PowerLine& line) { return mainStretchOf(line).height; }))
        .field("tower", [](const PowerLine& line) { return mainStretchOf(line).tower.name; })
        .field("earthwire", [](const PowerLine& line) { return earthWireOf(mainStretchOf(line)); })
        .field("fault_a", ifAssessed([](const PowerLine& line) { return mainStretchOf(line).faultCurrent; }))
        .field("clear_s", ifAssessed(&PowerLine::clearingTime))
        .field("load_a", ifAssessed(&PowerLine::loadCurrent));
    withOrigin(table, "power_id")
        .field("soil", [&](const Line& line) { return soilsOf(line, study); })
        .field("footing", [](const PowerLine& line) { return ifUsed(line, "footing", mainStretchOf(line).footing); })
        .field("span_m",
               [](const PowerLine& line) {
                   return ifUsed(line, "span_m", onlyIf(mainStretchOf(line).span > 0, mainStretchOf(line).span));
               })
        .field("towers", [](const PowerLine& line) { return onlyIf(line.hasGivenTowers(), line.towers.size()); });
    addCurrentFields(table);
    addRailwayFields(table);
    table.field("phases", [](const PowerLine& line) { return mainStretchOf(line).phases; })
        .field("wire_side",
               [](const PowerLine& line) {
                   const PowerStretch& stretch = mainStretchOf(line);
                   return onlyIf(stretch.isSideKnown, wireSideNames[stretch.sideOffset(line.returnPath) < 0 ? 1 : 0]);
               })
        .field("bonding", [](const PowerLine& line) { return bondingOf(mainStretchOf(line)); })
        .field("sag_m",
               [](const PowerLine& line) { return onlyIf(mainStretchOf(line).sag > 0, mainStretchOf(line).sag); });
    return table.filledWith(study.power);
}

ResultTable telecomTable(const Study& study) {
    TableOf<TelecomLine> table = lineTable<TelecomLine>("telecom");
    table.field("kind", [](const TelecomLine& line) { return nameOf(telecomKindNames, mainStretchOf(line).kind); })
        .field("height_m", [](const TelecomLine& line) { return mainStretchOf(line).height; })
        .field("conductor", [](const TelecomLine& line) { return conductorOf(mainStretchOf(line)); })
        .field(
            "circuit",
            [](const TelecomLine& line) { return onlyIf(!line.isMetalwork(), nameOf(circuitKindNames, line.circuit)); })
        .field("ends", [](const TelecomLine& line) { return nameOf(endsNames, line.ends); })
        .field("test_v", &TelecomLine::testVoltage)
        .field("balance_db", [](const TelecomLine& line) { return onlyIf(!line.isMetalwork(), line.balance); });
    using Row = const TelecomLine&;
    const auto ofOpenWire = [](const char* key, double TelecomLine::*member) {
        return [=](Row line) { return ifUsed(line, key, onlyIf(line.has(TelecomKind::OpenWire), line.*member)); };
    };
    withOrigin(table, "telecom_id")
        .field("soil", [&](Row line) { return soilsOf(line, study); })
        .field("spacing_m", ofOpenWire("spacing_m", &TelecomLine::spacing))
        .field("untrans_m", ofOpenWire("untrans_m", &TelecomLine::untransposed))
        .field("wires", [](Row line) { return onlyIf(line.wiresGiven, line.wiresAt(mainStretchOf(line).from)); })
        .field("touched", [](Row line) { return onlyIf(line.has(TelecomKind::OpenWire), line.touchedWires); })
        .field("earthed", [](Row line) { return onlyIf(line.earthedWires > 0, line.earthedWires); })
        .field("trees", [](Row line) { return onlyIf(line.amongTrees, "yes"); })
        .field("earth_ohm",
               [](Row line) {
                   return ifUsed(line, "earth_ohm", onlyIf(line.hasSheath(), mainStretchOf(line).earthResistance));
               })
        .field("earth_km", [](Row line) { return line.earthSpacing ? kilometres(*line.earthSpacing) : std::nullopt; })
        .field("loop_ohm",
               [](Row line) { return onlyIf(line.circuit == CircuitKind::Telegraph, line.circuitImpedance); });
    return withMetalworkFields(table, study.catalogue).filledWith(study.telecom);
}

ResultTable constructionTable(const Study& study) {
    std::vector<Built> rows;
    for (const PowerLine& line : study.power)
        for (const PowerStretch& stretch : line.stretches)
            if (line.stretches.size() > 1 || !stretch.otherTracks.empty())
                rows.push_back({&line, &stretch, nullptr});
    for (const TelecomLine& line : study.telecom)
        for (const TelecomStretch& stretch : line.stretches)
            if (line.stretches.size() > 1)
                rows.push_back({&line, nullptr, &stretch});
    using Row = const Built&;
    const auto isRailway = [](Row row) { return row.power && !row.power->tower.withRole(WireRole::Rail).empty(); };
    return TableOf<Built>("construction")
        .field("side", [](Row row) { return row.power ? "power" : "telecom"; })
        .field("line", [](Row row) { return row.line->name; })
        .field("from_km", [](Row row) { return row.stretch().from / 1e3; })
        .field("to_km", [](Row row) { return row.stretch().to / 1e3; })
        .field("kind",
               [&](Row row) {
                   return row.telecom              ? nameOf(telecomKindNames, row.telecom->kind)
                          : isRailway(row)         ? "railway"
                          : row.power->underground ? "buried_cable"
                                                   : "overhead";
               })
        .field("height_m", [](Row row) { return row.stretch().height; })
        .field("screen", [](Row row) { return row.stretch().screen; })
        .field("type", [](Row row) { return row.power ? row.power->tower.name : buildOf(*row.telecom); })
        .field("earthwire", [](Row row) { return row.power ? earthWireOf(*row.power) : ""; })
        .field("fault_a", [](Row row) { return row.power ? std::optional(row.power->faultCurrent) : std::nullopt; })
        .field(
            "sharing",
            [&](Row row) { return isRailway(row) ? std::optional(1 + row.power->otherTracks.size()) : std::nullopt; })
        .field("tracks", [&](Row row) { return isRailway(row) ? std::optional(row.power->trains) : std::nullopt; })
        .field("line_id", [](Row row) { return row.line->featureIds.front(); })
        .field("phases", [](Row row) { return row.power ? row.power->phases : ""; })
        .field("bonding", [](Row row) { return row.power ? bondingOf(*row.power) : ""; })
        .filledWith(rows);
}

ResultTable fittingsTable(const Study& study) {
    struct Fitting {
        const TelecomLine* line;
        const char* kind;
        double chainage;
        std::optional<double> resistance{};
    };
    std::vector<Fitting> rows;
    for (const TelecomLine& line : study.telecom) {
        const auto first = std::ssize(rows);
        for (const double joint : line.isMetalwork() ? line.isolators : std::vector<double>())
            rows.push_back({&line, "insulating_joint", joint});
        for (const Electrode& earth : line.earths)
            rows.push_back({&line, line.isMetalwork() ? "ac_earth" : "sheath_earth", earth.chainage, earth.resistance});
        for (const double place : line.accessPoints)
            rows.push_back({&line, "access", place});
        sortStably(rows.begin() + first, rows.end(),
                   [](const Fitting& a, const Fitting& b) { return a.chainage < b.chainage; });
    }
    return TableOf<Fitting>("fittings")
        .shape(Shape::Point, [](const Fitting& own) { return geometryOf(own.line->route.at(own.chainage)); })
        .field("line", [](const Fitting& own) { return own.line->name; })
        .field("kind", &Fitting::kind)
        .field("km", [](const Fitting& own) { return own.chainage / 1e3; })
        .field("earth_ohm", &Fitting::resistance)
        .field("line_id", [](const Fitting& own) { return own.line->featureIds.front(); })
        .filledWith(rows);
}

ResultTable limitsTable(const Study& study) {
    std::vector<Limits::Row> rows = study.limits.rows;
    if (std::any_of(study.telecom.begin(), study.telecom.end(), std::mem_fn(&TelecomLine::isPipeline)))
        rows.insert(rows.end(), study.limits.pipeRows.begin(), study.limits.pipeRows.end());
    return TableOf<Limits::Row>("limits")
        .field("effect", &Limits::Row::effect)
        .field("up_to_s",
               [](const Limits::Row& row) { return row.upTo < infinity ? std::optional(row.upTo) : std::nullopt; })
        .field("allowed", &Limits::Row::allowed)
        .field("unit", &Limits::Row::unit)
        .field("confirmed", &Limits::Row::confirmed)
        .field("remark", &Limits::Row::remark)
        .filledWith(rows);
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
        if (source.key == "BASE_MAP") // it bears on no result, and may be huge
            continue;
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
    for (const std::string& remark : placed.allRemarks())
        entries.push_back({"remark", "", remark});
    return TableOf<RunEntry>("run")
        .field("group", &RunEntry::group)
        .field("item", &RunEntry::item)
        .field("value", &RunEntry::value)
        .filledWith(entries);
}

} // namespace earthreturn
