#pragma once

#include "core/tables/table.h"

namespace earthreturn {

/// What the columns of a sheet hold.
struct Header {
    std::size_t row = 0; ///< The position of the row with the names.
    std::size_t firstData = 0;
    std::vector<Heading> headings;  ///< A column without a name has the key "#" and its number.
    std::vector<std::string> names; ///< As the user wrote them.
};

/// The first row near the top that names all the `columns`, alone or with a second row, as where cells were merged.
/// A row of units below it counts too.
[[nodiscard]] std::optional<Header> findHeader(const Sheet& sheet, const std::vector<std::string>& columns);

/// Gives each key to one column only. Throws InputError where two claim one that a result could rest on.
void settleKeys(Header& header, const Sheet& sheet, const std::vector<std::string>& columns);

} // namespace earthreturn
