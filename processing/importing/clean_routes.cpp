#include "processing/importing/clean_routes.h"

#include "core/model/study.h"
#include "core/topology/joining.h"
#include "processing/language.h"

#include <set>

namespace earthreturn {
namespace {

constexpr double longestSpan = 3000;       // m between towers; the longest ever built are a little over 5 km
constexpr double longestDrawnLeg = 50'000; // m

void flagLongSpans(ImportedLine& line, Plane plane) {
    for (std::size_t k = 1; k < line.points.size() && line.notes.size() < 10; ++k) {
        const double span = plane.groundScale(line.points[k]) * norm(line.points[k] - line.points[k - 1]);
        const Point before = line.points[k - 1] - line.points[k - std::min<std::size_t>(k, 2)];
        const Point step = line.points[k] - line.points[k - 1];
        const bool doublesBack =
            norm(step) > 1.5 * norm(before) && dot(before, step) < -0.8 * norm(before) * norm(step);
        if (!line.towers.empty() && (span > longestSpan || doublesBack))
            line.notes.push_back(
                message("“%1”: the span from “%2” to “%3” is %4 km. Check the coordinates and the order.", line.name,
                        line.towers[k - 1], line.towers[k], span / 1e3));
        else if (span > longestDrawnLeg)
            line.notes.push_back(
                message("“%1” runs straight for %2 km. Check for a stray vertex.", line.name, span / 1e3));
    }
}

/// "007" is a label, and "12.500" may be thousands. Both stay text.
bool isPlainNumber(const std::string& key, const std::string& text) {
    bool parses = false;
    const double value = qs(text).toDouble(&parses);
    return isQuantityKey(key) ? parses && unmistakable(text, DecimalMark::Point) == text
                              : QString::number(value, 'g', 15) == qs(text);
}

/// Pieces that nearly meet stay separate lines, and nothing else would tell.
void flagGaps(Imported& imported, Plane plane) {
    std::vector<Route> routes;
    std::vector<Drawn> drawn;
    routes.reserve(imported.lines.size());
    for (const ImportedLine& line : imported.lines)
        drawn.push_back({&routes.emplace_back(line.points, plane), &line.points});
    const double joinGap = Settings().joinGap;
    const std::vector<Joint> joints = findJoints(drawn, joinGap, [](Place, Place) { return JointKind::Touching; });
    if (const auto gaps =
            std::count_if(joints.begin(), joints.end(), [](const Joint& own) { return own.bridgesGap(); });
        gaps > 0)
        imported.remarks.push_back(message("At %1 places a line ends within %2 m of another without touching it. An "
                                           "assessment joins them, and lists each place.",
                                           gaps, joinGap));
}

} // namespace

void tidy(Imported& imported, const StudyPlane& plane) {
    std::vector<ImportedLine> lines;
    std::vector<Fragment> fragments;
    std::vector<const ImportedLine*> owners;
    for (ImportedLine& line : imported.lines) {
        plane.fromDegrees(line.points);
        std::string identity = "=" + line.name;
        for (const auto& [key, text] : line.attributes)
            identity.append("\n").append(key).append("=").append(text);
        if (!line.towers.empty()) {
            lines.push_back(line);
        } else {
            fragments.push_back({line.points, {identity}});
            owners.push_back(&line);
        }
    }
    std::size_t duplicates = 0;
    for (const Circuit& circuit : joinFragments(fragments)) {
        lines.push_back(*owners[circuit.fragments.front()]);
        lines.back().points = circuit.points;
        duplicates += circuit.duplicates;
    }
    const std::size_t specks = std::erase_if(
        lines, [](const ImportedLine& line) { return norm(boxOf(line.points).high - boxOf(line.points).low) < 0.1; });
    if (duplicates + specks > 0)
        imported.remarks.push_back(
            message("%1 lines were copies of others, or under 10 cm long, and are left out.", duplicates + specks));
    for (ImportedLine& line : lines) {
        flagLongSpans(line, plane.plane());
        imported.remarks.insert(imported.remarks.end(), line.notes.begin(), line.notes.end());
    }
    imported.lines = std::move(lines);
    flagGaps(imported, plane.plane());
}

std::vector<std::string> summaryOf(const std::vector<ImportedLine>& lines, Plane plane) {
    constexpr std::size_t mostListed = 12;
    double total = 0;
    std::map<std::string, double> byVoltage; // as it is written, since only an assessment judges the cells
    for (const ImportedLine& line : lines) {
        const double length = Route(line.points, plane).length() / 1e3;
        total += length;
        for (const std::string key : {"kv", "voltage"})
            if (line.attributes.contains(key))
                byVoltage[key + "=" + line.attributes.at(key)] += length;
    }
    std::vector<std::string> sentences{message("Lines imported: %1, %2 km.", lines.size(), total)};
    for (auto level = byVoltage.begin(); level != byVoltage.end() && sentences.size() <= mostListed; ++level)
        sentences.push_back(message("  “%1”: %2 km", level->first, level->second));
    return sentences;
}

ResultTable listedTowersTable(const std::vector<ImportedLine>& lines) {
    using Row = std::pair<const ImportedLine*, std::size_t>;
    std::vector<Row> towers;
    for (const ImportedLine& line : lines)
        for (std::size_t k = 0; k < line.towers.size(); ++k)
            towers.emplace_back(&line, k);
    if (towers.empty())
        throw InputError(message("TOWERS: the file has drawn lines, and no list of towers. Leave TOWERS out."));
    return TableOf<Row>("towers")
        .shape(Shape::Point, [](const Row& row) { return geometryOf(row.first->points[row.second]); })
        .field("line", [](const Row& row) { return row.first->name; })
        .field("number", [](const Row& row) { return row.first->towers[row.second]; })
        .filledWith(towers);
}

ResultTable importedTable(const std::vector<ImportedLine>& lines, Plane plane) {
    TableOf<ImportedLine> table("imported");
    table.shape(Shape::Line, [](const ImportedLine& line) { return geometryOf(line.points); })
        .field("name", &ImportedLine::name)
        .field("length_km", [&](const ImportedLine& line) { return Route(line.points, plane).length() / 1e3; })
        .field("note", [](const ImportedLine& line) { return joined(line.notes, "\n"); });
    std::map<std::string, bool> isNumeric;
    for (const ImportedLine& line : lines)
        for (const auto& [key, text] : line.attributes)
            isNumeric.try_emplace(key, true).first->second &= isPlainNumber(key, text);
    for (const auto& [key, numeric] : isNumeric) {
        const std::string field =
            std::set<std::string>{"name", "length_km", "note", "fid", "geom"}.contains(key) ? key + "_file" : key;
        const auto text = [key = key](const ImportedLine& line) {
            return line.attributes.contains(key) ? std::optional(line.attributes.at(key)) : std::nullopt;
        };
        if (numeric)
            table.field(field.c_str(), [text](const ImportedLine& line) {
                return text(line) ? std::optional(qs(*text(line)).toDouble()) : std::nullopt;
            });
        else
            table.field(field.c_str(), text);
    }
    return table.filledWith(lines);
}

} // namespace earthreturn
