#pragma once
#include "core/base/sorting.h"
#include "processing/results/result_table.h"

#include <set>

namespace earthreturn {

/// One row of a result table, read by field name.
struct RowView {
    const ResultTable* table;
    const ResultTable::Row* row;

    [[nodiscard]] const Cell& operator[](std::string_view field) const { return table->cell(*row, field); }
    [[nodiscard]] std::string text(std::string_view field) const {
        const auto* value = (*this)[field].text();
        return value ? *value : std::string();
    }
    /// 0 where the cell is empty.
    [[nodiscard]] double number(std::string_view field) const {
        const Cell& cell = (*this)[field];
        const auto* whole = cell.whole();
        const auto* real = cell.real();
        return whole ? static_cast<double>(*whole) : real ? *real : 0;
    }
    [[nodiscard]] bool has(std::string_view field) const { return !(*this)[field].isEmpty(); }
};

/// Some rows of one table. They point into it.
struct Selection : std::vector<RowView> {
    Selection() = default;
    explicit Selection(const ResultTable& table) {
        for (const ResultTable::Row& row : table.rows)
            push_back({&table, &row});
    }
    /// Empty where the study has no such table.
    Selection(const StudyTables& tables, const std::string& name) {
        if (tables.contains(name))
            *this = Selection(tables.at(name));
    }

    template <typename Test>
    [[nodiscard]] Selection where(Test test) const {
        Selection kept;
        std::copy_if(begin(), end(), std::back_inserter(kept), test);
        return kept;
    }
    [[nodiscard]] Selection where(std::string_view field, const Cell& value) const {
        return where([&](const RowView& row) { return row[field] == value; });
    }
    /// Those that agree with `other` in all the fields.
    [[nodiscard]] Selection like(const RowView& other, const std::vector<std::string>& fields) const {
        return where([&](const RowView& row) {
            return std::all_of(fields.begin(), fields.end(),
                               [&](const std::string& field) { return row[field] == other[field]; });
        });
    }
    /// The first row for each combination of the fields.
    [[nodiscard]] Selection distinct(const std::vector<std::string>& fields) const {
        std::set<std::vector<Cell>> seen;
        Selection firsts;
        for (const RowView& row : *this) {
            std::vector<Cell> key;
            key.reserve(fields.size());
            for (const std::string& field : fields)
                key.push_back(row[field]);
            if (seen.insert(key).second)
                firsts.push_back(row);
        }
        return firsts;
    }
    [[nodiscard]] Selection highestFirst(std::string_view field) const {
        Selection sorted = *this;
        sortStably(sorted.begin(), sorted.end(),
                   [&](const RowView& a, const RowView& b) { return a.number(field) > b.number(field); });
        return sorted;
    }
    [[nodiscard]] Selection first(std::size_t count) const {
        Selection head;
        head.assign(begin(), begin() + static_cast<std::ptrdiff_t>(std::min(count, size())));
        return head;
    }
    [[nodiscard]] double sum(std::string_view field) const {
        double total = 0;
        for (const RowView& row : *this)
            total += row.number(field);
        return total;
    }
    /// Points with two fields as their coordinates.
    [[nodiscard]] Polyline curve(std::string_view x, std::string_view y) const {
        Polyline points;
        for (const RowView& row : *this)
            points.push_back({row.number(x), row.number(y)});
        return points;
    }
};

/// A "result" entry of the study's record.
[[nodiscard]] inline std::string resultOf(const StudyTables& tables, const std::string& item) {
    const Selection rows = Selection(tables, "run").where("group", "result").where("item", item);
    return rows.empty() ? std::string() : rows.front().text("value");
}

} // namespace earthreturn
