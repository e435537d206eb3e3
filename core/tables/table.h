#pragma once

#include "core/base/progress.h"
#include "core/tables/field_map.h"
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
    DecimalMark usualMark = DecimalMark::UsuallyPoint; ///< Applies unless the cells prove another.
    FieldMap mapped{};
    std::string name{};                       ///< Of the workbook's sheet, or of the file without its ending.
    std::shared_ptr<ColumnAccount> account{}; ///< Hears what is read from its columns; may be null.
};

/// Throws InputError for a table that is too large to be read.
void checkTableSize(const std::string& source, long long rows, long long cells);

/// Splits UTF-8 text at commas, semicolons, tabs or bars, whichever gives the most regular table.
[[nodiscard]] Sheet parseCsv(std::string_view text, const std::string& source, const Progress& progress = {});

/// Those of `wanted` whose columns the sheet has, so that one mapping can serve several tables.
[[nodiscard]] FieldMap mappingFor(const Sheet& sheet, const FieldMap& wanted);

/// True when a row near the top names all the `columns`.
[[nodiscard]] bool hasColumns(const Sheet& sheet, const std::vector<std::string>& columns);

/// The rows below the first one that names all the `columns`. Titles above it, empty rows, comments (#), footnotes and
/// totals are passed over, and a row of units joins the header. Throws InputError when there is no such header or no
/// row.
[[nodiscard]] std::vector<Record> readRecords(const Sheet& sheet, const std::vector<std::string>& columns,
                                              const Progress& progress = {});

/// Gives each row without `key` that of the row above, as where cells were merged.
[[nodiscard]] std::vector<Record> filledDown(std::vector<Record> rows, const std::string& key);

} // namespace earthreturn
