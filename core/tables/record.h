#pragma once

#include "core/base/errors.h"
#include "core/base/names.h"
#include "core/tables/column_account.h"
#include "core/tables/headings.h"
#include "core/tables/quantity.h"

namespace earthreturn {

/// The cells of one table row, or the attributes of one feature, as the user wrote them. Reading a cell's text, number
/// or choice counts as a use of its column.
class Record {
public:
    struct Cell {
        Heading heading;
        std::string field;
        std::string text;
        DecimalMark mark;
        std::shared_ptr<Column> column; ///< Null for a value that comes from no table or layer.

        [[nodiscard]] bool endsInDigit() const { return isDigit(text.back()) || isDigit(withAsciiDigits(text).back()); }
        [[nodiscard]] std::string withUnit() const {
            return !heading.unit.empty() && endsInDigit() ? text + " " + heading.unit : text;
        }
        /// What stands behind its number, or else its heading's unit.
        [[nodiscard]] std::string unit() const {
            const std::string plain = withAsciiDigits(text);
            return hasDigit(plain) && !endsInDigit() ? trimmed(plain.substr(plain.find_last_of("0123456789") + 1))
                                                     : heading.unit;
        }
        void noteUse(std::string_view key, std::string_view inUnit = {}) const {
            if (column)
                column->noteUse(key, inUnit);
        }
    };

    /// `place` starts every message, as in "Layer “power”, feature 7".
    explicit Record(std::string place = {}) : m_place(std::move(place)) {}

    /// Blank text is left out. Where two fields give one key, the first counts.
    void set(const Heading& heading, const std::string& field, std::string_view text,
             DecimalMark mark = DecimalMark::UsuallyPoint, std::shared_ptr<Column> column = {});
    void set(const std::string& field, std::string_view text) { set(parseHeading(field), field, text); }

    /// As if its heading named the unit.
    void setUnit(std::string_view key, const std::string& unit);
    /// After the last `set`. A cell such as "DiameterUnits" gives its unit to the number that it is named after. One
    /// that is only called "unit", or that says kA or MVA, gives it to every bare number that it fits.
    void takeUnitCells();
    void erase(std::string_view key);

    /// Looking at these is no use of their columns.
    [[nodiscard]] const std::vector<Cell>& cells() const { return m_cells; }
    /// Null where it is empty.
    [[nodiscard]] const Cell* find(std::string_view key) const;

    [[nodiscard]] bool has(std::string_view key) const { return find(key) != nullptr; }
    [[nodiscard]] bool empty() const { return m_cells.empty(); }
    /// Every key with its text, in the order of the fields. A bare number has its heading's unit, and needs no mark.
    [[nodiscard]] std::vector<std::pair<std::string, std::string>> entries() const;
    /// Empty when the cell is.
    [[nodiscard]] std::string text(std::string_view key) const;
    /// The user's own name for the field.
    [[nodiscard]] std::string fieldOf(std::string_view key) const;
    /// Of its heading; empty where that names none.
    [[nodiscard]] std::string unitOf(std::string_view key) const;
    [[nodiscard]] std::string requiredText(std::string_view key) const;
    [[nodiscard]] std::optional<double> number(std::string_view key, const Range& range) const;
    [[nodiscard]] double requiredNumber(std::string_view key, const Range& range) const;

    template <typename Enum>
    [[nodiscard]] std::optional<Enum> choice(std::string_view key, std::span<const char* const> names) const {
        const std::optional<Enum> value = named<Enum>(names, text(key));
        if (!value && has(key))
            refuseWord(text(key), {names.begin(), names.end()},
                       message("%1: “%2” is not known. Use one of: %3.", place(key), text(key), listOf(names)));
        return value;
    }

    [[nodiscard]] const std::string& place() const { return m_place; }
    /// The place with the user's own name for the field.
    [[nodiscard]] std::string place(std::string_view key) const;

private:
    std::string m_place;

    std::vector<Cell> m_cells;
    std::vector<std::pair<std::string, std::string>> m_blankFields; // by key: the user's names, for messages
};

/// One below the other; of very many, the first and a count.
[[nodiscard]] std::string listOfFaults(std::vector<std::string> faults);

/// Calls `read` for every row or feature, and then throws one InputError with the faults of all.
template <typename Input, typename Read>
void forEachInput(const std::vector<Input>& inputs, Read read) {
    constexpr std::size_t mostFaults = 1000; // the table is plainly not what it was taken for
    std::vector<std::string> faults;
    for (auto input = inputs.begin(); input != inputs.end() && faults.size() < mostFaults; ++input) {
        try {
            read(*input);
        } catch (const InputError& error) {
            faults.emplace_back(error.what());
        }
    }
    if (!faults.empty())
        throw InputError(listOfFaults(faults));
}

} // namespace earthreturn
