#include "core/tables/record.h"

#include <algorithm>

namespace earthreturn {

namespace {

/// What a heading such as "DiameterUnits" or "uom_voltage" gives the unit of; empty for "unit" alone. Nothing for any
/// other heading. A Shapefile cuts the word short.
std::optional<std::string> ownerOfUnit(const std::string& key) {
    for (const std::string_view word : {"units", "unit", "uom", "einheit", "单位", "uni", "un"}) {
        if (key.ends_with(word))
            return compactHeading(key.substr(0, key.size() - word.size()));
        if (key.starts_with(word) && key[word.size()] == '_')
            return compactHeading(key.substr(word.size()));
    }
    return std::nullopt;
}

} // namespace

void Record::set(const Heading& heading, const std::string& field, std::string_view text, DecimalMark mark,
                 std::shared_ptr<Column> column) {
    std::string value = replaced(trimmed(text), "\u00a0", " ");
    if (column)
        column->noteValue(value);
    if (!value.empty())
        m_cells.push_back({heading, field, std::move(value), mark, std::move(column)});
    else if (lowered(field) != heading.key)
        m_blankFields.emplace_back(heading.key, field);
}

void Record::setUnit(std::string_view key, const std::string& unit) {
    for (Cell& cell : m_cells)
        if (cell.heading.key == key)
            cell.heading.unit = unit;
}

void Record::takeUnitCells() {
    for (const Cell& unit : m_cells) {
        const std::optional<std::string> owner = ownerOfUnit(unit.heading.key);
        if (!owner || !isUnit(unit.text))
            continue;
        const auto isOwner = [&](const Cell& cell) {
            return &cell != &unit && !owner->empty() && compactHeading(cell.field).starts_with(*owner);
        };
        const bool hasOwner = std::any_of(m_cells.begin(), m_cells.end(), isOwner);
        const bool isOfCurrents = unitFactor(unit.text, "kA") > 0.5 || unitFactor(unit.text, "VA");
        const auto takesIt = [&](const Cell& cell) {
            if (!cell.heading.unit.empty() || !cell.endsInDigit())
                return false;
            if (hasOwner || (!owner->empty() && !isOfCurrents))
                return isOwner(cell);
            const std::vector<std::string> words = wordsOfHeading(cell.field);
            return isQuantityKey(cell.heading.key) && cell.heading.key != "allowed" && // the limits read their own
                   fitsUnit(cell.heading.key, unit.text) && !words.empty() && !isUnit(words.back());
        };
        for (Cell& cell : m_cells) {
            if (takesIt(cell)) {
                cell.heading.unit = unit.text;
                unit.noteUse("unit");
            }
        }
    }
}

void Record::erase(std::string_view key) {
    std::erase_if(m_cells, [&](const Cell& cell) { return cell.heading.key == key; });
}

const Record::Cell* Record::find(std::string_view key) const {
    for (const Cell& cell : m_cells)
        if (cell.heading.key == key)
            return &cell;
    return nullptr;
}

std::string Record::text(std::string_view key) const {
    const Cell* cell = find(key);
    if (!cell)
        return {};
    cell->noteUse(key);
    return cell->text;
}

std::string Record::requiredText(std::string_view key) const {
    if (!has(key))
        throw InputError(message("%1: the value is missing. Fill it in.", place(key)));
    return text(key);
}

std::optional<double> Record::number(std::string_view key, const Range& range) const {
    const Cell* cell = find(key);
    if (!cell)
        return std::nullopt;
    const std::string unit = cell->unit();
    cell->noteUse(key, isUnit(unit) ? unit : cell->field == key ? std::string() : std::string(range.unit));
    return parseQuantity(cell->withUnit(), range, place(key), cell->mark);
}

std::vector<std::pair<std::string, std::string>> Record::entries() const {
    std::vector<std::pair<std::string, std::string>> all;
    for (const Cell& cell : m_cells)
        if (!cell.heading.key.empty())
            all.emplace_back(cell.heading.key, isQuantityKey(cell.heading.key)
                                                   ? unmistakable(cell.withUnit(), cell.mark)
                                                   : cell.withUnit());
    return all;
}

double Record::requiredNumber(std::string_view key, const Range& range) const {
    static_cast<void>(requiredText(key));
    return *number(key, range);
}

std::string Record::fieldOf(std::string_view key) const {
    if (const Cell* cell = find(key))
        return cell->field;
    const auto blank =
        std::find_if(m_blankFields.begin(), m_blankFields.end(), [&](const auto& own) { return own.first == key; });
    return blank != m_blankFields.end() ? blank->second : std::string(key);
}

std::string Record::unitOf(std::string_view key) const {
    const Cell* cell = find(key);
    return cell ? cell->heading.unit : std::string();
}

std::string Record::place(std::string_view key) const {
    return message("%1, field “%2”", m_place, fieldOf(key));
}

std::string listOfFaults(std::vector<std::string> faults) {
    constexpr std::size_t mostListed = 50;
    if (const std::size_t count = faults.size(); count > mostListed) {
        faults.resize(mostListed);
        faults.push_back(message("At least %1 more are like these.", count - mostListed));
    }
    return joined(faults, "\n");
}

} // namespace earthreturn
