#pragma once

#include "core/catalogue/catalogue.h"
#include "core/catalogue/unknown.h"

#include <memory>

namespace earthreturn {

/// Which value of its range an unknown takes.
struct Pick {
    /// The columns of the table. The entries of `others` follow High.
    enum Column { Typical, Low, High };

    int column = Typical;
    double share = 1; ///< Of the way from the typical number to that one, on a logarithmic scale where there is one.

    friend bool operator==(const Pick&, const Pick&) = default;
};
using Picks = ByUnknown<Pick>;

/// What one unknown may be on lines of one sort: a row of the table.
struct UnknownRange {
    Unknown unknown = Unknown::Resistivity;
    std::string appliesTo;            ///< A system or a kind of line; empty for any.
    double highestVoltage = infinity; ///< V
    std::string unit;                 ///< "factor" where the numbers multiply a value that follows from other inputs.
    std::vector<std::string> words;   ///< By Pick::column.
    std::vector<double> numbers;      ///< The same, where they are numbers.

    [[nodiscard]] double typical() const { return numbers[Pick::Typical]; }
    [[nodiscard]] bool isFactor() const { return unit == "factor"; }
    /// The typical word where the row has no such column.
    [[nodiscard]] const std::string& wordAt(Pick pick) const;
    /// The number that takes the place of `present`, which stands in now. The range widens to hold that.
    [[nodiscard]] double numberAt(Pick pick, double present) const;
};

/// The typical value and the range of every unknown: ranges.csv, with the user's rows laid over it.
class RangeTable {
public:
    [[nodiscard]] static std::shared_ptr<const RangeTable> builtIn();
    /// Each row replaces the cells that it fills, in every row that it covers. Throws InputError for a bad one.
    [[nodiscard]] static std::shared_ptr<const RangeTable> with(const std::vector<Record>& rows,
                                                                const Catalogue& catalogue);

    /// The row for a system or a kind, at a voltage in V. One that names it goes before one for any.
    [[nodiscard]] const UnknownRange& of(Unknown unknown, std::string_view appliesTo = {}, double voltage = 0) const;
    [[nodiscard]] const std::vector<UnknownRange>& rowsOf(Unknown unknown) const { return m_rows[unknown]; }
    /// False where that column holds the typical value in every row.
    [[nodiscard]] bool differs(Unknown unknown, int column) const;

private:
    void layOver(const Record& record, const Catalogue& catalogue);

    ByUnknown<std::vector<UnknownRange>> m_rows;
};

} // namespace earthreturn
