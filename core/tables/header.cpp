#include "core/tables/header.h"

#include "core/tables/angle.h"

#include <algorithm>
#include <set>

namespace earthreturn {
namespace {

using Cells = std::vector<std::string>;

constexpr std::size_t mostTitleRows = 500;

bool hasKey(const Header& header, const std::string& key) {
    return std::any_of(header.headings.begin(), header.headings.end(),
                       [&](const Heading& own) { return own.key == key; });
}

std::string cellAt(const Cells& cells, std::size_t column) {
    return column < cells.size() ? trimmed(cells[column]) : std::string();
}

/// Some names stand for a key only in a table that needs it, and has no better.
void takeStandIns(Header& header, const std::vector<std::string>& columns) {
    static const std::vector<std::array<std::string, 2>> standIns{
        {"km", "stake"}, {"name", "line"}, {"spacing_m", "a"}, {"x", "x_m"}};
    for (const auto& [key, standIn] : standIns)
        if (std::count(columns.begin(), columns.end(), key) > 0 && !hasKey(header, key))
            for (Heading& heading : header.headings)
                heading.key = heading.key == standIn && !hasKey(header, key) ? key : heading.key;
}

std::string withoutBrackets(std::string text) {
    for (const char* bracket : {"(", ")", "[", "]", "（", "）"})
        text = replaced(text, bracket, "");
    return trimmed(text);
}

/// A name that was merged over both rows stands in this one too.
bool isUnitRow(Cells cells, const Cells& names) {
    for (std::size_t k = 0; k < cells.size(); ++k)
        cells[k] = trimmed(cells[k]) == cellAt(names, k) ? "" : cells[k];
    const auto isUnitCell = [](const std::string& cell) {
        const std::string unit = withoutBrackets(cell);
        const std::vector<std::string> words = wordsOf(unit); // as in "deg S"
        const bool isAngle = !words.empty() && hemisphereOf(words.back()) &&
                             (words.size() == 1 ? unit.starts_with("°") : isAngleUnit(words.front()));
        return isUnit(unit) || isAngleUnit(unit) || isAngle;
    };
    const auto fits = [&](const std::string& cell) {
        const std::string text = withoutBrackets(cell);
        return text.empty() || isUnitCell(text) || saysNoData(text) ||
               isAmong(keyword(text), "unit units einheit 单位");
    };
    return std::all_of(cells.begin(), cells.end(), fits) && std::any_of(cells.begin(), cells.end(), isUnitCell);
}

/// A name that was merged over several columns stands in the first of them.
Cells withUnits(Cells names, const Cells& units) {
    std::string merged;
    names.resize(std::max(names.size(), units.size()));
    for (std::size_t k = 0; k < names.size(); ++k) {
        const std::string unit = withoutBrackets(cellAt(units, k));
        merged = trimmed(names[k]).empty() ? merged : trimmed(names[k]);
        if (!unit.empty() && unit != merged && !saysNoData(unit) &&
            (isUnit(unit) || isQuantityKey(parseHeading(merged).key)) && parseHeading(merged).unit.empty())
            names[k].assign(merged).append(" (").append(unit).append(")");
    }
    return names;
}

/// The lower row names the columns, except those that were merged over both.
Cells stacked(const Cells& upper, Cells lower) {
    lower.resize(std::max(upper.size(), lower.size()));
    for (std::size_t k = 0; k < lower.size(); ++k)
        if (trimmed(lower[k]).empty())
            lower[k] = cellAt(upper, k);
    return lower;
}

/// A row of names under the header, as "Ik3" and "Ik1" under "Fault level (MVA)". It is empty under the `needed` names.
bool isRowOfSubheadings(const Cells& cells, const Header& header, const std::vector<std::string>& needed) {
    std::size_t filled = 0;
    for (std::size_t k = 0; k < cells.size(); ++k) {
        const std::string cell = cellAt(cells, k);
        if (cell.empty() || (k < header.names.size() && cell == header.names[k]))
            continue;
        if (k >= header.headings.size() || std::count(needed.begin(), needed.end(), header.headings[k].key) > 0 ||
            cell.find_first_not_of("0123456789.,+- ") == std::string::npos)
            return false;
        ++filled;
    }
    return filled > 1;
}

/// Each takes the unit of the name that was merged over it.
Cells withSubheadings(Cells names, const Cells& lower) {
    std::string unit;
    for (std::size_t k = 0; k < names.size(); ++k) {
        unit = trimmed(names[k]).empty() ? unit : parseHeading(names[k]).unit;
        if (const std::string name = cellAt(lower, k); !name.empty())
            names[k] = isUnit(unit) && parseHeading(name).unit.empty() ? message("%1 (%2)", name, unit) : name;
    }
    return names;
}

/// A title such as "Currents in kA" holds for the currents whose headings name no unit.
void takeUnitFromTitle(Header& header, const Sheet& sheet) {
    constexpr double mostKiloamperes = 100;
    const auto saysKiloamperes = [](const Sheet::Row& row) {
        const std::vector<std::string> words = wordsOf(joined(row.cells, " "));
        return std::any_of(words.begin(), words.end(),
                           [](const std::string& own) { return own == "ka" || own == "千安"; });
    };
    if (std::none_of(sheet.rows.begin(), sheet.rows.begin() + static_cast<std::ptrdiff_t>(header.row), saysKiloamperes))
        return;
    std::vector<std::size_t> currents;
    for (std::size_t k = 0; k < header.headings.size(); ++k)
        if (isAmong(header.headings[k].key, "start_a end_a fault_a ik1_a ik3_a") && header.headings[k].unit.empty())
            currents.push_back(k);
    for (std::size_t row = header.firstData; row < sheet.rows.size(); ++row)
        for (const std::size_t k : currents)
            if (std::strtol(cellAt(sheet.rows[row].cells, k).c_str(), nullptr, 10) >= mostKiloamperes)
                return;
    for (const std::size_t k : currents)
        header.headings[k].unit = "kA";
}

std::optional<Header> headerOf(const Cells& names, const Sheet& sheet, const std::vector<std::string>& columns) {
    Header header;
    for (const std::string& name : names) {
        Heading heading = sheet.mapped.headingOf(name);
        if (keyword(heading.unit) == "s" && hasKey(header, heading.key + "_min"))
            heading.key += "_sec";
        if (trimmed(name).empty())
            heading.key = "#" + std::to_string(header.names.size() + 1);
        header.names.push_back(trimmed(name).empty() ? heading.key : trimmed(name));
        header.headings.push_back(heading);
    }
    takeStandIns(header, columns);
    const bool fits =
        std::all_of(columns.begin(), columns.end(), [&](const std::string& key) { return hasKey(header, key); });
    return fits ? std::optional(header) : std::nullopt;
}

std::size_t filledCells(const Cells& cells) {
    return std::count_if(cells.begin(), cells.end(), [](const std::string& cell) { return !trimmed(cell).empty(); });
}

} // namespace

FieldMap mappingFor(const Sheet& sheet, const FieldMap& wanted) {
    std::vector<std::string> names;
    for (std::size_t row = 0; row < std::min(sheet.rows.size(), mostTitleRows) && !wanted.entries().empty(); ++row)
        names.insert(names.end(), sheet.rows[row].cells.begin(), sheet.rows[row].cells.end());
    return wanted.within(names);
}

std::optional<Header> findHeader(const Sheet& sheet, const std::vector<std::string>& columns) {
    for (std::size_t row = 0; row < std::min(sheet.rows.size(), mostTitleRows); ++row) {
        Cells names = sheet.rows[row].cells;
        if (row > 0 && filledCells(sheet.rows[row - 1].cells) > 1 &&
            !cellAt(sheet.rows[row - 1].cells, 0).starts_with('#'))
            if (const Cells& above = sheet.rows[row - 1].cells;
                std::none_of(above.begin(), above.end(), hasDigit) || cellAt(names, 0).empty())
                names = stacked(above, names);
        const std::optional<Header> upper = headerOf(names, sheet, columns);
        if (!upper)
            continue;
        const Cells below = row + 1 < sheet.rows.size() ? sheet.rows[row + 1].cells : Cells();
        const bool hasUnits = isUnitRow(below, names);
        const bool hasSubheadings = !hasUnits && columns.size() > 1 && isRowOfSubheadings(below, *upper, columns);
        names = hasUnits ? withUnits(names, below) : hasSubheadings ? withSubheadings(names, below) : names;
        Header header = headerOf(names, sheet, {}).value();
        takeStandIns(header, columns);
        header.row = row;
        header.firstData = row + (hasUnits || hasSubheadings ? 2 : 1);
        takeUnitFromTitle(header, sheet);
        return header;
    }
    return std::nullopt;
}

void settleKeys(Header& header, const Sheet& sheet, const std::vector<std::string>& columns) {
    std::set<std::string> keys;
    for (std::size_t k = 0; k < header.headings.size(); ++k) {
        std::string& key = header.headings[k].key;
        if (key.empty() || keys.insert(key).second)
            continue;
        if ((isKnownKey(key) && !isAmong(key, "number serial stake remark source status")) ||
            key.find('_') != std::string::npos || isAmong(key, "value role order") ||
            std::count(columns.begin(), columns.end(), key) > 0)
            throw InputError(
                message("%1 has two columns for “%2”. Remove one, or choose one with COLUMNS.", sheet.source, key));
        key = "#" + std::to_string(k + 1);
    }
}

} // namespace earthreturn
