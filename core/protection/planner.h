#pragma once

#include "core/protection/design.h"
#include "core/protection/line_search.h"
#include "core/protection/power_options.h"

namespace earthreturn {

/// Plans for some failing telecom lines together: each line by itself first, then the measures on power lines that save
/// more than they cost, and last the whole, which is solved line by line, mended and pruned.
class Planner {
public:
    /// `failing` are all the lines that fail, and `fixed` the measures of other plans.
    Planner(const Bench& bench, const Costs& costs, const DesignRules& rules, const std::vector<std::size_t>& failing,
            Measures fixed);

    [[nodiscard]] Plan planFor(const std::vector<std::size_t>& lines, const Progress& progress);
    /// The lines that the plan's measures on power lines were taken for, by measure.
    [[nodiscard]] const std::vector<std::pair<Measure, std::vector<std::size_t>>>& helped() const { return m_helped; }

private:
    [[nodiscard]] Means meansFor(std::size_t line) const { return {m_bench.study, line, m_costs, m_rules.practice}; }
    /// The lines with most to calculate first, so that no core is left alone with one at the end.
    [[nodiscard]] std::vector<std::size_t> byWork(std::vector<std::size_t> lines) const;
    [[nodiscard]] bool isLong(std::size_t line) const;
    [[nodiscard]] Neighbourhood neighboursOf(std::size_t line) const;
    /// As if the other failing lines were not there.
    [[nodiscard]] LinePlan searchAlone(Trial& trial, const Measures& onPower, const Neighbourhood& neighbours) const;

    /// Each option that might save more than it costs, with the lines that it relieves. A long line has only its best
    /// one.
    [[nodiscard]] std::vector<std::pair<PowerOption, std::vector<std::size_t>>>
    promisingOptions(const std::set<std::size_t>& lines, const Progress& progress) const;
    /// Takes the options that do, and returns the lines that they changed.
    std::set<std::size_t> takePowerOptions(const std::set<std::size_t>& lines, const Progress& progress);

    /// Until every line has been solved with the plan as it stays. With `prunes`, each measure is also tried, and
    /// dropped if needless.
    void settle(std::set<std::size_t> unsolved, bool prunes, const Progress& progress);
    /// Searches anew for those of the failing lines that can be mended side by side. Returns them.
    std::vector<std::size_t> mend(const std::vector<Failure>& failures, const Progress& progress);
    [[nodiscard]] Measures othersThanOn(std::size_t line) const;
    void replaceOn(std::size_t line, const Placings& own);
    void addLinesUnder(const Measure& measure, std::set<std::size_t>& lines) const;
    /// Returns the lines under those that it dropped.
    std::set<std::size_t> prunePower(const Progress& progress);

    const Bench& m_bench;
    const Costs& m_costs;
    const DesignRules& m_rules;
    std::set<std::size_t> m_failing;
    Measures m_fixed;
    Measures m_onPower;
    std::vector<std::pair<Measure, std::vector<std::size_t>>> m_helped;
    std::map<std::size_t, LinePlan> m_lines;
    Placings m_plan;
    std::map<std::size_t, int> m_mends;
    std::map<std::size_t, Failure> m_uncleared;
};

} // namespace earthreturn
