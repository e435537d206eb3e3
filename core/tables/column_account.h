#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <set>
#include <string>
#include <vector>

namespace earthreturn {

/// What a run has made of one column.
struct ColumnUse {
    std::string name;
    std::string example{}; ///< Its first value; empty where it has none.
    /// The keys that were read from it, each with the units that its name does not state. Empty where it is not used.
    std::map<std::string, std::set<std::string>, std::less<>> gives{};
};

/// One column of a table or a layer. Its cells tell it whenever they are read. Any thread may use it.
class Column {
public:
    Column(std::string place, std::string name) : m_place(std::move(place)), m_use{std::move(name)} {}

    /// Of its table or layer, as in "Layer “power”".
    [[nodiscard]] const std::string& place() const { return m_place; }
    void noteValue(const std::string& text);
    void noteUse(std::string_view key, std::string_view unit);
    [[nodiscard]] bool isUsed() const;
    [[nodiscard]] ColumnUse use() const;

private:
    std::string m_place;
    mutable std::mutex m_lock;
    ColumnUse m_use;
};

/// All the columns of one table or layer, in their order. Any thread may use it.
class ColumnAccount {
public:
    explicit ColumnAccount(std::string place) : m_place(std::move(place)) {}

    [[nodiscard]] const std::string& place() const { return m_place; }
    /// Adds it when it is first named.
    std::shared_ptr<Column> column(const std::string& name);
    [[nodiscard]] std::vector<ColumnUse> uses() const;
    /// Says which column gave which value, in what unit, and which were not used. Empty where none holds a value.
    [[nodiscard]] std::string text() const;

private:
    std::string m_place;
    mutable std::mutex m_lock;
    std::vector<std::shared_ptr<Column>> m_columns;
    std::map<std::string, std::size_t> m_positions;
};

} // namespace earthreturn
