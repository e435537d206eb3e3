#pragma once

#include "core/tables/record.h"

namespace earthreturn {

/// The newest layout of user tables that this release reads. A table may state its own in a
/// line "# earthreturn-format: 1" above the header; one without is format 1.
inline constexpr int tableFormat = 1;

/// Cells as they stand in a file or layer, before the header is known.
struct Sheet {
    struct Row {
        long long number = 0; ///< The line or feature, for messages.
        std::vector<std::string> cells;
    };
    std::string source;
    std::vector<Row> rows;
    DecimalMark usualMark = DecimalMark::Point; ///< Applies unless the cells prove another.
};

/// Splits UTF-8 text at commas, semicolons, tabs or bars, whichever gives the most regular table.
[[nodiscard]] Sheet parseCsv(std::string_view text, const std::string& source);

/// True when some row names all the `columns`.
[[nodiscard]] bool hasColumns(const Sheet& sheet, const std::vector<std::string>& columns);

/// The rows below the first one that names all the `columns`. Titles above it, empty rows and
/// comment rows (#) are passed over. Throws InputError when there is no such header or no row.
[[nodiscard]] std::vector<Record> readRecords(const Sheet& sheet, const std::vector<std::string>& columns);

} // namespace earthreturn
