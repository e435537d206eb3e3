#include "core/tables/table.h"

#include <algorithm>

namespace earthreturn {
namespace {

struct Parsed {
    std::vector<Sheet::Row> rows;
    long long unclosedQuote = 0; // line, or 0
};

Parsed splitAt(std::string_view text, char delimiter, const Progress& progress) {
    Parsed reading;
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
        } else if (letter == '"' && row.cells.back().find_first_not_of(" \t") == std::string::npos) {
            reading.unclosedQuote = line;
        } else if (letter == delimiter) {
            row.cells.emplace_back();
        } else if (letter == '\n') {
            reading.rows.push_back(std::move(row));
            row = {++line, {""}};
            progress.check();
        } else {
            row.cells.back() += letter;
        }
    }
    reading.rows.push_back(std::move(row));
    return reading;
}

/// How many rows share the commonest width above one, then that width.
std::pair<int, std::size_t> regularity(const Parsed& reading) {
    std::map<std::size_t, int> rowsByWidth;
    std::pair<int, std::size_t> best;
    for (const Sheet::Row& row : reading.rows)
        if (row.cells.size() > 1)
            best = std::max(best, {++rowsByWidth[row.cells.size()], row.cells.size()});
    return best;
}

char delimiterOf(std::string_view text) {
    if (text.size() > 4 && lowered(text.substr(0, 4)) == "sep=") // as Excel reads it
        return text[4];
    constexpr std::size_t sample = 1 << 16; // bytes
    std::pair<std::pair<int, std::size_t>, char> best{{}, ','};
    for (const char delimiter : {',', ';', '\t', '|'})
        if (const auto own = regularity(splitAt(text.substr(0, sample), delimiter, {})); own > best.first)
            best = {own, delimiter};
    return best.second;
}

} // namespace

Sheet parseCsv(std::string_view text, const std::string& source, const Progress& progress) {
    std::string lines;
    lines.reserve(text.size());
    for (std::size_t k = 0; k < text.size(); ++k)
        if (text[k] != '\n' || k == 0 || text[k - 1] != '\r')
            lines += text[k] == '\r' ? '\n' : text[k];
    const char delimiter = delimiterOf(lines);
    const auto rows = std::count(lines.begin(), lines.end(), '\n');
    checkTableSize(source, rows, rows + std::count(lines.begin(), lines.end(), delimiter));
    Parsed reading = splitAt(lines, delimiter, progress);
    if (reading.unclosedQuote != 0)
        throw InputError(message("%1, row %2: a quotation mark is never closed. Close or remove it.", source,
                                 reading.unclosedQuote));
    for (Sheet::Row& row : reading.rows)
        for (std::string& cell : row.cells)
            if (cell.starts_with('\'') && cell.find_first_of("=+-@") == 1) // it kept a text from being a formula
                cell.erase(0, 1);
    return {source, std::move(reading.rows), delimiter == ',' ? DecimalMark::UsuallyPoint : DecimalMark::Unknown};
}

} // namespace earthreturn
