#include "core/topology/network.h"

#include "core/base/disjoint_sets.h"
#include "core/topology/joining.h"

#include <map>
#include <queue>
#include <set>

namespace earthreturn {
namespace {

constexpr double closeBy = 500; // m along the lines
constexpr int ringDirections = 16;

std::size_t nearestOf(const std::vector<double>& cuts, double chainage) {
    const auto after = std::lower_bound(cuts.begin() + 1, cuts.end() - 1, chainage);
    return static_cast<std::size_t>((*after - chainage < chainage - after[-1] ? after : after - 1) - cuts.begin());
}

bool areConnectedCloseBy(const Network& network, const Joint& miss) {
    if (network.groupOf(miss.first.line) != network.groupOf(miss.second.line))
        return false;
    const Network::Branch& target = network.branch(network.branchAt(miss.second));
    const auto nearby = network.nodesNear({miss.first.line, miss.first.chainage, miss.first.chainage}, closeBy);
    return std::any_of(nearby.begin(), nearby.end(), [&](const auto& entry) {
        const auto [node, distance] = entry;
        return (node == target.nodes[0] && distance + miss.second.chainage - target.leg.from <= closeBy) ||
               (node == target.nodes[1] && distance + target.leg.to - miss.second.chainage <= closeBy);
    });
}

bool hasNoEnd(const Network& network, const Network::Group& group) {
    for (std::size_t k = group.firstNode; k < group.firstNode + group.nodeCount; ++k)
        if (const Network::Node& node = network.node(k); node.exits.size() == 1 || node.station || node.countsAsEnd)
            return false;
    return true;
}

/// The corners do not depend on where the drawing of the ring starts.
void openAtCorners(std::span<const Route* const> routes, const Network::Group& group, std::vector<Joint>& joints) {
    std::vector<Point> corners;
    for (int k = 0; k < ringDirections; ++k) {
        const double angle = 2 * pi * (k + 0.37) / ringDirections; // so that no side of a drawn square ties
        const Point direction{std::cos(angle), std::sin(angle)};
        Place outermost{group.lines.front(), 0};
        Point corner = routes[outermost.line]->points().front();
        for (const std::size_t line : group.lines) {
            const Polyline& points = routes[line]->points();
            for (std::size_t vertex = 0; vertex < points.size(); ++vertex) {
                if (dot(points[vertex] - corner, direction) > 0) {
                    corner = points[vertex];
                    outermost = {line, routes[line]->chainages()[vertex]};
                }
            }
        }
        if (std::none_of(corners.begin(), corners.end(),
                         [&](Point own) { return norm(own - corner) <= joinTolerance; })) {
            corners.push_back(corner);
            joints.push_back({JointKind::OpenRing, outermost, outermost});
        }
    }
}

} // namespace

Network::Network(std::vector<double> lengths, std::vector<Joint> joints, std::vector<Mark> marks)
    : m_lengths(std::move(lengths)), m_joints(std::move(joints)), m_marks(std::move(marks)),
      m_jointsOf(m_lengths.size()), m_groupOf(m_lengths.size()) {
    formGroups();
    formBranches(cutsOfLines());
}

void Network::formGroups() {
    DisjointSets connected(m_lengths.size());
    for (std::size_t k = 0; k < m_joints.size(); ++k) {
        if (const Joint& joint = m_joints[k]; joint.connects()) {
            connected.unite(joint.first.line, joint.second.line);
            m_jointsOf[joint.first.line].push_back(k);
            if (joint.second.line != joint.first.line)
                m_jointsOf[joint.second.line].push_back(k);
        }
    }
    for (std::size_t line = 0; line < m_lengths.size(); ++line) {
        const std::size_t first = connected.setOf(line);
        m_groupOf[line] = first == line ? m_groups.size() : m_groupOf[first];
        Group& group = first == line ? m_groups.emplace_back() : m_groups[m_groupOf[line]];
        group.lines.push_back(line);
        group.length += m_lengths[line];
    }
}

std::vector<std::vector<double>> Network::cutsOfLines() const {
    std::vector<std::vector<double>> cuts;
    cuts.reserve(m_lengths.size());
    for (const double length : m_lengths)
        cuts.push_back({0, length});
    const auto cutAt = [&](Place place) {
        std::vector<double>& own = cuts[place.line];
        if (std::abs(own[nearestOf(own, place.chainage)] - place.chainage) > joinTolerance)
            own.insert(std::upper_bound(own.begin(), own.end(), place.chainage), place.chainage);
    };
    for (const Mark& mark : m_marks)
        cutAt(mark.place);
    for (const Joint& joint : m_joints) {
        if (joint.connects()) {
            cutAt(joint.first);
            cutAt(joint.second);
        }
    }
    return cuts;
}

void Network::formBranches(const std::vector<std::vector<double>>& cuts) {
    m_firstBranch = {0};
    for (std::size_t line = 0; line < cuts.size(); ++line) {
        for (std::size_t k = 1; k < cuts[line].size(); ++k)
            m_branches.push_back(
                {{line, cuts[line][k - 1], cuts[line][k]}, {}, m_groups[m_groupOf[line]].branchCount++});
        m_firstBranch.push_back(m_branches.size());
    }
    // Each circuit has one cut more than branches. Joints unite cuts into nodes.
    const auto cutOf = [&](Place place) {
        return m_firstBranch[place.line] + place.line + nearestOf(cuts[place.line], place.chainage);
    };
    const std::size_t cutCount = m_branches.size() + cuts.size();
    DisjointSets same(cutCount);
    DisjointSets certain(cutCount);
    for (const Joint& joint : m_joints) {
        if (!joint.connects())
            continue;
        same.unite(cutOf(joint.first), cutOf(joint.second));
        if (statusOf(joint.kind) == JointStatus::Joined)
            certain.unite(cutOf(joint.first), cutOf(joint.second));
        else
            m_groups[m_groupOf[joint.first.line]].hasDoubtfulJoint = true;
    }
    for (Exit exit = 0; exit < 2 * m_branches.size(); ++exit)
        m_drawnStarts.push_back(certain.setOf(exit / 2 + m_branches[exit / 2].leg.line + exit % 2));
    std::vector<Node> traits(cutCount);
    std::set<std::size_t> exchanges;
    for (const Joint& joint : m_joints) {
        if (joint.connects() && statusOf(joint.kind) != JointStatus::Joined) {
            Node& node = traits[same.setOf(cutOf(joint.first))];
            node.countsAsEnd = true;
            node.mayBeStation = node.mayBeStation || !joint.bridgesGap();
        }
    }
    for (const Mark& mark : m_marks) {
        const std::size_t cut = same.setOf(cutOf(mark.place));
        if (mark.kind == Mark::Kind::End)
            traits[cut].countsAsEnd = traits[cut].mayBeStation = true;
        if (mark.kind >= Mark::Kind::Substation)
            traits[cut].station = mark.station;
        if (mark.kind == Mark::Kind::Exchange)
            exchanges.insert(cut);
    }
    std::vector<std::optional<std::size_t>> nodeOfCut(cutCount);
    for (Group& group : m_groups) {
        group.firstNode = m_nodes.size();
        for (const std::size_t line : group.lines) {
            for (Exit exit = 2 * m_firstBranch[line]; exit < 2 * m_firstBranch[line + 1]; ++exit) {
                const std::size_t cut = same.setOf(exit / 2 + line + exit % 2);
                if (!nodeOfCut[cut] || exchanges.contains(cut)) {
                    nodeOfCut[cut] = m_nodes.size();
                    m_nodes.push_back(traits[cut]);
                }
                m_branches[exit / 2].nodes[exit % 2] = *nodeOfCut[cut];
                m_nodes[*nodeOfCut[cut]].exits.push_back(exit);
                group.hasStation = group.hasStation || traits[cut].station;
            }
        }
        group.nodeCount = m_nodes.size() - group.firstNode;
    }
}

Network Network::withoutGaps() const {
    std::vector<Joint> certain = m_joints;
    std::erase_if(certain, [](const Joint& joint) { return joint.bridgesGap() || !joint.connects(); });
    return {m_lengths, std::move(certain), m_marks};
}

std::size_t Network::branchAt(Place place) const {
    std::size_t index = m_firstBranch[place.line];
    while (index + 1 < m_firstBranch[place.line + 1] && m_branches[index].leg.to < place.chainage)
        ++index;
    return index;
}

std::vector<double> Network::nodeChainages(std::size_t line) const {
    std::vector<double> chainages{0};
    for (std::size_t k = m_firstBranch[line]; k < m_firstBranch[line + 1]; ++k)
        chainages.push_back(m_branches[k].leg.to);
    return chainages;
}

Leg Network::legOf(Exit exit) const {
    const Leg& leg = m_branches[exit / 2].leg;
    return exit % 2 == 0 ? leg : Leg{leg.line, leg.to, leg.from};
}

std::optional<Network::Exit> Network::onwardFrom(Exit exit) const {
    const std::size_t line = m_branches[exit / 2].leg.line;
    if (exit == 2 * m_firstBranch[line] + 1 || exit == 2 * m_firstBranch[line + 1] - 2)
        return std::nullopt;
    const Exit onward = exit % 2 == 0 ? exit + 2 : exit - 2;
    return startOf(onward) == endOf(exit) ? std::optional(onward) : std::nullopt;
}

std::vector<std::pair<std::size_t, double>> Network::nodesNear(const Leg& part, double longest) const {
    using Entry = std::pair<double, std::size_t>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    for (Exit exit = 2 * m_firstBranch[part.line]; exit < 2 * m_firstBranch[part.line + 1]; ++exit)
        if (const Leg leg = legOf(exit); leg.low() <= part.high() && leg.high() >= part.low())
            queue.emplace(std::max({0.0, part.low() - leg.from, leg.from - part.high()}), startOf(exit));
    std::set<std::size_t> seen;
    std::vector<std::pair<std::size_t, double>> found;
    while (!queue.empty() && queue.top().first <= longest) {
        const auto [distance, node] = queue.top();
        queue.pop();
        if (!seen.insert(node).second)
            continue;
        found.emplace_back(node, distance);
        for (const Exit exit : m_nodes[node].exits)
            queue.emplace(distance + legOf(exit).length(), endOf(exit));
    }
    return found;
}

Network connect(std::span<const Route* const> routes, std::vector<Joint> joints, const std::vector<Mark>& marks) {
    std::vector<double> lengths;
    for (const Route* route : routes)
        lengths.push_back(route->length());
    const Network plain(lengths, joints, marks);
    std::set<std::pair<std::size_t, double>> missingEnds; // one near miss, the nearest, for each loose end
    std::erase_if(joints, [&](const Joint& joint) {
        return !joint.connects() && (areConnectedCloseBy(plain, joint) ||
                                     (joint.kind == JointKind::TooFar &&
                                      !missingEnds.emplace(joint.first.line, joint.first.chainage).second));
    });
    for (const Network::Group& group : plain.groups())
        if (hasNoEnd(plain, group))
            openAtCorners(routes, group, joints);
    return {std::move(lengths), std::move(joints), marks};
}

} // namespace earthreturn
