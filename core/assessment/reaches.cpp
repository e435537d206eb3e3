#include "core/assessment/reaches.h"

namespace earthreturn {

ReachMaker::ReachMaker(const Layout& layout) : m_layout(layout) {
    const std::vector<Joint>& joints = layout.telecomNetwork->joints();
    if (std::any_of(joints.begin(), joints.end(), [](const Joint& own) { return own.bridgesGap(); }))
        m_withoutGaps = layout.telecomNetwork->withoutGaps();
}

Reaches ReachMaker::of(std::size_t telecom) const {
    const auto reachIn = [&](const Network& network) {
        const Usable isMetal = [&](std::size_t branch) {
            return !m_layout.telecom[telecom]->isMetalFree() &&
                   !m_layout.telecom[network.branch(branch).leg.line]->isMetalFree();
        };
        Reach reach(network, telecom, isMetal, m_layout.study.longestPathOf(*m_layout.telecom[telecom]));
        reach.cutShort = reach.cutShort && !m_layout.telecom[telecom]->isMetalwork(); // that is taken as continuing
        return reach;
    };
    Reaches reaches{reachIn(*m_layout.telecomNetwork), std::nullopt};
    if (!reaches.joined.hasGap)
        return reaches;
    const Reach& apart = reaches.apart.emplace(reachIn(*m_withoutGaps));
    for (const std::size_t line : apart.lines)
        for (const std::size_t index : m_layout.telecomNetwork->jointsOf(line))
            if (const Joint& joint = m_layout.telecomNetwork->joints()[index];
                joint.bridgesGap() && apart.contains(joint.first) && apart.contains(joint.second))
                reaches.joined.gapClosesRing = true;
    return reaches;
}

std::vector<std::size_t> ReachMaker::linesAround(std::size_t telecom) const {
    const Network& network = *m_layout.telecomNetwork;
    const double longest = network.groups()[network.groupOf(telecom)].hasStation
                               ? infinity
                               : m_layout.study.longestPathOf(*m_layout.telecom[telecom]);
    std::vector<std::size_t> lines;
    for (const auto& nearby : network.nodesNear({telecom, 0, m_layout.telecom[telecom]->route.length()}, longest))
        for (const Network::Exit exit : network.node(nearby.first).exits)
            lines.push_back(network.legOf(exit).line);
    return lines;
}

} // namespace earthreturn
