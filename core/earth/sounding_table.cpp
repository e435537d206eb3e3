#include "core/earth/sounding_table.h"

#include <algorithm>

namespace earthreturn {
namespace {

using Readings = std::vector<std::pair<double, double>>; // spacing, apparent resistivity

/// The apparent resistivities of a row, each with the name of its column where that is a site's.
std::vector<std::pair<std::string, double>> resistivitiesIn(const Record& row, double spacing) {
    if (row.has("resistance") && !row.has("resistivity"))
        return {{"", 2 * pi * spacing * row.requiredNumber("resistance", {"Ω", 1e-7, 1e6})}};
    std::vector<std::pair<std::string, double>> found;
    for (const auto& [key, text] : row.entries()) {
        const std::string field = row.fieldOf(key);
        const std::vector<std::string> words = wordsOf(field);
        const bool isNamed = words.size() > 1 && isAmong(parseHeading(words.front()).key, "resistivity site") &&
                             !isKnownKey(key) && isDigit(text.front());
        if (key == "resistivity" || isNamed || unitFactor(row.unitOf(key), resistivityRange.unit))
            found.emplace_back(key == "resistivity" ? "" : field, row.requiredNumber(key, resistivityRange));
    }
    if (found.empty())
        found.emplace_back("", row.requiredNumber("resistivity", resistivityRange));
    return found;
}

/// Runs of three or more readings, each of which starts at the same spacing again; else all as one.
std::vector<Readings> runsOf(const Readings& readings) {
    std::vector<Readings> runs;
    for (const auto& reading : readings) {
        if (reading.first == readings.front().first)
            runs.emplace_back();
        runs.back().push_back(reading);
    }
    const auto isWhole = [](const Readings& run) { return run.size() >= 3; };
    return std::all_of(runs.begin(), runs.end(), isWhole) ? runs : std::vector<Readings>{readings};
}

Sounding soundingOf(const std::string& name, Readings readings) {
    std::sort(readings.begin(), readings.end());
    Sounding sounding{name, {}, {}};
    for (const auto& [spacing, apparent] : readings) {
        // Two directions at one site differ by tens of per cent.
        if (!sounding.spacings.empty() && spacing == sounding.spacings.back() &&
            apparent > 3 * sounding.resistivities.back())
            throw InputError(message("Site “%1” has both %2 and %3 Ω·m at a spacing of %4 m. If these are two sites, "
                                     "name them in a column “site”, or map one with COLUMNS.",
                                     name, sounding.resistivities.back(), apparent, spacing));
        sounding.spacings.push_back(spacing);
        sounding.resistivities.push_back(apparent);
    }
    return sounding;
}

std::vector<Sounding> soundingsIn(const std::vector<Record>& rows) {
    std::string siteKey = "name";
    for (const char* key : {"station", "location", "site"})
        if (std::any_of(rows.begin(), rows.end(), [&](const Record& row) { return row.has(key); }))
            siteKey = key;
    std::vector<std::pair<std::string, Readings>> sites;
    std::map<std::string, std::size_t> positions;
    forEachInput(filledDown(rows, siteKey), [&](const Record& row) {
        if (row.has(siteKey) && row.entries().size() == 1) // a title over its readings
            return;
        const double spacing = row.requiredNumber("spacing_m", {"m", 0.05, 2e4});
        for (const auto& [column, apparent] : resistivitiesIn(row, spacing)) {
            const std::string name = joined({row.text(siteKey), column}, " ");
            const auto [position, isNew] = positions.emplace(lowered(name), sites.size());
            if (isNew)
                sites.emplace_back(name, Readings());
            sites[position->second].second.emplace_back(spacing, apparent);
        }
    });
    std::vector<Sounding> soundings;
    for (const auto& [name, readings] : sites) {
        const std::vector<Readings> runs = name.empty() ? runsOf(readings) : std::vector<Readings>{readings};
        for (std::size_t k = 0; k < runs.size(); ++k)
            soundings.push_back(soundingOf(runs.size() > 1 ? message("#%1", k + 1) : name, runs[k]));
    }
    return soundings;
}

} // namespace

bool holdsSoundings(const Sheet& sheet) {
    return hasColumns(sheet, {"spacing_m"});
}

std::vector<Sounding> readSoundings(const std::vector<Sheet>& sheets, const Progress& progress) {
    std::vector<Sounding> all;
    for (const Sheet& sheet : sheets) {
        for (Sounding& sounding : soundingsIn(readRecords(sheet, {"spacing_m"}, progress))) {
            sounding.name = joined({sheets.size() > 1 ? sheet.name : "", sounding.name}, " ");
            all.push_back(std::move(sounding));
        }
    }
    return all;
}

} // namespace earthreturn
