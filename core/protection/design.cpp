#include "core/protection/design.h"

#include "core/base/disjoint_sets.h"
#include "core/protection/line_search.h"

#include <deque>

namespace earthreturn {
namespace {

constexpr int mostPowerCombinations = 200;
constexpr double countingShare = 0.3; // a power line under this share of every limit gets no measures

/// Parts telecom lines into those whose reaches share metal, and that so must be protected together.
std::vector<std::vector<std::size_t>> unitsOf(const Study& study, const std::vector<std::size_t>& lines) {
    const Layout layout(study);
    const ReachMaker maker(layout);
    DisjointSets connected(study.telecom.size());
    for (const std::size_t line : lines)
        for (const std::size_t other : maker.of(line).joined.lines)
            connected.unite(line, other);
    std::map<std::size_t, std::size_t> positions;
    std::vector<std::vector<std::size_t>> units;
    for (const std::size_t line : lines) {
        const auto [entry, isNew] = positions.emplace(connected.setOf(line), units.size());
        (isNew ? units.emplace_back() : units[entry->second]).push_back(line);
    }
    return units;
}

/// Searches the power lines' measures by rising cost, and for each the units of telecom lines one by one.
class GroupSearch {
public:
    GroupSearch(const Study& study, const Assessment& assessment, std::vector<std::size_t> telecom, double effort,
                const Progress& progress)
        : m_study(study), m_assessment(assessment), m_telecom(std::move(telecom)), m_units(unitsOf(study, m_telecom)),
          m_effort(effort), m_progress(progress) {
        for (const std::vector<std::size_t>& unit : m_units)
            m_trials.emplace_back(study, assessment, unit, progress.nested());
    }

    Plan cheapest(const Costs& costs) {
        std::vector<LineSearch> searches;
        for (std::size_t k = 0; k < m_units.size(); ++k)
            searches.emplace_back(m_study, m_assessment, costs, m_units[k], m_trials[k], m_effort);
        const auto cutShort = [&] {
            return std::any_of(searches.begin(), searches.end(),
                               [](const LineSearch& own) { return own.wasCutShort(); });
        };
        Combinations combinations(powerFamilies(costs));
        std::optional<Plan> best;
        std::vector<std::optional<Option>> alone; // each line's plan without measures on the power lines
        int tried = 0;
        for (std::optional<Option> onPower;
             (onPower = combinations.next()) && (!best || !best->uncleared.empty() || onPower->cost < best->cost);) {
            if (++tried > mostPowerCombinations || cutShort()) {
                best->exhaustive = false;
                break;
            }
            std::vector<std::optional<Option>> options(m_units.size());
            const double bound = best && best->uncleared.empty() ? best->cost - onPower->cost : infinity;
            parallelFor(options.size(), m_progress, [&](std::size_t k) {
                const auto matters = [&](const Measure& own) { return m_trials[k].dependsOn(own); };
                const bool unchanged =
                    best && std::none_of(onPower->measures.begin(), onPower->measures.end(), matters);
                options[k] = unchanged ? alone[k] : searches[k].cheapest(onPower->measures, bound);
            });
            const Plan plan = planOf(*onPower, options);
            if (!best)
                alone = options;
            if (!best || std::pair(plan.uncleared.size(), plan.cost) < std::pair(best->uncleared.size(), best->cost))
                best = plan;
        }
        best->exhaustive = best->exhaustive && !cutShort();
        dropNeedless(*best, costs);
        for (std::size_t k = 0; k < m_units.size(); ++k)
            if (!isCleared(*best, k))
                best->measures = best->measures + searches[k].bestEffort(best->measures);
        for (std::size_t k = 0; k < m_units.size(); ++k)
            if (!isCleared(*best, k) && m_trials[k].passes(best->measures)) {
                for (const std::size_t line : m_units[k])
                    std::erase(best->uncleared, line);
                best->exhaustive = false;
                dropNeedless(*best, costs);
            }
        best->cost = costs.of(best->measures, m_study);
        return *best;
    }

private:
    [[nodiscard]] std::vector<Family> powerFamilies(const Costs& costs) const {
        std::set<std::size_t> lines;
        for (const PairResult& pair : m_assessment.pairs)
            if (pair.standing().ratio > countingShare &&
                std::count(m_telecom.begin(), m_telecom.end(), pair.telecom) > 0)
                lines.insert(pair.power);
        std::vector<Family> families;
        for (const std::size_t line : lines)
            for (Family& family : powerOptions(m_study, m_assessment, costs, line, m_telecom))
                if (family.size() > 1)
                    families.push_back(std::move(family));
        return families;
    }

    [[nodiscard]] Plan planOf(const Option& onPower, const std::vector<std::optional<Option>>& options) const {
        Plan plan{onPower.measures, onPower.cost, {}};
        for (std::size_t k = 0; k < options.size(); ++k) {
            if (!options[k]) {
                plan.uncleared.insert(plan.uncleared.end(), m_units[k].begin(), m_units[k].end());
                continue;
            }
            plan.measures = plan.measures + options[k]->measures;
            plan.cost += options[k]->cost;
        }
        return plan;
    }

    [[nodiscard]] bool isCleared(const Plan& plan, std::size_t k) const {
        return std::count(plan.uncleared.begin(), plan.uncleared.end(), m_units[k].front()) == 0;
    }

    /// Drops measures, the dearest first, for as long as the cleared lines pass without them.
    void dropNeedless(Plan& plan, const Costs& costs) {
        Measures& measures = plan.measures;
        std::stable_sort(measures.begin(), measures.end(), [&](const Measure& a, const Measure& b) {
            return costs.of(a, m_study) > costs.of(b, m_study);
        });
        for (std::size_t next = 0, needed = 0; needed < measures.size();) {
            next %= measures.size();
            const Measure& dropped = measures[next];
            Measures rest = measures;
            rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(next));
            bool passes = true;
            for (std::size_t k = 0; passes && k < m_trials.size(); ++k)
                if (m_trials[k].dependsOn(dropped))
                    passes = isCleared(plan, k) ? m_trials[k].passes(rest) : isOnPower(dropped.kind);
            if (passes)
                measures = rest;
            needed = passes ? 0 : needed + 1;
            next += passes ? 0 : 1;
        }
        std::sort(measures.begin(), measures.end(), [](const Measure& a, const Measure& b) {
            return std::tuple(!isOnPower(a.kind), a.line, a.kind, a.from) <
                   std::tuple(!isOnPower(b.kind), b.line, b.kind, b.from);
        });
    }

    const Study& m_study;
    const Assessment& m_assessment;
    std::vector<std::size_t> m_telecom;
    std::vector<std::vector<std::size_t>> m_units;
    double m_effort;
    const Progress& m_progress;
    std::deque<Trial> m_trials;
};

std::vector<std::size_t> failingLines(const Study& study, const Assessment& assessment) {
    const auto sources = assessment.byTelecom(study.telecom.size());
    std::vector<Standing> standings(sources.size());
    std::vector<std::size_t> lines;
    for (std::size_t line = 0; line < sources.size(); ++line) {
        for (const std::vector<Finding>* findings : sources[line])
            standings[line].include(*findings);
        if (standings[line].verdict == Verdict::Fail)
            lines.push_back(line);
    }
    std::stable_sort(lines.begin(), lines.end(),
                     [&](std::size_t a, std::size_t b) { return standings[a].ratio > standings[b].ratio; });
    return lines;
}

/// `lines` are ranked, the worst first, and so are the groups.
std::vector<Group> groupsOf(const std::vector<std::size_t>& lines, const Study& study, const Assessment& assessment) {
    std::map<std::size_t, std::size_t> ranks;
    for (const std::size_t line : lines)
        ranks.emplace(line, ranks.size());
    DisjointSets together(lines.size());
    for (const std::vector<std::size_t>& unit : unitsOf(study, lines))
        for (const std::size_t line : unit)
            together.unite(ranks[unit.front()], ranks[line]);
    std::map<std::size_t, std::size_t> firstOnPower;
    for (const PairResult& pair : assessment.pairs)
        if (ranks.contains(pair.telecom) && pair.standing().ratio > countingShare)
            together.unite(firstOnPower.emplace(pair.power, ranks[pair.telecom]).first->second, ranks[pair.telecom]);
    std::vector<Group> groups(lines.size());
    for (const std::size_t line : lines)
        groups[together.setOf(ranks[line])].telecom.push_back(line);
    std::erase_if(groups, [](const Group& group) { return group.telecom.empty(); });
    return groups;
}

MeasureKind dearestKind(const Plan& plan, const Costs& costs, const Study& study) {
    std::array<double, measureNames.size()> sums{};
    for (const Measure& measure : plan.measures)
        sums[static_cast<std::size_t>(measure.kind)] += costs.of(measure, study) + 1e-9;
    return static_cast<MeasureKind>(std::max_element(sums.begin(), sums.end()) - sums.begin());
}

} // namespace

Measures Protection::measures() const {
    Measures all;
    for (const Group& group : groups)
        all = all + group.plans.front().measures;
    return all;
}

double Protection::cost() const {
    double sum = 0;
    for (const Group& group : groups)
        sum += group.plans.front().cost;
    return sum;
}

Protection designProtection(const Study& study, const Assessment& assessment, const Costs& costs,
                            const DesignRules& rules, const Progress& progress) {
    std::vector<std::size_t> lines = failingLines(study, assessment);
    const auto designed = static_cast<std::ptrdiff_t>(std::min(lines.size(), rules.mostLines));
    Protection protection{groupsOf({lines.begin(), lines.begin() + designed}, study, assessment),
                          {lines.begin() + designed, lines.end()}};
    const Progress quiet{{}, progress.cancelled, progress.threads};
    for (std::size_t k = 0; k < protection.groups.size(); ++k) {
        Group& group = protection.groups[k];
        GroupSearch search(study, assessment, group.telecom, rules.effort, quiet);
        group.plans = {search.cheapest(costs)};
        for (Costs fewer = costs; std::ssize(group.plans) <= rules.runnersUp && group.plans.back().uncleared.empty() &&
                                  group.plans.back().exhaustive;) {
            fewer.ruleOut(dearestKind(group.plans.back(), fewer, study));
            if (Plan plan = search.cheapest(fewer); plan.uncleared.empty())
                group.plans.push_back(std::move(plan));
            else
                break;
        }
        std::stable_sort(group.plans.begin(), group.plans.end(),
                         [](const Plan& a, const Plan& b) { return a.cost < b.cost; });
        if (progress.report)
            progress.report(static_cast<double>(k + 1) / static_cast<double>(protection.groups.size()));
    }
    return protection;
}

} // namespace earthreturn
