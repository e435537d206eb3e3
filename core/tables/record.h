#pragma once

#include "core/base/errors.h"
#include "core/base/names.h"
#include "core/tables/headings.h"
#include "core/tables/quantity.h"

namespace earthreturn {

/// The cells of one table row, or the attributes of one feature, as the user wrote them.
class Record {
public:
    /// `place` starts every message, as in "Layer “power”, feature 7".
    explicit Record(std::string place = {}, DecimalMark mark = DecimalMark::Point)
        : m_place(std::move(place)), m_mark(mark) {}

    /// Blank text is left out. Where two fields give one key, the first counts.
    void set(const Heading& heading, const std::string& field, std::string_view text);
    void set(const std::string& field, std::string_view text) { set(parseHeading(field), field, text); }

    [[nodiscard]] bool has(std::string_view key) const { return find(key) != nullptr; }
    [[nodiscard]] bool empty() const { return m_cells.empty(); }
    /// Every key with its text, which ends in the heading's unit where it is a bare number.
    [[nodiscard]] std::vector<std::pair<std::string, std::string>> entries() const;
    /// Empty when the cell is.
    [[nodiscard]] std::string text(std::string_view key) const;
    [[nodiscard]] std::string requiredText(std::string_view key) const;
    [[nodiscard]] std::optional<double> number(std::string_view key, const Range& range) const;
    [[nodiscard]] double requiredNumber(std::string_view key, const Range& range) const;

    template <typename Enum>
    [[nodiscard]] std::optional<Enum> choice(std::string_view key, std::span<const char* const> names) const {
        const std::optional<Enum> value = named<Enum>(names, text(key));
        if (!value && has(key))
            throw InputError(message("%1: “%2” is not known. Use one of: %3.", place(key), text(key), listOf(names)));
        return value;
    }

    [[nodiscard]] const std::string& place() const { return m_place; }
    /// The place with the user's own name for the field.
    [[nodiscard]] std::string place(std::string_view key) const;

private:
    struct Cell {
        Heading heading;
        std::string field;
        std::string text;

        [[nodiscard]] std::string withUnit() const {
            return text.back() >= '0' && text.back() <= '9' && !heading.unit.empty() ? text + " " + heading.unit : text;
        }
    };
    [[nodiscard]] const Cell* find(std::string_view key) const;

    std::string m_place;
    DecimalMark m_mark;
    std::vector<Cell> m_cells;
    std::vector<std::pair<std::string, std::string>> m_blankFields; // by key: the user's names, for messages
};

} // namespace earthreturn
