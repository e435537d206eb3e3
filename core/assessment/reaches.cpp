#include "core/assessment/reaches.h"

#include "core/topology/whole_metal.h"

namespace earthreturn {

ReachMaker::ReachMaker(const Layout& layout, const Progress& progress, double pathFactor)
    : m_layout(layout), m_progress(progress.nested()), m_pathFactor(pathFactor) {
    const std::vector<Joint>& joints = layout.telecomNetwork->joints();
    if (std::any_of(joints.begin(), joints.end(), [](const Joint& own) { return own.bridgesGap(); }))
        m_withoutGaps = layout.telecomNetwork->withoutGaps();
}

Usable ReachMaker::metalOf(const Network& network, std::size_t line) const {
    return [this, &network, line](std::size_t branch) {
        const std::size_t other = network.branch(branch).leg.line;
        return other == line || (!m_layout.telecom[line]->isMetalFree() && !m_layout.telecom[other]->isMetalFree());
    };
}

std::vector<ReachMaker::Batch> ReachMaker::batchesIn(const Network& network,
                                                     const std::vector<std::size_t>& lines) const {
    std::vector<Batch> batches;
    std::vector<bool> isTaken(lines.size());
    for (std::size_t first = 0; first < lines.size(); ++first) {
        if (isTaken[first])
            continue;
        const TelecomLine& line = *m_layout.telecom[lines[first]];
        const Usable isMetal = metalOf(network, lines[first]);
        const std::vector<std::size_t> connected = circuitsConnectedTo(network, lines[first], isMetal);
        std::vector<std::size_t> assessed;
        for (const std::size_t circuit : connected) {
            if (const auto found = std::lower_bound(lines.begin(), lines.end(), circuit);
                found != lines.end() && *found == circuit) {
                isTaken[found - lines.begin()] = true;
                assessed.push_back(circuit);
            }
        }
        std::optional<Reach> whole = wholeReachOf(network, connected, isMetal, longestPathOf(line),
                                                  line.isMetalwork() ? Rings::Closed : Rings::Open, m_progress);
        if (whole) {
            whole->assessed = assessed;
            batches.push_back({std::move(assessed), std::move(whole)});
        } else {
            for (const std::size_t circuit : assessed)
                batches.push_back({{circuit}, std::nullopt});
        }
    }
    return batches;
}

Reach ReachMaker::reachIn(const Network& network, Batch batch) const {
    if (batch.whole)
        return std::move(*batch.whole);
    const TelecomLine& line = *m_layout.telecom[batch.assessed.front()];
    Reach reach =
        Reach::around(network, batch.assessed.front(), metalOf(network, batch.assessed.front()), longestPathOf(line));
    reach.cutShort = reach.cutShort && !line.isMetalwork(); // that is taken as continuing
    return reach;
}

Reaches ReachMaker::reachesOf(Reach joined) const {
    const Network& network = *m_layout.telecomNetwork;
    Reaches reaches{{m_layout, std::move(joined)}};
    if (!reaches.joined.reach.hasGapIn(network))
        return reaches;
    for (Batch& batch : batchesIn(*m_withoutGaps, reaches.joined.reach.assessed)) {
        const Reach& apart = reaches.apart.emplace_back(m_layout, reachIn(*m_withoutGaps, std::move(batch))).reach;
        for (const std::size_t line : apart.lines)
            for (const std::size_t index : network.jointsOf(line))
                if (const Joint& joint = network.joints()[index];
                    joint.bridgesGap() && apart.contains(joint.first) && apart.contains(joint.second))
                    reaches.gapClosesRing = true;
    }
    return reaches;
}

std::vector<std::size_t> ReachMaker::linesAround(const Batch& batch) const {
    if (batch.whole)
        return batch.whole->lines;
    const Network& network = *m_layout.telecomNetwork;
    const std::size_t telecom = batch.assessed.front();
    const double longest =
        network.groups()[network.groupOf(telecom)].hasStation ? infinity : longestPathOf(*m_layout.telecom[telecom]);
    std::vector<std::size_t> lines;
    for (const auto& nearby : network.nodesNear({telecom, 0, m_layout.telecom[telecom]->route.length()}, longest))
        for (const Network::Exit exit : network.node(nearby.first).exits)
            lines.push_back(network.legOf(exit).line);
    return lines;
}

} // namespace earthreturn
