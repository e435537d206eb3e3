#pragma once
#include "core/assessment/assessment.h"
#include "core/protection/design.h"
#include "processing/results/result_table.h"

namespace earthreturn {

/// A line for each kind, as in "3 × arrester".
[[nodiscard]] std::string summaryOf(const Measures& measures);
/// A point for each measure: where it stands or starts, or anywhere on a line that it applies to as a whole.
[[nodiscard]] ResultTable measuresTable(const Study& study, const Placings& placings, const Costs& costs);
/// A line for each measure that has a length. It is only drawn, never read back.
[[nodiscard]] ResultTable measureExtentsTable(const Study& study, const Measures& measures);
[[nodiscard]] ResultTable optionsTable(const Study& study, const Protection& protection);
/// For the open-wire lines among those that got measures.
[[nodiscard]] ResultTable entriesTable(const Study& protectedStudy, const Protection& protection);
/// What the reader must know about the plan's limits, a sentence each.
[[nodiscard]] std::vector<std::string> caveatsOf(const Study& study, const Protection& protection, const Costs& costs,
                                                 const Practice& practice);
[[nodiscard]] std::string placeholderCaveat();
/// The rules of practice and the budgets that the user's own measures break, a sentence each.
[[nodiscard]] std::vector<std::string> breachesOf(const Study& study, const Placings& placings,
                                                  const Practice& practice, const Progress& progress);

/// For each of the telecom `lines`: the effect that was worst before, and its highest value before and after.
[[nodiscard]] ResultTable gainsTable(const Study& study, const std::vector<std::size_t>& lines,
                                     const Assessment& before, const Assessment& after);

} // namespace earthreturn
