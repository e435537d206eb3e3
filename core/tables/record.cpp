#include "core/tables/record.h"

#include <algorithm>

namespace earthreturn {

void Record::set(const Heading& heading, const std::string& field, std::string_view text, DecimalMark mark) {
    if (std::string value = replaced(trimmed(text), "\u00a0", " "); !value.empty())
        m_cells.push_back({heading, field, std::move(value), mark});
    else if (lowered(field) != heading.key)
        m_blankFields.emplace_back(heading.key, field);
}

void Record::setUnit(std::string_view key, const std::string& unit) {
    for (Cell& cell : m_cells)
        if (cell.heading.key == key)
            cell.heading.unit = unit;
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
    return cell ? cell->text : std::string();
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
