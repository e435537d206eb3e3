#include "core/tables/table.h"

#include <algorithm>
#include <map>
#include <set>

namespace earthreturn {
namespace {

struct Reading {
    std::vector<Sheet::Row> rows;
    long long unclosedQuote = 0; // line, or 0
};

Reading splitAt(std::string_view text, char delimiter) {
    Reading reading;
    long long line = 1;
    Sheet::Row row{line, {""}};
    for (std::size_t k = 0; k < text.size(); ++k) {
        const char letter = text[k];
        const bool doubled = k + 1 < text.size() && text[k + 1] == '"';
        if (reading.unclosedQuote != 0) {
            if (letter != '"' || doubled)
                row.cells.back() += letter;
            else
                reading.unclosedQuote = 0;
            k += letter == '"' && doubled ? 1 : 0;
            line += letter == '\n' ? 1 : 0;
        } else if (letter == '"' && trimmed(row.cells.back()).empty()) {
            reading.unclosedQuote = line;
        } else if (letter == delimiter) {
            row.cells.emplace_back();
        } else if (letter == '\n') {
            reading.rows.push_back(std::move(row));
            row = {++line, {""}};
        } else {
            row.cells.back() += letter;
        }
    }
    reading.rows.push_back(std::move(row));
    return reading;
}

/// How many rows share the commonest width above one, then that width.
std::pair<int, std::size_t> regularity(const Reading& reading) {
    std::map<std::size_t, int> rowsByWidth;
    std::pair<int, std::size_t> best;
    for (const Sheet::Row& row : reading.rows)
        if (row.cells.size() > 1)
            best = std::max(best, {++rowsByWidth[row.cells.size()], row.cells.size()});
    return best;
}

std::vector<Sheet::Row>::const_iterator findHeader(const Sheet& sheet, const std::vector<std::string>& columns) {
    return std::find_if(sheet.rows.begin(), sheet.rows.end(), [&](const Sheet::Row& row) {
        std::set<std::string> keys;
        for (const std::string& cell : row.cells)
            keys.insert(parseHeading(cell).key);
        return std::all_of(columns.begin(), columns.end(), [&](const std::string& key) { return keys.contains(key); });
    });
}

bool isComment(const Sheet::Row& row) {
    // "#3 feeder" with figures beside it is a line's name, not a comment.
    const std::string first = row.cells.empty() ? std::string() : trimmed(row.cells.front());
    const auto startsWithDigit = [](const std::string& cell) { return trimmed(cell).find_first_of("0123456789") == 0; };
    return first.starts_with('#') && std::none_of(row.cells.begin() + 1, row.cells.end(), startsWithDigit);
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

Sheet parseCsv(std::string_view text, const std::string& source) {
    const std::string lines = replaced(replaced(std::string(text), "\r\n", "\n"), "\r", "\n");
    Reading best = splitAt(lines, ',');
    DecimalMark usualMark = DecimalMark::Point;
    for (const char delimiter : {';', '\t', '|'}) {
        if (Reading reading = splitAt(lines, delimiter); regularity(reading) > regularity(best)) {
            best = std::move(reading);
            usualMark = DecimalMark::Unknown;
        }
    }
    if (best.unclosedQuote != 0)
        throw InputError(
            message("%1, row %2: a quotation mark is never closed. Close or remove it.", source, best.unclosedQuote));
    return {source, std::move(best.rows), usualMark};
}

bool hasColumns(const Sheet& sheet, const std::vector<std::string>& columns) {
    return findHeader(sheet, columns) != sheet.rows.end();
}

std::vector<Record> readRecords(const Sheet& sheet, const std::vector<std::string>& columns) {
    checkFormat(sheet);
    const auto header = findHeader(sheet, columns);
    if (header == sheet.rows.end())
        throw InputError(message("%1 has no header row with the columns %2. Add or rename them.", sheet.source,
                                 joined(columns, ", ")));
    std::vector<Heading> headings;
    std::set<std::string> keys;
    for (const std::string& cell : header->cells) {
        headings.push_back(parseHeading(cell));
        if (!headings.back().key.empty() && !keys.insert(headings.back().key).second)
            throw InputError(message("%1 has two columns for “%2”. Remove one.", sheet.source, headings.back().key));
    }
    const DecimalMark mark = decimalMark(sheet);
    std::vector<Record> records;
    for (auto row = header + 1; row != sheet.rows.end(); ++row) {
        if (isComment(*row) || row->cells == header->cells)
            continue;
        Record record(message("%1, row %2", sheet.source, row->number), mark);
        for (std::size_t k = 0; k < row->cells.size(); ++k) {
            if (k < headings.size())
                record.set(headings[k], trimmed(header->cells[k]), row->cells[k]);
            else if (!trimmed(row->cells[k]).empty())
                throw InputError(message("%1 has more cells than the header. Put quotation marks around cells that "
                                         "hold the separator.",
                                         record.place()));
        }
        if (!record.empty())
            records.push_back(std::move(record));
    }
    if (records.empty())
        throw InputError(message("%1 has no rows below its header. Add some, or leave the table out.", sheet.source));
    return records;
}

} // namespace earthreturn
