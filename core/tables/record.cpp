#include "core/tables/record.h"

#include <algorithm>

namespace earthreturn {

void Record::set(const Heading& heading, const std::string& field, std::string_view text) {
    if (std::string value = trimmed(text); !value.empty())
        m_cells.push_back({heading, field, std::move(value)});
    else if (lowered(field) != heading.key)
        m_blankFields.emplace_back(heading.key, field);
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
    return parseQuantity(cell->withUnit(), range, place(key), m_mark);
}

std::vector<std::pair<std::string, std::string>> Record::entries() const {
    std::vector<std::pair<std::string, std::string>> all;
    for (const Cell& cell : m_cells)
        if (!cell.heading.key.empty())
            all.emplace_back(cell.heading.key, cell.withUnit());
    return all;
}

double Record::requiredNumber(std::string_view key, const Range& range) const {
    static_cast<void>(requiredText(key));
    return *number(key, range);
}

std::string Record::place(std::string_view key) const {
    const Cell* cell = find(key);
    const auto blank =
        std::find_if(m_blankFields.begin(), m_blankFields.end(), [&](const auto& own) { return own.first == key; });
    return message("%1, field “%2”", m_place,
                   cell                           ? cell->field
                   : blank != m_blankFields.end() ? blank->second
                                                  : std::string(key));
}

} // namespace earthreturn
