#include "processing/chapters/chapters.h"

#include "processing/report/overviews.h"
#include "processing/report/plain_words.h"

#include <QRegularExpression>

namespace earthreturn {
namespace {

constexpr std::size_t smallStudy = 30; // lines of one side, up to which all are listed

/// One line's inputs in words, by their origin.
struct Origins {
    std::string name;
    QStringList given{};
    QStringList computed{};
    QStringList typical{};
};

QString entryOf(const std::string& field, const RowView& line, const Wording& say) {
    const bool isText = line[field].text() != nullptr;
    const QString value = isText ? say.text(field, line.text(field)) : qs(formatNumber(line.number(field)));
    return (labelOf(field, say) + (isText ? ": " : " ") + value + " " + unitOf(field, say)).trimmed();
}

/// Returns the fields that it has dealt with.
std::set<std::string> addAssumed(const RowView& line, Origins& origins, const Wording& say) {
    std::set<std::string> fields;
    for (const std::string& entry : split(line.text("assumed"), ';')) {
        if (entry.empty())
            continue;
        const bool isDerived = entry.find(" (from ") != std::string::npos;
        (isDerived ? origins.computed : origins.typical) << plainAssumptions(entry, say, {});
        const std::string key = entry.substr(0, entry.find('='));
        fields.insert(key == "cable_type" ? "earthwire" : key.substr(key.rfind(' ') + 1)); // as in "power height_m"
    }
    return fields;
}

Origins originsOf(const RowView& line, const Digest& digest, const Wording& say) {
    Origins origins{line.text("name")};
    std::set<std::string> done = addAssumed(line, origins, say);
    const std::string faults = line.text("fault_by");
    if (faults == "curve" || faults == "levels" ||
        (faults.empty() && line.has("fault_a") && !done.contains("fault_a") && digest.hasInput("FAULT_CURVES"))) {
        (faults == "levels" ? origins.computed : origins.given)
            << (faults.empty() ? say(message("Fault current %1 A, or a curve with that peak"), line.number("fault_a"))
                               : entryOf("fault_by", line, say));
        done.insert("fault_a");
    }
    if (line.has("psopho_a") && done.contains("form_i") && done.insert("psopho_a").second)
        origins.computed << entryOf("psopho_a", line, say);
    if (line.text("soil") == resultOf(digest.tables, "soil")) // stated once for all
        done.insert("soil");
    if (line.text("circuit") != "pair")
        done.insert("balance_db");
    if (line.text("kind") == "metal_free")
        return {origins.name, {entryOf("kind", line, say)}};
    for (const std::string field :
         {"system",    "kind",       "kv",        "freq_hz",   "tower",     "phases",    "conductor",  "height_m",
          "earthwire", "bonding",    "footing",   "span_m",    "sag_m",     "towers",    "fault_a",    "clear_s",
          "load_a",    "fed_at",     "return_by", "wire_side", "feeding",   "every_km",  "knee_v",     "leak_s_km",
          "tracks",    "residual",   "psopho_a",  "form_u",    "harmonics", "transp_km", "circuit",    "ends",
          "test_v",    "balance_db", "wires",     "spacing_m", "untrans_m", "touched",   "earthed",    "trees",
          "earth_ohm", "earth_km",   "loop_ohm",  "diam_mm",   "wall_mm",   "coating",   "coat_ohmm2", "coat_mm",
          "rho_local", "post_m",     "post_ohm",  "screen",    "soil"})
        if (!done.contains(field) && line.has(field) && line[field] != Cell(""))
            origins.given << entryOf(field, line, say);
    return origins;
}

void addOrigins(Document& document, const QString& caption, const Selection& lines, const Digest& digest) {
    std::vector<Origins> rows;
    for (const RowView& line : lines)
        rows.push_back(originsOf(line, digest, document.say));
    TableOf<Origins> fields("origins");
    fields.field("name", &Origins::name);
    for (const auto& [field, member] :
         {std::pair{"given", &Origins::given}, {"computed", &Origins::computed}, {"typical", &Origins::typical}})
        fields.field(field, [&, entries = member](const Origins& row) {
            static const QRegularExpression beforeUnit(R"((?<=\d) (?=[^ ;]{1,4}(;|；|$)))");
            return document.say.list(row.*entries, true).replace(beforeUnit, "\u00a0").toStdString();
        });
    const ResultTable table = fields.filledWith(rows);
    document.table(caption, Selection(table), {"name", "given", "computed", "typical"});
}

/// All of a small study; of a large one, those that lead in some line's verdict.
Selection governingPower(const Digest& digest) {
    const Selection all(digest.tables, "power");
    std::set<const ResultTable::Row*> governing;
    for (const LineResult& line : digest.lines)
        for (const Selection& findings : {line.cases, leadersOf(line.findings.where("verdict", "fail"))})
            for (const RowView& finding : findings)
                for (const RowView& power : digest.powerOf(finding))
                    governing.insert(power.row);
    return all.where([&](const RowView& row) { return all.size() <= smallStudy || governing.contains(row.row); });
}

void addCurvesAndInfeeds(Document& document, const Digest& digest, const Selection& power) {
    const Wording& say = document.say;
    const Selection curves = Selection(digest.tables, "given_curves").where([&](const RowView& row) {
        return !power.like(row, {"power_id", "name"}).empty();
    });
    document.table(say(message("Given fault-current curves")), curves, {"name", "km", "start_a", "end_a"}, 300);
    document.table(
        say(message("Substations that feed the computed faults, as given")), Selection(digest.tables, "infeeds"),
        {"station", "kv", "ik3_a", "ik1_a", "rx", "r1_ohm", "x1_ohm", "r0_ohm", "x0_ohm", "radius_m", "assumed"}, 200);
    if (!Selection(digest.tables, "infeeds").empty())
        document.note(say(message("Where a fault of two phases to earth returns more current than a fault of one, that "
                                  "current counts. It can exceed the earth-fault level.")));
    document.table(say(message("Transformers and feeders")), Selection(digest.tables, "equipment"),
                   {"kind", "line", "km", "kv", "ik1_a", "to_kv", "xt_ohm"}, 200);
}

void addBuilding(Document& document, const Digest& digest, const Selection& power) {
    const Wording& say = document.say;
    const Selection stretches = Selection(digest.tables, "construction").where([&](const RowView& row) {
        return row.text("side") != "power" || !power.where("power_id", row["line_id"]).empty();
    });
    document.table(say(message("Lines that change along their length. The tables above give their longest stretch")),
                   stretches,
                   {"line", "from_km", "to_km", "kind", "height_m", "type", "phases", "earthwire", "bonding", "screen",
                    "fault_a", "sharing"},
                   120);
    const Selection used(digest.tables, "used_types");
    const ResultTable types = TableOf<RowView>("types")
                                  .field("type", textIn("type"))
                                  .field("origin", textIn("origin"))
                                  .field("figures",
                                         [&](const RowView& row) {
                                             return say.list(say(row.text("detail")).split('\n'), true).toStdString();
                                         })
                                  .filledWith(used);
    document.table(say(message("The catalogue's figures. A wire's place is its offset and its height, before the "
                               "line's own height is applied")),
                   Selection(types), {"type", "origin", "figures"}, 60);
    const Selection joints(digest.tables, "joints");
    for (const RowView& summary : Selection(digest.tables, "run").where("group", "joints"))
        document.note(say.sentence(summary.text("value")));
    Selection doubtful;
    for (const char* status : {"undecided", "guessed"})
        for (const RowView& row : joints.where("status", status))
            doubtful.push_back(row);
    document.table(say(message("Joints that are not certain")), doubtful,
                   {"status", "reason", "first", "first_km", "second", "second_km", "gap_m"}, 20);
}

/// A sentence with a list below it.
QString inOneLine(const QString& text, const Wording& say) {
    const QStringList lines = text.split('\n');
    return say.run({lines.front(), say.list(lines.mid(1), true)}).simplified();
}

QString settingsIn(const Digest& digest, const Wording& say) {
    static const std::vector<std::pair<const char*, const char*>> shown{
        {"METHOD", ""},         {"OUTAGES", ""},         {"FREQUENCY", "Hz"},       {"FAULT_CURRENT", "A"},
        {"CLEARING_TIME", "s"}, {"POWER_HEIGHT", "m"},   {"TELECOM_HEIGHT", "m"},   {"TELECOM_SCREEN", ""},
        {"JOIN_GAP", "m"},      {"MAX_PATH", "km"},      {"MAX_SEPARATION", "m"},   {"PARALLEL_TOLERANCE", "%"},
        {"OBLIQUE_RATIO", ""},  {"CROSSING_WIDTH", "m"}, {"EXPOSURE_LENGTH", "km"}, {"LINE_KIND", ""},
        {"ZONE_LINE", ""},      {"EXCLUDE", ""},         {"MAX_LINES", ""},         {"EFFORT", ""}};
    QStringList entries;
    for (const auto& [key, unit] : shown) {
        const std::string value = digest.setting(key);
        QStringList words;
        for (const std::string& word : split(value, ','))
            words << say.text("kind", word);
        if (!value.empty())
            entries << (say(*termFor("parameter", key)) + ": " +
                        (value.find('=') == std::string::npos ? say.list(words) : plainAssumptions(value, say, {})) +
                        " " + unit)
                           .trimmed();
    }
    return say.list(entries, true);
}

} // namespace

void addInputs(Document& document, const Digest& digest) {
    const Wording& say = document.say;
    const Selection power = governingPower(digest);
    const std::string soil = resultOf(digest.tables, "soil");
    document.chapter(say(message("Inputs and their origin")));
    document.paragraph(say.run({say(message("A given value comes from the layers, the line data or the settings. A "
                                            "typical one is from no standard, and should be confirmed.")),
                                resultOf(digest.tables, "soil_given") == "yes"
                                    ? say(message("Soil, where no map gives another: %1 Ω·m, as given."), soil)
                                    : say(message("Soil, where no map gives another: %1 Ω·m, assumed."), soil),
                                digest.tables.contains("workings")
                                    ? QString()
                                    : say(message("This study was stored without its curves, its railways' feeding and "
                                                  "the steps of its calculations. Run it again to show them."))}));
    document.section(say(message("Power lines and railways")));
    if (power.size() < Selection(digest.tables, "power").size())
        document.paragraph(
            say(message("Only the circuits that lead in some line's verdict are listed. The workbook has all.")));
    addOrigins(document, say(message("Inputs of the power lines and railways")), power, digest);
    addCurvesAndInfeeds(document, digest, power);
    const bool hasMetalwork =
        std::any_of(digest.lines.begin(), digest.lines.end(), std::mem_fn(&LineResult::isMetalwork));
    document.section(say(hasMetalwork ? message("Telecom lines, pipelines and fences") : message("Telecom lines")));
    addOrigins(document, say(message("Inputs of the lines that are assessed")), Selection(digest.tables, "telecom"),
               digest);
    document.table(say(message("Fittings that are there already")), Selection(digest.tables, "fittings"),
                   {"line", "km", "kind", "earth_ohm"}, 120);
    document.section(say(message("Construction and joints")));
    addBuilding(document, digest, power);
    document.section(say(message("Limits and settings")));
    document.table(say(message("The limits of “%1”. Check against the edition in force"),
                       say.text("kind", resultOf(digest.tables, "limits"))),
                   Selection(digest.tables, "limits"), {"effect", "up_to_s", "allowed", "unit", "confirmed", "remark"});
    document.note(settingsIn(digest, say));
    for (const RowView& remark : Selection(digest.tables, "run").where("group", "remark").where("item", "inventory"))
        document.note(inOneLine(statementOf(remark.text("value"), say), say));
}

} // namespace earthreturn
