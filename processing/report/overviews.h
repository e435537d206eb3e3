#pragma once

#include "processing/report/digest.h"

namespace earthreturn {

/// A row for every telecom line, with its governing value and its verdicts.
[[nodiscard]] ResultTable linesOverview(const Digest& digest);
/// The measures summed by kind and type. Each cost is rounded first, as it is printed, so that every total agrees.
[[nodiscard]] ResultTable billOf(const Selection& measures);

/// A field of a table that is made from another one's rows.
[[nodiscard]] inline auto textIn(const char* field) {
    return [field](const RowView& row) { return row.text(field); };
}
[[nodiscard]] inline auto numberIn(const char* field) {
    return [field](const RowView& row) { return row.has(field) ? std::optional(row.number(field)) : std::nullopt; };
}

} // namespace earthreturn
