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
        return Reach(network, telecom, isMetal, m_layout.study.settings.longestPath);
    };
    Reaches reaches{reachIn(*m_layout.telecomNetwork), std::nullopt};
    if (reaches.joined.hasGap)
        reaches.apart = reachIn(*m_withoutGaps);
    return reaches;
}

} // namespace earthreturn
