#include "core/tables/table.h"

#include "core/tables/angle.h"
#include "core/tables/header.h"

#include <algorithm>
#include <set>

namespace earthreturn {
namespace {

constexpr long long mostRows = 1 << 20; // as in a spreadsheet
constexpr long long mostTableCells = 5'000'000;

/// "#3" with a coordinate beside it is a tower, and "#3 feeder" with figures a line.
bool isComment(const Sheet::Row& row) {
    const std::string first = row.cells.empty() ? std::string() : trimmed(row.cells.front());
    if (!first.starts_with('#'))
        return false;
    const auto isFigure = [](const std::string& cell) {
        const std::size_t digit = cell.find_first_of("0123456789");
        const std::string lead = trimmed(cell.substr(0, digit));
        return digit != std::string::npos && (lead.size() < 2 || lead == "−" || hemisphereOf(lead));
    };
    const bool isNumbered = first.size() > 1 && isDigit(first[1]) && first.find(' ') == std::string::npos;
    return !isNumbered && std::none_of(row.cells.begin() + 1, row.cells.end(), isFigure);
}

constexpr std::string_view totalWords =
    "total totals subtotal sum average mean summe gesamt mittelwert totale Итого 合计 总计 小计 平均 平均值 合計";

/// A total, a mean or a footnote that lacks one of the `columns`. A line may be called "Total", but its rows lack none.
bool isSummary(const Record& record, const std::vector<std::string>& columns) {
    const auto holdsValue = [&](const std::string& key) {
        return isQuantityKey(key) ? hasDigit(record.text(key)) : record.has(key);
    };
    if (std::all_of(columns.begin(), columns.end(), holdsValue))
        return false;
    const auto entries = record.entries();
    const std::vector<std::string> words = wordsOf(entries.empty() ? "" : entries.front().second);
    return !words.empty() &&
           (isAmong(words.front(), totalWords) ||
            (entries.size() == 1 &&
             isAmong(words.front(), "note notes source hinweis anmerkung quelle 注 备注 说明 制表 审核")));
}

/// A last row that sums every column. No other row bears its label.
bool endsInTotal(const std::vector<Record>& records) {
    const auto entries = records.back().entries();
    if (records.size() < 2 || entries.empty() || !isAmong(lowered(entries.front().second), totalWords))
        return false;
    const auto hasLabel = [&](const Record& own) { return own.text(entries.front().first) == entries.front().second; };
    return std::count_if(records.begin(), records.end(), hasLabel) == 1;
}

void checkFormat(const Sheet& sheet) {
    constexpr std::string_view label = "earthreturn-format:";
    for (const Sheet::Row& row : sheet.rows) {
        const std::string first = isComment(row) ? lowered(row.cells.front()) : std::string();
        const std::size_t at = first.find(label);
        if (at != std::string::npos && parseQuantity(first.substr(at + label.size()), {}, sheet.source) > tableFormat)
            throw InputError(message("%1 was written for a newer EarthReturn. Upgrade the plugin.", sheet.source));
    }
}

DecimalMark decimalMark(const Sheet& sheet) {
    std::set<DecimalMark> proven;
    for (const Sheet::Row& row : sheet.rows)
        for (const std::string& cell : row.cells)
            proven.insert(provenMark(cell));
    proven.erase(DecimalMark::Unknown);
    if (proven.empty())
        return sheet.usualMark;
    return proven.size() == 1 ? *proven.begin() : DecimalMark::Unknown;
}

} // namespace

void checkTableSize(const std::string& source, long long rows, long long cells) {
    if (rows > mostRows || cells > mostTableCells)
        throw InputError(message("%1 has %2 rows and %3 cells; the limits are %4 and %5. Split it.", source, rows,
                                 cells, mostRows, mostTableCells));
}

bool hasColumns(const Sheet& sheet, const std::vector<std::string>& columns) {
    return findHeader(sheet, columns).has_value();
}

std::vector<Record> readRecords(const Sheet& sheet, const std::vector<std::string>& columns, const Progress& progress) {
    checkFormat(sheet);
    std::optional<Header> header = findHeader(sheet, columns);
    if (!header)
        throw InputError(
            message("%1 has no header row with the columns %2. Add or rename them, or map them with COLUMNS.",
                    sheet.source, joined(columns, ", ")));
    settleKeys(*header, sheet, columns);
    const auto repeatsHeader = [&](const Sheet::Row& row) {
        return row.cells == sheet.rows[header->row].cells || row.cells == sheet.rows[header->firstData - 1].cells;
    };
    const DecimalMark mark = decimalMark(sheet);
    std::vector<std::shared_ptr<Column>> accounted;
    for (const std::string& name : header->names)
        accounted.push_back(sheet.account ? sheet.account->column(name) : nullptr);
    std::vector<Record> records;
    for (std::size_t position = header->firstData; position < sheet.rows.size(); ++position) {
        const Sheet::Row& row = sheet.rows[position];
        progress.check();
        if (isComment(row) || repeatsHeader(row))
            continue;
        Record record(message("%1, row %2", sheet.source, row.number));
        for (std::size_t k = 0; k < row.cells.size(); ++k) {
            const std::string cell = trimmed(row.cells[k]);
            if (k < header->headings.size())
                record.set(header->headings[k], header->names[k], saysNoData(cell) ? "" : cell, mark, accounted[k]);
            else if (!cell.empty())
                throw InputError(message("%1 has more cells than the header. Put quotation marks around cells that "
                                         "hold the separator.",
                                         record.place()));
        }
        record.takeUnitCells();
        if (!record.empty() && !isSummary(record, columns))
            records.push_back(std::move(record));
    }
    if (!records.empty() && endsInTotal(records))
        records.pop_back();
    if (records.empty())
        throw InputError(message("%1 has no rows below its header. Add some, or leave the table out.", sheet.source));
    return records;
}

std::vector<Record> filledDown(std::vector<Record> rows, const std::string& key) {
    for (std::size_t k = 1; k < rows.size(); ++k)
        if (!rows[k].has(key) && rows[k - 1].has(key))
            rows[k].set({key, {}}, rows[k - 1].fieldOf(key), rows[k - 1].text(key));
    return rows;
}

} // namespace earthreturn
