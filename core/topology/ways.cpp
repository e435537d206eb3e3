#include "core/topology/ways.h"

#include <boost/container/flat_set.hpp>
#include <queue>
#include <tuple>

namespace earthreturn {
namespace {

using Exit = Network::Exit;
using Step = Ways::Step;

constexpr std::size_t mostDetourNodes = 400;
constexpr std::size_t noIndex = static_cast<std::size_t>(-1);

std::uint32_t narrowed(std::size_t number) {
    return static_cast<std::uint32_t>(number);
}

class WayFinder {
public:
    WayFinder(const Network& network, Exit behind, const Usable& usable, double longest, std::vector<Step>& steps)
        : m_network(network), m_behind(behind), m_usable(usable), m_longest(longest), m_steps(steps),
          m_group(network.groups()[network.groupOf(network.legOf(behind).line)]),
          m_reached(m_group.nodeCount, noIndex) {
        steps.reserve(std::min(m_group.nodeCount, mostDetourNodes));
        m_links.reserve(steps.capacity());
        steps.push_back({.node = narrowed(network.startOf(behind))});
        m_links.emplace_back();
        stepAt(steps.front().node) = 0;
        m_roadsOf.resize(m_group.nodeCount);
        m_roads.reserve(2 * steps.capacity());
        offerRoadsFrom(0, noIndex);
        settle(noIndex);
        shortest = steps.size();
        const std::vector<bool> inRing = ringStepsAmong(shortest);
        for (std::size_t step = 1; step < std::min(shortest, mostDetourNodes); ++step)
            if (inRing[step])
                goAround(step);
        addThroughOneJoint();
    }

    void addWaysAsDrawn() {
        if (!m_group.hasDoubtfulJoint || m_group.branchCount < m_group.nodeCount)
            return;
        boost::container::flat_set<std::size_t> reachedInDoubt;
        std::fill(m_reached.begin(), m_reached.end(), noIndex);
        const auto enter = [&](Exit cameBy) { // false where it has been before
            const std::size_t node = m_network.startOf(cameBy);
            return m_network.node(node).countsAsEnd ? reachedInDoubt.insert(m_network.drawnStartOf(cameBy)).second
                                                    : std::exchange(stepAt(node), 0) == noIndex;
        };
        const auto leave = [&](std::size_t step, Exit cameBy) {
            for (const Road& road : roadsAt(m_steps[step].node))
                if (stepAt(road.end) == noIndex && road.exit != cameBy &&
                    m_network.drawnStartOf(road.exit) == m_network.drawnStartOf(cameBy))
                    offer(step, road.exit, road.length);
        };
        enter(m_behind);
        leave(0, m_behind);
        for (std::size_t count = 0; !m_queue.empty();) {
            const auto [distance, parent, exit] = m_queue.top();
            m_queue.pop();
            if (enter(exit ^ 1U) && ++count < mostDetourNodes)
                leave(stepFrom(parent, exit), exit ^ 1U);
        }
    }

    std::size_t shortest = 0; ///< The number of steps on the shortest ways.

private:
    struct Links {
        std::size_t firstChild = noIndex;
        std::size_t nextSibling = noIndex;
    };

    /// An exit that may be taken, packed for the many searches.
    struct Road {
        std::uint32_t exit;
        std::uint32_t end;
        double length;
    };
    struct Offer {
        double distance;
        std::uint32_t step;
        std::uint32_t exit;
        bool operator>(const Offer& other) const {
            return distance != other.distance ? distance > other.distance
                                              : std::tie(step, exit) > std::tie(other.step, other.exit);
        }
    };

    /// They hold until the next call.
    std::span<const Road> roadsAt(std::size_t node) {
        auto& [first, count] = m_roadsOf[node - m_group.firstNode];
        if (count == 0) {
            first = narrowed(m_roads.size());
            for (const Exit exit : m_network.node(node).exits)
                if (exit / 2 != m_behind / 2 && m_usable(exit / 2))
                    m_roads.push_back(
                        {narrowed(exit), narrowed(m_network.endOf(exit)), m_network.legOf(exit).length()});
            count = narrowed(m_roads.size()) - first;
        }
        return std::span(m_roads).subspan(first, count);
    }

    std::size_t& stepAt(std::size_t node) { return m_reached[node - m_group.firstNode]; }
    [[nodiscard]] bool mayTake(std::size_t step, Exit exit) const {
        return exit / 2 != m_behind / 2 && m_steps[step].distance < m_longest && m_usable(exit / 2);
    }

    /// The step from `parent` by `exit`, which is added if new.
    std::size_t stepFrom(std::size_t parent, Exit exit) {
        for (std::size_t child = m_links[parent].firstChild; child != noIndex; child = m_links[child].nextSibling)
            if (m_steps[child].exit == exit)
                return child;
        m_steps.push_back({narrowed(parent), narrowed(exit), narrowed(m_network.endOf(exit)), false,
                           m_steps[parent].distance + m_network.legOf(exit).length()});
        m_links.push_back({noIndex, m_links[parent].firstChild});
        return m_links[parent].firstChild = m_steps.size() - 1;
    }

    void offer(std::size_t step, std::uint32_t exit, double length) {
        if (m_steps[step].distance < m_longest)
            m_queue.push({m_steps[step].distance + length, narrowed(step), exit});
    }

    void offerRoadsFrom(std::size_t step, std::size_t branchOut) {
        for (const Road& road : roadsAt(m_steps[step].node))
            if (stepAt(road.end) == noIndex && road.exit / 2 != branchOut)
                offer(step, road.exit, road.length);
    }

    /// Dijkstra's search, from what is on offer into the nodes not yet reached.
    void settle(std::size_t branchOut) {
        while (!m_queue.empty()) {
            const auto [distance, parent, exit] = m_queue.top();
            m_queue.pop();
            if (std::size_t& own = stepAt(m_network.endOf(exit)); own == noIndex) {
                own = stepFrom(parent, exit);
                offerRoadsFrom(own, branchOut);
            }
        }
    }

    /// Which steps of the shortest ways can be bypassed: those on a ring that some other branch closes.
    std::vector<bool> ringStepsAmong(std::size_t count) {
        std::vector<bool> inRing(count);
        for (std::size_t step = 0; step < count; ++step) {
            for (const Exit exit : m_network.node(m_steps[step].node).exits) {
                std::size_t a = step;
                std::size_t b = stepAt(m_network.endOf(exit));
                const auto takesIt = [&](std::size_t own) { return own > 0 && m_steps[own].exit / 2 == exit / 2; };
                if (b == noIndex || !mayTake(step, exit) || takesIt(a) || takesIt(b))
                    continue;
                while (a != b) {
                    std::size_t& later = a > b ? a : b;
                    inRing[later] = true;
                    later = m_steps[later].parent;
                }
            }
        }
        return inRing;
    }

    /// With one branch out, only the nodes beyond it need new ways.
    void goAround(std::size_t lost) {
        std::vector<std::size_t>& beyond = m_beyond;
        beyond.assign(1, lost);
        std::vector<std::size_t> lastNear; // those that lead on to farther nodes
        for (std::size_t k = 0; k < beyond.size(); ++k) {
            stepAt(m_steps[beyond[k]].node) = noIndex;
            for (std::size_t child = m_links[beyond[k]].firstChild; child != noIndex;
                 child = m_links[child].nextSibling)
                if (child < shortest)
                    child < mostDetourNodes ? beyond.push_back(child) : lastNear.push_back(beyond[k]);
        }
        const std::size_t branchOut = m_steps[lost].exit / 2;
        for (const std::size_t step : beyond)
            for (const Road& road : roadsAt(m_steps[step].node))
                if (const std::size_t outside = stepAt(road.end);
                    outside < mostDetourNodes && road.exit / 2 != branchOut)
                    offer(outside, road.exit ^ 1U, road.length);
        settle(branchOut);
        for (const std::size_t step : lastNear)
            if (const std::size_t detour = stepAt(m_steps[step].node); detour != noIndex)
                m_steps[detour].isCutOff = true;
        for (const std::size_t step : beyond)
            stepAt(m_steps[step].node) = step;
    }

    /// Follows one circuit until it ends or meets the way so far. Returns the steps, whose nodes it adds to `visited`.
    std::vector<std::size_t> follow(std::size_t step, std::optional<Exit> exit, std::vector<std::size_t>& visited) {
        std::vector<std::size_t> taken;
        for (; exit && mayTake(step, *exit) && std::count(visited.begin(), visited.end(), m_network.endOf(*exit)) == 0;
             exit = m_network.onwardFrom(*exit)) {
            taken.push_back(step = stepFrom(step, *exit));
            visited.push_back(m_steps[step].node);
        }
        return taken;
    }

    void addThroughOneJoint() {
        std::vector<std::size_t> own{m_steps.front().node};
        std::vector<std::size_t> along = follow(0, m_network.onwardFrom(m_behind ^ 1U), own);
        along.insert(along.begin(), 0);
        std::vector<std::size_t> visited;
        for (std::size_t k = 0; k < along.size(); ++k) {
            for (const Exit exit : m_network.node(own[k]).exits) {
                if (k + 1 < along.size() && exit == m_steps[along[k + 1]].exit)
                    continue;
                visited.assign(own.begin(), own.begin() + static_cast<std::ptrdiff_t>(k) + 1);
                follow(along[k], exit, visited);
            }
        }
    }

    const Network& m_network;
    Exit m_behind;
    const Usable& m_usable;
    double m_longest;
    std::vector<Step>& m_steps;
    const Network::Group& m_group;
    std::vector<std::size_t> m_reached;                  // for each node of the group, its step in the present search
    std::vector<std::array<std::uint32_t, 2>> m_roadsOf; // likewise, the first of its roads and their number
    std::vector<Road> m_roads;
    std::vector<Links> m_links;
    std::vector<std::size_t> m_beyond; // the steps that an outage cuts off
    std::priority_queue<Offer, SmallVector<Offer, 64>, std::greater<>> m_queue;
};

} // namespace

Ways::Ways(const Network& network, Network::Exit behind, const Usable& usable, double longest, Joints joints) {
    WayFinder finder(network, behind, usable, longest, steps);
    shortestCount = finder.shortest;
    if (joints == Joints::Both)
        finder.addWaysAsDrawn();
    steps.shrink_to_fit();
}

Legs Ways::legsTo(std::size_t step, const Network& network) const {
    Legs inwards;
    for (; step > 0; step = steps[step].parent)
        extend(inwards, network.legOf(steps[step].exit ^ 1U));
    return reversed(std::move(inwards));
}

std::vector<std::size_t> Ways::nodesTo(std::size_t step) const {
    std::vector<std::size_t> nodes{steps.front().node};
    for (; step > 0; step = steps[step].parent)
        nodes.push_back(steps[step].node);
    std::sort(nodes.begin(), nodes.end());
    return nodes;
}

bool isDeadEnd(const Network& network, std::size_t node, const Usable& usable) {
    const std::vector<Exit>& exits = network.node(node).exits;
    return std::count_if(exits.begin(), exits.end(), [&](Exit exit) { return usable(exit / 2); }) == 1;
}

} // namespace earthreturn
