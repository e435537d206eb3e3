#include "core/sources/power_cells.h"

#include "core/coupling/cells.h"
#include "core/sources/transformers.h"
#include "core/topology/joining.h"

#include <cassert>

namespace earthreturn {
namespace {

constexpr double openEndLength = 2; // m without an earth wire beside a substation

/// Chainages at which something is connected to a line, or its currents change their course.
std::vector<double> connectionsOf(const PowerLine& power, const std::vector<Substation>& undrawnSources) {
    std::vector<double> cuts = bordersBetween(power.stretches);
    for (const std::vector<Substation>* sites : {&power.substations, &undrawnSources})
        for (const Substation& site : *sites)
            for (const double chainage : {site.chainage - openEndLength, site.chainage + openEndLength})
                if (power.at(chainage).bonding == Bonding::OpenEnds)
                    cuts.push_back(chainage);
    for (const Substation& substation : power.substations)
        cuts.push_back(substation.chainage);
    for (const AddedWire& wire : power.addedEarthWires)
        cuts.insert(cuts.end(), {wire.from, wire.to});
    const std::vector<double> places = transformerCuts(power);
    for (std::size_t k = 0; k < places.size(); ++k) {
        cuts.push_back(places[k]);
        if (const std::optional<double> booster =
                k > 0 ? boosterBetween(power, places[k - 1], places[k]) : std::nullopt)
            cuts.insert(cuts.end(), {*booster - 1, *booster + 1}); // a train just before and just after a booster
    }
    for (std::size_t k = 0; k < power.towers.size() && hasReturnConductors(power); ++k)
        cuts.push_back(power.towers[k].chainage);
    cuts.insert(cuts.end(), power.faultCurve.fromStart.positions.begin(), power.faultCurve.fromStart.positions.end());
    return cuts;
}

} // namespace

const TowerSite* knownTowerNear(const PowerLine& power, double chainage) {
    if (power.towers.empty() || power.at(chainage).underground || power.system == System::Railway)
        return nullptr;
    auto nearest = std::partition_point(power.towers.begin(), power.towers.end() - 1,
                                        [&](const TowerSite& tower) { return tower.chainage < chainage; });
    if (nearest != power.towers.begin() && chainage - nearest[-1].chainage < nearest->chainage - chainage)
        --nearest;
    return std::abs(nearest->chainage - chainage) <= 2 * power.at(chainage).span ? &*nearest : nullptr;
}

void PowerCells::add(std::size_t line, const std::vector<double>& cuts, Viewpoint viewpoint) {
    assert(m_lines.empty() || m_lines.back().line < line);
    const PowerLine& power = *layout.power[line];
    const std::vector<double> nodes = layout.powerNetwork->nodeChainages(line);
    const std::vector<Substation> undrawnSources = feedingEndsOf(layout, line);
    Line added{line,       withCuts(withCuts(nodes, connectionsOf(power, undrawnSources)), cuts),
               {},         undrawnSources,
               viewpoint,  rowCount(),
               nodeCount()};
    for (const double node : nodes)
        added.nodeCuts.push_back(nearestCut(added.cuts, node));
    m_lines.push_back(std::move(added));
    m_firstBranch = layout.powerNetwork->firstBranch(m_lines.front().line);
    m_hasBranch.resize(layout.powerNetwork->firstBranch(line) - m_firstBranch, 0);
    m_hasBranch.resize(layout.powerNetwork->firstBranch(line + 1) - m_firstBranch, 1);
    m_phaseCount = std::max(m_phaseCount, phaseCountOf(power));
}

const PowerCells::Line* PowerCells::find(std::size_t line) const {
    const auto found =
        std::partition_point(m_lines.begin(), m_lines.end(), [&](const Line& one) { return one.line < line; });
    return found != m_lines.end() && found->line == line ? &*found : nullptr;
}

const PowerCells::Line& PowerCells::lineOfRow(int row) const {
    assert(row >= 0 && row < rowCount());
    return std::partition_point(m_lines.begin(), m_lines.end(),
                                [&](const Line& one) { return one.firstRow <= row; })[-1];
}

std::size_t PowerCells::nodeOf(Network::Exit exit) const {
    const Network& network = *layout.powerNetwork;
    return exit / 2 - network.firstBranch(network.legOf(exit).line) + exit % 2;
}

FaultedPhase PowerCells::phaseOf(const Line& line, int index) const {
    if (m_phaseCount == 1 || phaseCountOf(*layout.power[line.line]) == 1)
        return {};
    return {index, m_phaseCount, line.viewpoint.isOnRight,
            stretchAt(layout.power[line.line]->stretches, line.viewpoint.chainage)};
}

bool PowerCells::isMirrored(const Line& line, bool isFarSide) const {
    const PowerLine& power = *layout.power[line.line];
    const bool hangOnRight = power.at(line.viewpoint.chainage).sideOffset(power.returnPath) < 0;
    return power.hasUnknownSide() && (hangOnRight == line.viewpoint.isOnRight) == isFarSide;
}

const Substation* PowerCells::substationAt(const Line& line, Index cut) const {
    for (const std::vector<Substation>* sites : {&layout.power[line.line]->substations, &line.undrawnSources})
        for (const Substation& site : *sites)
            if (std::abs(site.chainage - line.cuts[cut]) <= joinTolerance &&
                nearestCut(line.cuts, site.chainage) == cut)
                return &site;
    return nullptr;
}

bool PowerCells::isOpenAtSubstation(const Line& line, Index cell) const {
    return layout.power[line.line]->at((line.cuts[cell] + line.cuts[cell + 1]) / 2).bonding == Bonding::OpenEnds &&
           (substationAt(line, cell) || substationAt(line, cell + 1));
}

EarthElectrode PowerCells::electrodeAt(const Line& line, Index cut, double resistivityFactor) const {
    const PowerLine& power = *layout.power[line.line];
    const double chainage = line.cuts[cut];
    const EarthElectrode::Ground ground{layout.study, power, chainage, resistivityFactor};
    if (const Substation* substation = substationAt(line, cut))
        return EarthElectrode::grid(ground, *substation);
    const Point place = power.route.at(chainage);
    for (const Substation& substation : power.substations)
        if (norm(place - substation.place) <= substation.radius)
            return EarthElectrode::grid(ground, substation);
    const TowerSite* tower = knownTowerNear(power, chainage);
    return EarthElectrode::tower(ground, tower ? tower->place : place);
}

} // namespace earthreturn
