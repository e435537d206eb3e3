#pragma once
#include "core/assessment/grading.h"
#include "core/assessment/line_verdicts.h"
#include "core/zones/zones.h"
#include "processing/results/result_table.h"

namespace earthreturn {

/// A row of FINDINGS: of a pair, of all power lines together, or of something that was not assessed.
struct ListedFinding {
    const Finding* finding = nullptr; ///< Null for an omission or an unpaired DC line.
    const PairResult* pair = nullptr;
    std::optional<std::size_t> pairNumber{}; ///< From 1, as in every table.
    std::optional<std::size_t> telecom{};    ///< Position in the study's list.
    std::string powerName{};
    std::string telecomName{};
    std::optional<long long> powerId{};
    std::optional<long long> telecomId{};
    std::optional<Point> place{};
    std::string reason{};
    std::string advice{};    ///< Its line's, on each finding that decides the line's verdict.
    bool isHarmless = false; ///< Of an omission.
    bool worst = false;      ///< Of its pair; of all lines together only where that alone gives the line its verdict.
    const char* lineKind = nullptr; ///< Only of metalwork.
};

inline constexpr const char* allPowerLines = "(all lines)";

/// A sentence a line.
[[nodiscard]] std::string notesOf(const Finding& finding);
/// The names of the other circuits on its worst path: the power lines, then the telecom lines.
[[nodiscard]] std::string viaOf(const Finding& finding, const Study& study);
/// The rows of the pairs, and then those of all lines together and of what was not assessed.
[[nodiscard]] std::vector<ListedFinding> listFindings(const Study& study, const Assessment& assessment);
/// The names of the unknowns that its verdict turns on, parted by semicolons.
[[nodiscard]] std::string turnsOnOf(const Finding& finding);
[[nodiscard]] ResultTable findingsTable(const Study& study, const std::vector<ListedFinding>& rows);
[[nodiscard]] ResultTable sectionsTable(const Study& study, const Assessment& assessment, Depth depth);
[[nodiscard]] ResultTable crossingsTable(const Study& study, const Assessment& assessment);
[[nodiscard]] ResultTable stretchesTable(const Study& study, const Assessment& assessment, const Progress& progress);
[[nodiscard]] ResultTable zonesTable(const Study& study, const std::vector<Zone>& zones);
/// The steps to the values of each pair that leads in some effect on its telecom line.
[[nodiscard]] ResultTable workingsTable(const Study& study, const Assessment& assessment);
/// Of the `pairCount` pairs with the highest ratios, and those that the report draws for each telecom line.
[[nodiscard]] ResultTable voltageProfilesTable(const Study& study, const Assessment& assessment, std::size_t pairCount);
[[nodiscard]] ResultTable faultProfilesTable(const Study& study, const Assessment& assessment, std::size_t pairCount);

} // namespace earthreturn
