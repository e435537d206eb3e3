#include "core/assessment/remote_faults.h"

#include "core/effects/pairing.h"

#include <queue>
#include <set>

namespace earthreturn {
namespace {

/// What the same field per ampere comes to in one circuit's faults.
struct Severity {
    double overLimit = 0; ///< 1/Ω: the current over the limit on the EMF.
    double current = 0;   ///< A, which counts by itself against a cable's test voltage.

    [[nodiscard]] bool exceeds(const Severity& other) const {
        return overLimit > other.overLimit || current > other.current;
    }
    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the 0 inside a defaulted <=> for a pointer
    friend auto operator<=>(const Severity&, const Severity&) = default;
};

double limitOf(const Encounter& encounter, const PowerLine& power) {
    return encounter.layout.study.limitsOn(encounter.plant.line(0))
        .allowed(Effect::FaultVoltage, power.clearingTime)
        .value_or(1);
}

/// In V: the lowest of the limits on the insulation of the assessed lines.
double insulationLimitOf(const Encounter& encounter, const PowerLine& power) {
    double lowest = infinity;
    for (std::size_t position = 0; position < encounter.reach.assessed.size(); ++position)
        if (const TelecomLine& line = encounter.plant.line(position); line.testVoltage)
            lowest = std::min(
                lowest,
                allowedFor(Effect::Insulation, encounter.layout.study, power.clearingTime, line).value_or(infinity));
    return lowest;
}

bool isNear(const Encounter& encounter, std::size_t line) {
    const PowerCells::Line* cells = encounter.power.find(line);
    return cells && encounter.isNear(*cells);
}

/// The least and the most of a branch's single currents at a voltage; nothing where it does not carry that voltage. The
/// currents of a curve may come from either side, so none of them is certain to pass the plant.
std::optional<std::array<Severity, 2>> severitiesOf(const Encounter& encounter, std::size_t branch, double level) {
    const Leg& leg = encounter.layout.powerNetwork->branch(branch).leg;
    const PowerLine& power = *encounter.layout.power[leg.line];
    if (!power.at((leg.from + leg.to) / 2).faultCurrentAt(level))
        return std::nullopt;
    double least = power.followsCurve() ? 0 : infinity;
    double most = power.followsCurve() ? power.highestFaultCurrent() : 0;
    for (const PowerStretch& stretch : power.stretches) {
        if (stretch.to > leg.from && stretch.from < leg.to) {
            least = std::min(least, stretch.pathCurrentAt(level).value_or(0));
            most = std::max(most, stretch.pathCurrentAt(level).value_or(0));
        }
    }
    const double limit = limitOf(encounter, power);
    return std::array{Severity{least / limit, least}, Severity{most / limit, most}};
}

/// Goes outwards from the near circuits at one voltage, along the mildest ways first.
void addSingleCurrents(const Encounter& encounter, double level, std::set<std::size_t>& found) {
    const Network& network = *encounter.layout.powerNetwork;
    using Entry = std::pair<Severity, std::size_t>; // the highest on the way so far, and a node
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    for (const PowerCells::Line& line : encounter.power.lines())
        for (std::size_t branch = network.firstBranch(line.line);
             branch < network.firstBranch(line.line + 1) && encounter.isNear(line); ++branch)
            if (const auto severities = severitiesOf(encounter, branch, level))
                for (const std::size_t node : network.branch(branch).nodes)
                    queue.emplace(severities->front(), node);

    const Network::Group& group = network.groups()[network.groupOf(encounter.power.lines().front().line)];
    std::vector<bool> isReached(group.nodeCount);
    while (!queue.empty()) {
        const auto [passed, node] = queue.top();
        queue.pop();
        if (isReached[node - group.firstNode])
            continue;
        isReached[node - group.firstNode] = true;
        for (const Network::Exit exit : network.node(node).exits) {
            const std::size_t line = network.legOf(exit).line;
            const auto severities = isNear(encounter, line) ? std::nullopt : severitiesOf(encounter, exit / 2, level);
            if (!severities)
                continue;
            if (severities->back().exceeds(passed))
                found.insert(line);
            queue.emplace(Severity{std::max(passed.overLimit, severities->front().overLimit),
                                   std::max(passed.current, severities->front().current)},
                          network.endOf(exit));
        }
    }
}

/// In V: no computed fault of a branch induces more while everything is in service.
double computedBoundOf(const Layout& layout, std::size_t branch, const std::map<std::size_t, double>& couplingBounds) {
    double bound = 0;
    for (const ShortCircuit& fault : assessedFaultsOn(layout, branch)) {
        for (std::size_t end = 0; end < 2 && fault.state == ShortCircuit::State::Normal; ++end) {
            const Flows flows = fault.flowsTo(end);
            double ohms = 0;
            for (const auto& [inducing, couplingBound] : couplingBounds)
                ohms += magnitude(flows.inBranch(inducing)) * couplingBound;
            bound = std::max(bound, ohms * fault.currentAt(end == 0 ? fault.leg.from : fault.leg.to));
        }
    }
    return bound;
}

} // namespace

std::vector<std::size_t> remoteFaults(const Encounter& encounter, const std::map<std::size_t, double>& couplingBounds,
                                      double leastRatio, const Progress& progress) {
    const Layout& layout = encounter.layout;
    const Network& network = *layout.powerNetwork;
    const std::vector<std::size_t>& lines =
        network.groups()[network.groupOf(encounter.power.lines().front().line)].lines;
    std::set<double> levels;
    std::set<std::size_t> found;
    bool areAlike = true;
    const PowerLine& first = *layout.power[lines.front()];
    for (const std::size_t line : lines) {
        progress.check();
        const PowerLine& power = *layout.power[line];
        areAlike = areAlike && !power.followsCurve() && power.clearingTime == first.clearingTime;
        for (const PowerStretch& stretch : power.stretches) {
            const auto include = [&](double voltage) {
                areAlike = areAlike && stretch.pathCurrentAt(voltage) == first.stretches.front().faultCurrent;
                if (isNear(encounter, line))
                    levels.insert(voltage);
            };
            for (const Level& level : stretch.levels)
                include(level.voltage);
            if (stretch.levels.empty())
                include(0);
        }
        const double lowestLimit =
            layout.shortCircuits ? std::min(limitOf(encounter, power), insulationLimitOf(encounter, power)) : 0;
        for (std::size_t branch = network.firstBranch(line);
             layout.shortCircuits && branch < network.firstBranch(line + 1); ++branch)
            if (!isNear(encounter, line) && computedBoundOf(layout, branch, couplingBounds) > leastRatio * lowestLimit)
                found.insert(line);
    }
    for (const double level : areAlike ? std::set<double>() : levels)
        addSingleCurrents(encounter, level, found);
    return {found.begin(), found.end()};
}

} // namespace earthreturn
