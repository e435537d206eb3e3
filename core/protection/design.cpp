#include "core/protection/design.h"

#include "core/base/disjoint_sets.h"
#include "core/base/sorting.h"
#include "core/protection/planner.h"
#include "core/protection/trial.h"

namespace earthreturn {
namespace {

// Each runner-up is a whole search, so only the smaller groups of a small study get any.
constexpr std::size_t mostWithRunnersUp = 10; // failing lines
constexpr double longestWithRunnersUp = 50e3; // m of line in the group

/// Parts one plan for all `lines` into those of groups. The lines are ranked, the worst first, and so are the groups.
std::vector<Group> groupsOf(const Plan& whole, const std::vector<std::size_t>& lines, const Planner& planner,
                            const Bench& bench, const Costs& costs) {
    DisjointSets together(bench.inReach.size());
    for (const std::size_t line : lines)
        for (const std::size_t other : bench.inReach[line])
            together.unite(line, other);
    for (const auto& [measure, helped] : planner.helped())
        for (const std::size_t line : helped)
            together.unite(helped.front(), line);
    std::vector<Group> groups;
    std::map<std::size_t, std::size_t> positions;
    const auto groupOf = [&](std::size_t line) -> Group& {
        const auto [entry, isNew] = positions.emplace(together.setOf(line), groups.size());
        Group& group = isNew ? groups.emplace_back(
                                   Group{{}, {Plan{.measures = {}, .uncleared = {}, .exhaustive = whole.exhaustive}}})
                             : groups[entry->second];
        if (std::count(group.telecom.begin(), group.telecom.end(), line) == 0)
            group.telecom.push_back(line);
        return group;
    };
    std::for_each(lines.begin(), lines.end(), groupOf);
    for (const Placed& placed : whole.measures) {
        const auto& helped = planner.helped();
        const auto onPower =
            std::find_if(helped.begin(), helped.end(), [&](const auto& own) { return own.first == placed.measure; });
        Plan& plan = groupOf(onPower == helped.end() ? placed.measure.line : onPower->second.front()).plans.front();
        plan.measures.push_back(placed);
        plan.cost += costs.of(placed.measure, bench.study);
    }
    for (const Remainder& remainder : whole.uncleared)
        groupOf(remainder.worst.telecom).plans.front().uncleared.push_back(remainder);
    return groups;
}

MeasureKind dearestKind(const Plan& plan, const Costs& costs, const Study& study) {
    std::array<double, measureNames.size()> sums{};
    for (const Measure& measure : measuresIn(plan.measures))
        sums[static_cast<std::size_t>(measure.kind)] += costs.of(measure, study) + 1e-9;
    return static_cast<MeasureKind>(std::max_element(sums.begin(), sums.end()) - sums.begin());
}

bool getsRunnersUp(const Group& group, const Study& study) {
    double length = 0;
    for (const std::size_t line : group.telecom)
        length += study.telecom[line].route.length();
    return length <= longestWithRunnersUp && group.plans.front().uncleared.empty() && group.plans.front().exhaustive;
}

void addRunnersUp(Group& group, const Measures& ofOthers, const Bench& bench, const std::vector<std::size_t>& failing,
                  Costs fewer, const DesignRules& rules, const Progress& progress) {
    while (std::ssize(group.plans) <= rules.runnersUp) {
        fewer.ruleOut(dearestKind(group.plans.back(), fewer, bench.study));
        Plan plan = Planner(bench, fewer, rules, failing, ofOthers).planFor(group.telecom, progress);
        if (!plan.uncleared.empty() || plan.measures.empty())
            break;
        group.plans.push_back(std::move(plan));
    }
    sortStably(group.plans.begin(), group.plans.end(), [](const Plan& a, const Plan& b) { return a.cost < b.cost; });
}

} // namespace

Placings Protection::placings() const {
    Placings all;
    for (const Group& group : groups) {
        const Placings& own = group.plans.front().measures;
        const auto first = all.insert(all.end(), own.begin(), own.end());
        const auto orderOf = [](const Measure& measure) {
            return std::tuple(!isOnPower(measure.kind), measure.line, measure.from, measure.kind);
        };
        std::sort(first, all.end(),
                  [&](const Placed& a, const Placed& b) { return orderOf(a.measure) < orderOf(b.measure); });
    }
    return all;
}

double Protection::cost() const {
    double sum = 0;
    for (const Group& group : groups)
        sum += group.plans.front().cost;
    return sum;
}

std::vector<std::size_t> failingLinesOf(const Study& study, const Assessment& assessment) {
    const auto sources = assessment.byTelecom(study.telecom.size());
    std::vector<Standing> standings(sources.size());
    std::vector<std::size_t> lines;
    for (std::size_t line = 0; line < sources.size(); ++line) {
        for (const std::vector<Finding>* findings : sources[line])
            standings[line].include(*findings);
        if (standings[line].verdict == Verdict::Fail)
            lines.push_back(line);
    }
    sortStably(lines.begin(), lines.end(),
               [&](std::size_t a, std::size_t b) { return standings[a].ratio > standings[b].ratio; });
    return lines;
}

Protection designProtection(const Study& study, const std::vector<std::size_t>& failing, const Costs& costs,
                            const DesignRules& rules, const Progress& progress) {
    const auto beyond = failing.begin() + static_cast<std::ptrdiff_t>(std::min(failing.size(), rules.mostLines));
    const std::vector<std::size_t> lines(failing.begin(), beyond);
    Protection protection{{}, {beyond, failing.end()}};
    if (lines.empty())
        return protection;
    const Bench bench(study, progress.part(0, 0.02));
    Planner planner(bench, costs, rules, failing, {});
    protection.groups = groupsOf(planner.planFor(lines, progress.part(0.02, 0.85)), lines, planner, bench, costs);
    const std::size_t count = failing.size() <= mostWithRunnersUp ? protection.groups.size() : 0;
    for (std::size_t k = 0; k < count; ++k) {
        Group& group = protection.groups[k];
        if (!getsRunnersUp(group, study))
            continue;
        Measures ofOthers = protection.measures();
        for (const Placed& placed : group.plans.front().measures)
            std::erase(ofOthers, placed.measure);
        const double done = 0.85 + 0.15 * static_cast<double>(k) / static_cast<double>(count);
        addRunnersUp(group, ofOthers, bench, failing, costs, rules, progress.part(done, done));
    }
    return protection;
}

} // namespace earthreturn
