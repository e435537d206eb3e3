#include "core/topology/reach.h"

#include "core/base/disjoint_sets.h"
#include "core/topology/arms.h"

#include <bit>
#include <map>
#include <set>
#include <utility>

namespace earthreturn {
namespace {

using Exit = Network::Exit;

// A path that is cut at both ends slides over each joint in steps: as many as keep the number of paths moderate.
constexpr std::size_t fewestSteps = 4;
constexpr std::size_t mostReachSteps = 32;
constexpr std::size_t stepsInAll = 200;

/// A path that is longer than may be followed. Distances in m from its start.
struct Overlong {
    MetallicPath whole;
    std::array<bool, 2> runsOn;
    double ownFrom;
    double ownTo;
};

class ReachFinder {
public:
    ReachFinder(Reach& reach, std::size_t line, const Network& network, const Usable& usable, double longest)
        : m_reach(reach), m_line(line), m_network(network), m_usable(usable), m_longest(longest),
          m_first(network.firstBranch(line)), m_last(network.firstBranch(line + 1)) {
        for (std::size_t first = m_first; first < m_last;) {
            std::size_t last = first;
            while (network.onwardFrom(2 * last))
                ++last;
            addRun(first, last);
            first = last + 1;
        }
        addPieces();
    }

private:
    [[nodiscard]] bool leadsToExchange(std::size_t branch) const {
        if (!m_network.groups()[m_network.groupOf(m_line)].hasStation)
            return false;
        for (const Exit behind : {2 * branch, 2 * branch + 1})
            for (const Ways::Step& step : Ways(m_network, behind, m_usable).steps)
                if (m_network.node(step.node).station)
                    return true;
        return false;
    }

    /// Notes how far the ways reach. Gives for each step whether it takes an earlier branch of the own circuit.
    std::vector<bool> cover(const Ways& ways, std::size_t branch, double longest) {
        std::vector<bool> takesEarlier(ways.steps.size());
        for (std::size_t k = 1; k < ways.steps.size(); ++k) {
            const Ways::Step& step = ways.steps[k];
            takesEarlier[k] = takesEarlier[step.parent] || (step.exit / 2 >= m_first && step.exit / 2 < branch);
            double& covered = m_covered[step.exit];
            covered = std::max(covered, longest - ways.steps[step.parent].distance);
        }
        return takesEarlier;
    }

    void add(MetallicPath path) {
        const auto order = [](const Leg& leg, double chainage) { return std::pair(leg.line, chainage); };
        if (order(path.legs.back(), path.legs.back().to) < order(path.legs.front(), path.legs.front().from))
            path = {reversed(path.legs), {path.terminals[1], path.terminals[0]}, path.carriesEmf};
        std::vector<long long> key;
        key.reserve(3 * path.legs.size());
        for (const Leg& leg : path.legs)
            key.insert(key.end(), {static_cast<long long>(leg.line), std::llround(leg.from), std::llround(leg.to)});
        if (m_listed.insert(std::move(key)).second)
            m_reach.paths.push_back(std::move(path));
    }

    /// The parts that take in some of the own branch and a joint: from each end, and across each joint.
    void addWindows(const Overlong& path, std::size_t steps) {
        const MetallicPath& whole = path.whole;
        const double last = lengthOf(whole.legs) - m_longest;
        std::vector<double> starts;
        if (!path.runsOn[0])
            starts.push_back(0);
        if (!path.runsOn[1])
            starts.push_back(last);
        double joint = 0;
        for (std::size_t k = 0; k + 1 < whole.legs.size(); ++k) {
            joint += whole.legs[k].length();
            for (std::size_t step = 1; step < steps; ++step)
                if (const double start = joint - m_longest * static_cast<double>(step) / static_cast<double>(steps);
                    start > 0 && start < last)
                    starts.push_back(start);
        }
        for (const double start : starts) {
            if (start >= path.ownTo - 1 || start + m_longest <= path.ownFrom + 1)
                continue;
            if (Legs legs = partOf(whole.legs, start, start + m_longest); legs.size() > 1)
                add({std::move(legs),
                     {start > 0 ? Terminal::Cut : whole.terminals[0],
                      start < last ? Terminal::Cut : whole.terminals[1]},
                     whole.carriesEmf});
        }
    }

    /// On a tree, an earlier branch has listed the whole paths that take it.
    void addThrough(const Arm& before, const Leg& own, const Arm& after, double longest, bool carriesEmf,
                    bool takesEarlier) {
        const bool fits = before.length + own.length() + after.length <= longest;
        if (fits && carriesEmf && takesEarlier && m_isTree)
            return;
        MetallicPath path{
            reversed(before.legs) + Legs{own} + after.legs, {before.terminal, after.terminal}, carriesEmf};
        if (fits) {
            add(std::move(path));
        } else if (path.legs.size() > 1) {
            m_reach.cutShort = true;
            m_overlong.push_back(
                {std::move(path), {before.runsOn, after.runsOn}, before.length, before.length + own.length()});
        }
    }

    void addPathsOver(std::size_t branch, bool hasExchange) {
        const double longest = hasExchange ? infinity : m_longest;
        const Arms arms(m_network, branch, m_usable, longest, hasExchange);
        m_reach.isThinned = m_reach.isThinned || arms.isThinned;
        const std::array earlier{cover(arms.ways[0], branch, longest), cover(arms.ways[1], branch, longest)};
        std::array paired{std::vector<bool>(earlier[0].size()), std::vector<bool>(earlier[1].size())}; // by step
        for (const Arm& before : arms.sides[0]) {
            for (const Arm& after : arms.sides[1]) {
                if ((!before.leads && !after.leads) || before.meets(after))
                    continue;
                paired[0][before.step] = paired[1][after.step] = true;
                addThrough(before, m_network.legOf(2 * branch), after, longest, true,
                           earlier[0][before.step] || earlier[1][after.step]);
            }
        }
        // A ring is also followed round to where it closes. Where the metal has a second end, no EMF is taken there.
        for (const std::size_t side : {0, 1})
            for (const Arm& arm : arms.sides[side])
                if (!paired[side][arm.step] && (!hasExchange || arm.leads))
                    addThrough(arm, m_network.legOf(2 * branch + side), {.terminal = Terminal::None}, longest,
                               m_hasOneEnd, earlier[side][arm.step]);
    }

    /// For the own circuit's branches from `first` to `last`, which no exchange parts.
    void addRun(std::size_t first, std::size_t last) {
        const Network::Group& group = m_network.groups()[m_network.groupOf(m_line)];
        std::size_t endCount = 0;
        for (std::size_t node = group.firstNode; node < group.firstNode + group.nodeCount; ++node)
            endCount += m_network.node(node).countsAsEnd || isDeadEnd(m_network, node, m_usable) ? 1 : 0;
        m_hasOneEnd = endCount < 2;
        m_isTree = !group.hasStation && group.branchCount < group.nodeCount;
        const bool hasExchange = leadsToExchange(first);
        m_reach.hasExchange = m_reach.hasExchange || hasExchange;
        for (std::size_t branch = first; branch <= last; ++branch)
            addPathsOver(branch, hasExchange);
        std::size_t joints = 0;
        for (const Overlong& path : m_overlong)
            joints += path.whole.legs.size() - 1;
        for (const Overlong& path : std::exchange(m_overlong, {}))
            addWindows(path, std::bit_floor(std::clamp(stepsInAll / joints, fewestSteps, mostReachSteps)));
        if (hasExchange)
            return;
        // A single circuit always counts whole, however long it is.
        const Leg whole{m_line, m_network.legOf(2 * first).from, m_network.legOf(2 * last).to};
        const bool isCovered = std::any_of(m_reach.paths.begin(), m_reach.paths.end(), [&](const MetallicPath& path) {
            return std::any_of(path.legs.begin(), path.legs.end(), [&](const Leg& leg) {
                return leg.line == whole.line && leg.low() <= whole.from && leg.high() >= whole.to;
            });
        });
        if (isCovered || (!m_isTree && whole.length() <= m_longest && !m_reach.cutShort && !m_reach.paths.empty()))
            return;
        std::vector<std::pair<double, Terminal>> ends{
            {whole.from, terminalAt(m_network, 2 * first + 1, m_usable).value_or(Terminal::Joint)}};
        for (std::size_t branch = first; branch <= last; ++branch)
            if (const std::optional<Terminal> terminal = terminalAt(m_network, 2 * branch, m_usable);
                terminal || branch == last)
                ends.emplace_back(m_network.legOf(2 * branch).to, terminal.value_or(Terminal::Joint));
        for (std::size_t i = 0; i < ends.size(); ++i)
            for (std::size_t j = i + 1; j < ends.size(); ++j)
                add({{{m_line, ends[i].first, ends[j].first}}, {ends[i].second, ends[j].second}});
    }

    void addPieces() {
        std::map<std::size_t, std::size_t> numbers;
        const auto nodeFor = [&](std::size_t node) {
            const auto [entry, isNew] = numbers.emplace(node, m_reach.nodeCount);
            m_reach.nodeCount += isNew ? 1 : 0;
            return entry->second;
        };
        for (std::size_t branch = m_first; branch < m_last; ++branch)
            m_covered[2 * branch] = infinity;
        std::vector<std::size_t> branches;
        for (const auto& entry : m_covered)
            if (branches.empty() || branches.back() != entry.first / 2)
                branches.push_back(entry.first / 2);
        for (const std::size_t index : branches) {
            const Leg& leg = m_network.branch(index).leg;
            const auto& nodes = m_network.branch(index).nodes;
            const double ahead = m_covered[2 * index];
            const double back = m_covered[2 * index + 1];
            if (ahead + back >= leg.length() - 1) {
                m_reach.pieces.push_back({leg, {nodeFor(nodes[0]), nodeFor(nodes[1])}});
            } else {
                if (ahead > 0)
                    m_reach.pieces.push_back(
                        {{leg.line, leg.from, leg.from + ahead}, {nodeFor(nodes[0]), m_reach.nodeCount++}});
                if (back > 0)
                    m_reach.pieces.push_back(
                        {{leg.line, leg.to - back, leg.to}, {m_reach.nodeCount++, nodeFor(nodes[1])}});
            }
            if (m_reach.lines.empty() || m_reach.lines.back() != leg.line)
                m_reach.lines.push_back(leg.line);
        }
    }

    Reach& m_reach;
    std::size_t m_line;
    const Network& m_network;
    const Usable& m_usable;
    double m_longest;
    std::size_t m_first; // the own circuit's branches
    std::size_t m_last;
    bool m_isTree = false;
    bool m_hasOneEnd = false;
    std::map<Exit, double> m_covered; // m of each branch that lie within reach from that end
    std::vector<Overlong> m_overlong;
    std::set<std::vector<long long>> m_listed;
};

} // namespace

Reach Reach::around(const Network& network, std::size_t line, const Usable& usable, double longest) {
    Reach reach;
    reach.assessed = {line};
    const Usable isOwnOrUsable = [&](std::size_t branch) {
        return network.branch(branch).leg.line == line || usable(branch);
    };
    const ReachFinder finder(reach, line, network, isOwnOrUsable, longest);
    reach.trees = std::vector<PathTree>(reach.paths.begin(), reach.paths.end());
    return reach;
}

bool Reach::contains(Place place) const {
    const auto first = std::partition_point(pieces.begin(), pieces.end(), [&](const Piece& piece) {
        return std::pair(piece.leg.line, piece.leg.to) < std::pair(place.line, place.chainage);
    });
    return positionOf(place.line) ||
           (first != pieces.end() && first->leg.line == place.line && first->leg.from <= place.chainage);
}

std::optional<std::size_t> Reach::positionOf(std::size_t line) const {
    const auto found = std::lower_bound(assessed.begin(), assessed.end(), line);
    if (found == assessed.end() || *found != line)
        return std::nullopt;
    return found - assessed.begin();
}

bool Reach::hasGapIn(const Network& network) const {
    const auto has = [&](Place place) { return std::binary_search(lines.begin(), lines.end(), place.line); };
    for (const std::size_t line : lines)
        for (const std::size_t index : network.jointsOf(line))
            if (const Joint& joint = network.joints()[index];
                joint.bridgesGap() && has(joint.first) && has(joint.second))
                return true;
    return false;
}

std::size_t Reach::ringCount() const {
    DisjointSets connected(nodeCount);
    std::size_t rings = 0;
    for (const Piece& piece : pieces)
        rings += connected.unite(piece.nodes[0], piece.nodes[1]) ? 0 : 1;
    return rings;
}

std::vector<int> Reach::degrees() const {
    std::vector<int> counts(nodeCount);
    for (const Piece& piece : pieces)
        for (const std::size_t node : piece.nodes)
            ++counts[node];
    return counts;
}

} // namespace earthreturn
