#include "core/tables/field_map.h"

#include "core/base/text.h"
#include "core/tables/quantity.h"

#include <algorithm>

namespace earthreturn {
namespace {

/// As in "Ik_kA", "IkMax kA" or "faultmva". Empty where the name ends in none.
std::string unitAtEndOf(std::string_view column, const std::string& key) {
    const std::vector<std::string> words = wordsOfHeading(column);
    if (words.size() > 1 && isUnit(words.back()) && (words.back() != "in" || fitsUnit(key, "in")))
        return std::string(column.substr(lowered(column).rfind(words.back()), words.back().size()));
    for (const char* unit : {"MVA", "kA", "kV"})
        if (lowered(column).ends_with(lowered(unit)) && fitsUnit(key, unit))
            return unit;
    return {};
}

} // namespace

FieldMap::FieldMap(const std::vector<std::string>& pairs) {
    for (std::size_t k = 0; k + 1 < pairs.size(); k += 2)
        if (const std::string ours = trimmed(pairs[k]); !ours.empty())
            m_entries.push_back({ours, keyword(ours) == unusedKey ? Heading() : parseHeading(ours), pairs[k + 1]});
}

bool FieldMap::maps(std::string_view key) const {
    return std::any_of(m_entries.begin(), m_entries.end(),
                       [&](const Entry& entry) { return entry.heading.key == key; });
}

void FieldMap::add(const FieldMap& more) {
    m_entries.insert(m_entries.end(), more.m_entries.begin(), more.m_entries.end());
}

FieldMap FieldMap::within(const std::vector<std::string>& columns) const {
    FieldMap fitting = *this;
    std::erase_if(fitting.m_entries, [&](const Entry& entry) {
        const auto isNamed = [&](const std::string& column) { return namesColumn(entry.column, column); };
        return !entry.column.empty() && std::none_of(columns.begin(), columns.end(), isNamed);
    });
    return fitting;
}

Heading FieldMap::headingOf(std::string_view column) const {
    Heading heading = parseHeading(column);
    const auto entry = std::find_if(m_entries.begin(), m_entries.end(),
                                    [&](const Entry& one) { return namesColumn(one.column, column); });
    if (entry == m_entries.end())
        return maps(heading.key) ? Heading() : heading;
    if (!entry->heading.unit.empty() || !isQuantityKey(entry->heading.key))
        return entry->heading;
    return {entry->heading.key, heading.unit.empty() ? unitAtEndOf(column, entry->heading.key) : heading.unit};
}

bool namesColumn(std::string_view name, std::string_view column) {
    return !name.empty() &&
           (keyword(name) == keyword(column) || keyword(name) == keyword(column.substr(0, column.rfind(" ("))));
}

} // namespace earthreturn
