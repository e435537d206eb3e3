#include "core/tables/coordinates.h"

#include "core/tables/header.h"

#include <algorithm>
#include <set>

namespace earthreturn {
namespace {

std::vector<std::string> placeColumnsOf(const Sheet& sheet) {
    const std::vector<std::vector<std::string>> kinds{
        {"longitude", "latitude"}, {"easting", "northing"}, {"x", "y"}, {"coordinates"}};
    const auto isMapped = [&](const std::vector<std::string>& keys) {
        return sheet.mapped.maps(keys.front()) && hasColumns(sheet, keys);
    };
    auto found = std::find_if(kinds.begin(), kinds.end(), isMapped);
    if (found == kinds.end())
        found = std::find_if(kinds.begin(), kinds.end(), [&](const auto& keys) { return hasColumns(sheet, keys); });
    return found == kinds.end() ? std::vector<std::string>() : *found;
}

bool isOfLatitude(std::optional<Hemisphere> hemisphere) {
    return hemisphere == Hemisphere::North || hemisphere == Hemisphere::South;
}

std::optional<Angle> angleIn(const std::string& cell) {
    try {
        return parseAngle(cell, {});
    } catch (const InputError&) {
        return std::nullopt;
    }
}

/// As in "西经" or "Longitude (W)". "Lat (N+/S-)" names two, and so none.
std::optional<Hemisphere> hemisphereInHeading(const std::string& field) {
    std::set<Hemisphere> named;
    for (const std::string& word : wordsOf(replaced(field, "+", " ")))
        if (const std::optional<Hemisphere> own = hemisphereOf(word))
            named.insert(*own);
    return named.size() == 1 ? std::optional(*named.begin()) : std::nullopt;
}

const Record& firstWith(const std::vector<Record>& rows, const std::string& key) {
    const auto found = std::find_if(rows.begin(), rows.end(), [&](const Record& row) { return row.has(key); });
    return found == rows.end() ? rows.front() : *found;
}

double unpacked(double packed, const std::string& place) {
    const double minutes = 100 * std::fmod(std::abs(packed) + 1e-11, 1);
    const double seconds = 100 * std::fmod(minutes, 1);
    if (minutes >= 60 || seconds >= 60)
        throw InputError(message("%1: “%2” is no angle. Write it as 116.5042 or as 116°30′15″.", place, packed));
    return std::copysign(std::floor(std::abs(packed) + 1e-11) + std::floor(minutes) / 60 + seconds / 3600, packed);
}

} // namespace

bool PlaceTable::fits(const Sheet& sheet) {
    return !placeColumnsOf(sheet).empty();
}

PlaceTable::PlaceTable(const Sheet& sheet, bool onLocalGrid, const Progress& progress) {
    const std::vector<std::string> columns = placeColumnsOf(sheet);
    m_rows = readRecords(sheet, columns, progress);
    takeSubheadings(columns);
    m_axes = {Axis{columns.front()}, Axis{columns.back()}};
    m_mayBeSwapped = columns.front() == "x";
    if (columns.size() == 1)
        splitCells();
    const auto holdsAngles = [&](const Record& row) {
        return std::all_of(m_axes.begin(), m_axes.end(), [&](const Axis& axis) {
            return !row.has(axis.key) || (angleIn(row.text(axis.key)) && !isUnit(row.unitOf(axis.key)));
        });
    };
    m_inDegrees =
        m_axes[0].key == "longitude" || (!onLocalGrid && std::all_of(m_rows.begin(), m_rows.end(), holdsAngles));
    readHeadings();
    if (!m_inDegrees) {
        findUnit();
        return;
    }
    findHemisphereColumns();
    remarkOnUnreadHemispheres(sheet, findHeader(sheet, columns)->row);
}

void PlaceTable::remarkOnUnreadHemispheres(const Sheet& sheet, std::size_t titleRows) {
    const auto end = sheet.rows.begin() + static_cast<std::ptrdiff_t>(titleRows);
    for (const Axis& axis : m_axes) {
        const Record& row = firstWith(m_rows, axis.key);
        if (axis.ofHeading || !axis.hemisphereKey.empty() ||
            row.text(axis.key).find_first_not_of("0123456789.,") != std::string::npos)
            continue;
        std::string words =
            isAngleUnit(row.unitOf(axis.key)) || hasDigit(row.unitOf(axis.key)) ? "" : row.unitOf(axis.key);
        for (auto title = sheet.rows.begin(); title != end; ++title)
            for (const std::string& word : wordsOf(joined(title->cells, " ")))
                words = word.size() > 2 &&
                                hemisphereOf(word) == (&axis == m_axes.data() ? Hemisphere::West : Hemisphere::South)
                            ? word
                            : words;
        if (!words.empty())
            m_remarks.push_back(message("The column “%1” is read as north or east, although the table says “%2”. For "
                                        "south or west, write (S) or (W) in its heading.",
                                        row.fieldOf(axis.key), words));
    }
}

/// A row with a name alone heads the line below it. A tower's number alone is a row that lacks its place.
void PlaceTable::takeSubheadings(const std::vector<std::string>& columns) {
    std::string line;
    std::vector<Record> rows;
    for (Record& row : m_rows) {
        const auto entries =
            row.has(columns.front()) && row.has(columns.back()) ? decltype(row.entries())() : row.entries();
        if (entries.size() == 1 && (entries[0].first == "line" || entries[0].second.find(' ') != std::string::npos ||
                                    entries[0].second.ends_with("线"))) {
            line = entries[0].second;
            m_remarks.push_back(message("%1: “%2” is read as the name of the line below it.", row.place(), line));
            continue;
        }
        if (!line.empty())
            row.set({"line", {}}, "line", line);
        rows.push_back(std::move(row));
    }
    if (!rows.empty())
        m_rows = std::move(rows);
}

/// Turns a column with both angles into two.
void PlaceTable::splitCells() {
    const std::string field = firstWith(m_rows, "coordinates").fieldOf("coordinates");
    const std::string heading = replaced(replaced(lowered(field), "经纬", "lon lat"), "纬经", "lat lon");
    const bool saysOrder = heading.find("lat") != std::string::npos && heading.find("lon") != std::string::npos;
    m_axes = {Axis{"longitude"}, Axis{"latitude"}};
    for (Record& row : m_rows) {
        const auto halves = splitAngles(row.requiredText("coordinates"));
        if (!halves)
            throw InputError(message("%1: “%2” is no pair of angles. Write it as 47.6 N 14.3 E, or use two columns.",
                                     row.place("coordinates"), row.text("coordinates")));
        const std::optional<Hemisphere> first = parseAngle(halves->front(), {}).hemisphere;
        const bool latitudeFirst = first ? isOfLatitude(first) : saysOrder && heading.find("lat") < heading.find("lon");
        m_mayBeSwapped =
            m_mayBeSwapped || (!first && (!saysOrder || heading != lowered(field))); // 经纬度 is said of either order
        row.set({"longitude", {}}, field, (*halves)[latitudeFirst ? 1 : 0]);
        row.set({"latitude", {}}, field, (*halves)[latitudeFirst ? 0 : 1]);
    }
}

void PlaceTable::readHeadings() {
    for (Axis& axis : m_axes) {
        const Record& row = firstWith(m_rows, axis.key);
        const std::string field = row.fieldOf(axis.key);
        axis.ofHeading = row.has(axis.key + "_sec") ? hemisphereInHeading(replaced(lowered(field), "(s)", ""))
                                                    : hemisphereInHeading(field);
        axis.isPacked = isAmong(keyword(row.unitOf(axis.key)), "dms d.ms dd.mmss 度分秒 °′″");
        const std::vector<std::string> words = wordsOf(field);
        if (!words.empty() && isAmong(words.front(), "länge laenge längengrad lengtegraad koordinaten"))
            axis.letterO = Hemisphere::East;
        if (!words.empty() && isAmong(words.front(), "longitud longitudine coordenadas coordonnées"))
            axis.letterO = Hemisphere::West;
    }
    if (m_mayBeSwapped && m_axes[0].ofHeading && m_axes[1].ofHeading) { // "X (north)"
        m_mayBeSwapped = false;
        if (isOfLatitude(m_axes[0].ofHeading))
            std::swap(m_axes[0], m_axes[1]);
    }
}

/// A column of S alone could mark suspension towers, so it needs a partner, or a heading that says what it is.
void PlaceTable::findHemisphereColumns() {
    std::array<std::string, 2> keys;
    for (const auto& [key, text] : firstWith(m_rows, m_axes[0].key).entries()) {
        const bool ofLatitude = isOfLatitude(hemisphereOf(text));
        const auto agrees = [&, &key = key](const Record& row) {
            const std::optional<Hemisphere> own = hemisphereOf(row.text(key));
            return !row.has(key) || (own && isOfLatitude(own) == ofLatitude);
        };
        if (hemisphereOf(text) && keys[ofLatitude ? 1 : 0].empty() && std::all_of(m_rows.begin(), m_rows.end(), agrees))
            keys[ofLatitude ? 1 : 0] = key;
    }
    const auto saysHemisphere = [](const std::string& word) {
        return hemisphereOf(word) || word.starts_with("hemi") ||
               isAmong(word, "ns ew lat lon long latitude longitude dir ref 半球 南北 东西");
    };
    for (std::size_t k = 0; k < 2; ++k) {
        const std::vector<std::string> words = wordsOf(keys[k]);
        if (keys[k].empty() || (keys[1 - k].empty() && !keys[k].starts_with('#') &&
                                std::none_of(words.begin(), words.end(), saysHemisphere)))
            continue;
        m_axes[k].hemisphereKey = keys[k];
        m_rows = filledDown(std::move(m_rows), keys[k]);
        m_remarks.push_back(
            message("The column “%1” is read as the hemisphere.", firstWith(m_rows, keys[k]).fieldOf(keys[k])));
    }
}

void PlaceTable::findUnit() {
    std::array<std::string, 2> units;
    for (std::size_t k = 0; k < 2; ++k) {
        const Axis& axis = m_axes[k];
        const Record& row = firstWith(m_rows, axis.key);
        const std::string cell = row.text(axis.key);
        const std::string behind = cell.substr(cell.find_last_of("0123456789") + 1);
        std::vector<std::string> words = wordsOf(row.unitOf(axis.key)); // as in "UTM, m"
        words.insert(words.begin(), {behind, row.unitOf(axis.key)});
        const auto unit = std::find_if(words.begin(), words.end(),
                                       [](const std::string& word) { return isUnit(word) && unitFactor(word, "m"); });
        units[k] = unit == words.end() ? "" : *unit;
    }
    for (std::size_t k = 0; k < 2; ++k) {
        const std::string& unit = units[units[k].empty() ? 1 - k : k];
        m_unit = unit.empty() ? std::nullopt : unitFactor(unit, "m");
        for (Record& row : m_rows)
            row.setUnit(m_axes[k].key, unit);
    }
}

double PlaceTable::angleOf(const Record& row, bool isLatitude) const {
    const Axis& axis = m_axes[isLatitude ? 1 : 0];
    const std::string place = row.place(axis.key);
    const std::string cell =
        joined({row.requiredText(axis.key),
                row.has(axis.key + "_sec") && !row.has(axis.key + "_min") ? "0" : row.text(axis.key + "_min"),
                row.text(axis.key + "_sec")},
               " ");
    Angle angle = parseAngle(cell, place);
    if (axis.isPacked && cell.find_first_not_of("+-0123456789.,") == std::string::npos)
        angle.degrees = unpacked(angle.degrees, place);
    std::optional<Hemisphere> hemisphere = angle.hemisphere ? angle.hemisphere
                                           : axis.hemisphereKey.empty()
                                               ? axis.ofHeading
                                               : hemisphereOf(row.requiredText(axis.hemisphereKey));
    if (hemisphere == Hemisphere::OstOrOeste && !axis.letterO)
        throw InputError(message("%1: O could be east (Ost) or west (oeste, ouest). Write E or W.", place));
    if (hemisphere == Hemisphere::OstOrOeste)
        hemisphere = axis.letterO;
    if (hemisphere && isOfLatitude(hemisphere) != isLatitude)
        throw InputError(message("%1: “%2” belongs to the other coordinate. Swap the columns.", place, cell));
    return hemisphere == Hemisphere::South || hemisphere == Hemisphere::West ? -std::abs(angle.degrees) : angle.degrees;
}

std::array<double, 2> PlaceTable::placeOf(const Record& row) const {
    if (m_inDegrees)
        return {angleOf(row, false), angleOf(row, true)};
    return {row.requiredNumber(m_axes[0].key, {"m", -1e8, 1e8}), row.requiredNumber(m_axes[1].key, {"m", -1e8, 1e8})};
}

bool PlaceTable::isPartOfPlace(const std::string& key) const {
    return isAmong(key, "longitude latitude easting northing x y coordinates longitude_min longitude_sec latitude_min "
                        "latitude_sec") ||
           std::any_of(m_axes.begin(), m_axes.end(),
                       [&](const Axis& axis) { return key == axis.key || key == axis.hemisphereKey; });
}

} // namespace earthreturn
