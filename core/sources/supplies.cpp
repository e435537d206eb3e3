#include "core/sources/supplies.h"

#include <numeric>
#include <set>

namespace earthreturn {
namespace {

constexpr std::size_t mostKeptSteps = 2'000'000;

const PowerStretch& stretchOf(const Layout& layout, std::size_t branch) {
    const Leg& leg = layout.powerNetwork->branch(branch).leg;
    return layout.power[leg.line]->at((leg.from + leg.to) / 2);
}

std::vector<std::size_t> allStepsOf(const Ways& ways) {
    std::vector<std::size_t> steps(ways.steps.size());
    std::iota(steps.begin(), steps.end(), 0);
    return steps;
}

} // namespace

double Supply::shareIn(std::size_t line, const Network& network) const {
    if (!fault)
        return std::any_of(route.begin(), route.end(), [&](const Leg& leg) { return leg.line == line; }) ? 1 : 0;
    const Flows own = flows();
    double share = 0;
    for (std::size_t branch = network.firstBranch(line); branch < network.firstBranch(line + 1); ++branch)
        share = std::max(share, magnitude(own.inBranch(branch)));
    return share;
}

Supply Feeders::supplyFrom(std::size_t step, const Network& network, std::optional<double> source) const {
    Supply supply{reversed(ways.legsTo(step, network)), part.from};
    if (source)
        supply.route.front().from = *source;
    if (!supply.route.empty() && supply.route.back().line == part.line && supply.route.back().to == part.from) {
        supply.entry = supply.route.back().from;
        supply.route.pop_back();
    }
    return supply;
}

Usable SupplyFinder::usableAt(double level, std::size_t group) const {
    const Network& network = *m_layout.powerNetwork;
    const std::vector<std::size_t>& lines = network.groups()[group].lines;
    const auto [entry, isNew] = m_usable.try_emplace({level, group}, network.groups()[group].branchCount);
    std::vector<char>& usable = entry->second;
    for (std::size_t k = 0; isNew && k < lines.size(); ++k)
        for (std::size_t branch = network.firstBranch(lines[k]); branch < network.firstBranch(lines[k] + 1); ++branch)
            usable[network.branch(branch).rank] = stretchOf(m_layout, branch).faultCurrentAt(level) ? 1 : 0;
    return [&network, byRank = usable.data()](std::size_t branch) { return byRank[network.branch(branch).rank] != 0; };
}

/// A branch that gives no voltage belongs to those of the nearest branches that do.
std::vector<double> SupplyFinder::levelsAround(std::size_t branch) const {
    const Network& network = *m_layout.powerNetwork;
    std::set<double> levels;
    std::set<std::size_t> seen{branch};
    for (std::vector<std::size_t> open{branch}; !open.empty();) {
        const std::size_t own = open.back();
        open.pop_back();
        for (const Level& level : stretchOf(m_layout, own).levels)
            levels.insert(level.voltage);
        if (!stretchOf(m_layout, own).levels.empty())
            continue;
        for (const std::size_t node : network.branch(own).nodes)
            for (const Network::Exit exit : network.node(node).exits)
                if (seen.insert(exit / 2).second)
                    open.push_back(exit / 2);
    }
    return levels.empty() ? std::vector{0.0} : std::vector(levels.begin(), levels.end());
}

/// With `nearestOnly`, none that lies behind a substation or on a way back over the line itself.
std::vector<std::size_t> SupplyFinder::endsAmong(const Feeders& feeders, bool nearestOnly) const {
    const Network& network = *m_layout.powerNetwork;
    const Usable usable = usableAt(feeders.level, network.groupOf(feeders.part.line));
    const std::vector<Ways::Step>& steps = feeders.ways.steps;
    std::vector<bool> isBehind(steps.size());
    std::vector<std::size_t> sources;
    for (std::size_t k = 0; k < steps.size(); ++k) {
        const Network::Node& node = network.node(steps[k].node);
        isBehind[k] = nearestOnly && k > 0 &&
                      (isBehind[steps[k].parent] || network.node(steps[steps[k].parent].node).station ||
                       network.legOf(steps[k].exit).line == feeders.part.line);
        if (!isBehind[k] &&
            (node.station || node.countsAsEnd || steps[k].isCutOff || isDeadEnd(network, steps[k].node, usable)))
            sources.push_back(k);
    }
    return sources;
}

/// A railway's substation feeds as far as its neighbours, or beyond the last of them while that is out.
void SupplyFinder::findRailwaySources(std::array<Feeders, 2>& sides) const {
    std::set<std::size_t> neighbours;
    std::array<std::vector<std::size_t>, 2> behindOne;
    for (const std::size_t side : {0, 1}) {
        const std::vector<Ways::Step>& steps = sides[side].ways.steps;
        std::vector<int> passed(steps.size());
        std::vector<std::optional<std::size_t>> last(steps.size());
        for (std::size_t k = 0; k < steps.size(); ++k) {
            passed[k] = passed[steps[k].parent];
            last[k] = last[steps[k].parent];
            const std::optional<std::size_t> station = m_layout.powerNetwork->node(steps[k].node).station;
            if (!station || station == last[k])
                continue;
            last[k] = station;
            if (++passed[k] == 1) {
                neighbours.insert(*station);
                sides[side].sources.push_back(k);
            } else if (passed[k] == 2) {
                behindOne[side].push_back(k);
            }
        }
    }
    for (const std::size_t side : {0, 1})
        if (neighbours.size() == 1)
            sides[side].sources.insert(sides[side].sources.end(), behindOne[side].begin(), behindOne[side].end());
}

void SupplyFinder::addFeeders(std::size_t first, std::size_t last, std::vector<Feeders>& found) const {
    const Network& network = *m_layout.powerNetwork;
    const Leg part{network.branch(first).leg.line, network.branch(first).leg.from, network.branch(last).leg.to};
    const PowerLine& power = *m_layout.power[part.line];
    for (const double level : levelsAround(first)) {
        const Usable usable = usableAt(level, network.groupOf(part.line));
        const auto waysBehind = [&](Network::Exit exit) {
            return Ways(network, exit, usable, infinity, Ways::Joints::Both);
        };
        std::array sides{Feeders{part, level, waysBehind(2 * first), {}},
                         Feeders{{part.line, part.to, part.from}, level, waysBehind(2 * last + 1), {}}};
        const auto isUnfed = [&] { return sides[0].sources.empty() && sides[1].sources.empty(); };
        if (power.system == System::Railway && !power.followsCurve())
            findRailwaySources(sides);
        if (power.system != System::Isolated && isUnfed())
            for (Feeders& side : sides)
                side.sources = endsAmong(side, power.followsCurve());
        const bool fromAnywhere = isUnfed() && !power.followsCurve();
        for (Feeders& side : sides) {
            if (fromAnywhere)
                side.sources = allStepsOf(side.ways);
            else if (power.followsCurve() && side.sources.empty())
                side.sources = {0};
            side.isComputed = stretchOf(m_layout, first).isComputedAt(level);
            found.push_back(std::move(side));
        }
    }
}

const std::vector<Feeders>& SupplyFinder::feedersOf(std::size_t line) {
    const auto [entry, isNew] = m_found.try_emplace(line);
    if (!isNew)
        return entry->second;
    const std::size_t first = m_layout.powerNetwork->firstBranch(line);
    const std::size_t last = m_layout.powerNetwork->firstBranch(line + 1) - 1;
    if (m_layout.power[line]->followsCurve())
        addFeeders(first, last, entry->second);
    else
        for (std::size_t branch = first; branch <= last; ++branch)
            addFeeders(branch, branch, entry->second);
    for (const Feeders& own : entry->second)
        m_steps += own.ways.steps.size();
    return entry->second;
}

const SupplyFinder::Rings& SupplyFinder::ringsOf(std::size_t group) {
    const auto [entry, isNew] = m_rings.try_emplace(group);
    Rings& rings = entry->second;
    if (!isNew)
        return rings;
    const Network& network = *m_layout.powerNetwork;
    const Network::Group& whole = network.groups()[group];
    std::vector<std::size_t> branches;
    std::vector<std::array<std::size_t, 2>> edges;
    for (const std::size_t line : whole.lines) {
        for (std::size_t branch = network.firstBranch(line); branch < network.firstBranch(line + 1); ++branch) {
            const auto [start, end] = network.branch(branch).nodes;
            branches.push_back(branch);
            edges.push_back({start - whole.firstNode, end - whole.firstNode});
        }
    }
    rings.isMeshed.resize(branches.size());
    for (RingBlock& block : ringBlocksOf(whole.nodeCount, edges)) {
        for (Ring& ring : block) {
            for (std::size_t& step : ring) {
                step = 2 * branches[step / 2] + step % 2;
                rings.isMeshed[network.branch(step / 2).rank] = block.size() > 1;
            }
        }
        if (block.size() == 1)
            rings.single.push_back(std::move(block.front()));
    }
    return rings;
}

void SupplyFinder::trim() {
    if (m_steps < mostKeptSteps)
        return;
    m_found.clear();
    m_steps = 0;
}

} // namespace earthreturn
