#include "core/tables/column_account.h"

#include "core/base/text.h"

namespace earthreturn {

void Column::noteValue(const std::string& text) {
    const std::scoped_lock lock(m_lock);
    if (m_use.example.empty())
        m_use.example = text;
}

void Column::noteUse(std::string_view key, std::string_view unit) {
    const std::scoped_lock lock(m_lock);
    auto given = m_use.gives.find(key);
    if (given == m_use.gives.end())
        given = m_use.gives.try_emplace(std::string(key)).first;
    if (!unit.empty())
        given->second.emplace(isAmong(unit, "in \" ″") ? "inches" : unit);
}

bool Column::isUsed() const {
    const std::scoped_lock lock(m_lock);
    return !m_use.gives.empty();
}

ColumnUse Column::use() const {
    const std::scoped_lock lock(m_lock);
    return m_use;
}

std::shared_ptr<Column> ColumnAccount::column(const std::string& name) {
    const std::scoped_lock lock(m_lock);
    const auto [position, isNew] = m_positions.try_emplace(name, m_columns.size());
    if (isNew)
        m_columns.push_back(std::make_shared<Column>(m_place, name));
    return m_columns[position->second];
}

std::vector<ColumnUse> ColumnAccount::uses() const {
    const std::scoped_lock lock(m_lock);
    std::vector<ColumnUse> all;
    all.reserve(m_columns.size());
    for (const std::shared_ptr<Column>& one : m_columns)
        all.push_back(one->use());
    return all;
}

std::string ColumnAccount::text() const {
    constexpr std::size_t mostUnused = 60; // a map from OpenStreetMap has hundreds of tags
    std::vector<std::string> lines;
    std::vector<std::string> asNamed;
    std::vector<std::string> unused;
    for (const ColumnUse& use : uses()) {
        const std::string name = replaced(use.name, "\n", " ");
        if (use.gives.empty() && !use.example.empty())
            unused.push_back(name);
        for (const auto& [key, units] : use.gives) {
            if (!units.empty())
                lines.push_back(
                    message("  “%1” gives %2, in %3.", name, key, joined({units.begin(), units.end()}, ", ")));
            else if (keyword(name) != key)
                lines.push_back(message("  “%1” gives %2.", name, key));
            else
                asNamed.push_back(name);
        }
    }
    if (unused.size() > mostUnused) {
        unused.resize(mostUnused);
        unused.emplace_back("…");
    }
    if (!asNamed.empty())
        lines.push_back(message("  Read as they are named: “%1”.", joined(asNamed, "”, “")));
    if (!unused.empty())
        lines.push_back(message("  Not used: “%1”.", joined(unused, "”, “")));
    return lines.empty() ? std::string() : message("%1 has these columns:", m_place) + "\n" + joined(lines, "\n");
}

} // namespace earthreturn
