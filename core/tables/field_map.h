#pragma once

#include "core/tables/headings.h"

namespace earthreturn {

/// On the left of a pair, it dismisses the column on the right.
inline constexpr const char* unusedKey = "unused";

/// What the user has said of the columns of a table or a layer, where their names do not tell.
class FieldMap {
public:
    struct Entry {
        std::string ours;   ///< As the user wrote it: "fault_a", "fault_a (kA)" or "unused".
        Heading heading;    ///< What that says. The key is empty for a column that is dismissed.
        std::string column; ///< Empty where no column is to give that key.
    };

    FieldMap() = default;
    /// EarthReturn's name and the user's, in turn.
    explicit FieldMap(const std::vector<std::string>& pairs);

    [[nodiscard]] const std::vector<Entry>& entries() const { return m_entries; }
    [[nodiscard]] bool maps(std::string_view key) const;
    /// The entries that there are already go first.
    void add(const FieldMap& more);
    /// Without the entries for other columns than these, so that one mapping can serve several tables.
    [[nodiscard]] FieldMap within(const std::vector<std::string>& columns) const;

    /// The key is empty for a column that is dismissed, or whose key is mapped to another.
    [[nodiscard]] Heading headingOf(std::string_view column) const;

private:
    std::vector<Entry> m_entries;
};

/// Whatever the case, and with or without a unit in brackets behind the column's name.
[[nodiscard]] bool namesColumn(std::string_view name, std::string_view column);

} // namespace earthreturn
