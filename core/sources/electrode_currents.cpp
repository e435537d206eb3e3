#include "core/model/typical.h"
#include "core/short_circuit/short_circuits.h"
#include "core/sources/line_electrodes.h"
#include "core/topology/joining.h"

namespace earthreturn {
namespace {

constexpr double sameYard = 250; // m along a line

/// Calls `visit` with the faults of the branches at a chainage.
template <typename Visit>
void forEachFaultAt(const Layout& layout, Place place, Visit visit) {
    const Network& network = *layout.powerNetwork;
    for (std::size_t branch = network.branchAt({place.line, place.chainage - 1});
         layout.shortCircuits && branch <= network.branchAt({place.line, place.chainage + 1}); ++branch)
        for (const ShortCircuit& fault : assessedFaultsOn(layout, branch))
            visit(fault);
}

} // namespace

double LineElectrodes::unknownSourcesCurrentAt(double chainage) const {
    if (const FaultCurve& curve = m_power.faultCurve; !curve.empty())
        return faultCurrentAt(curve.fromStart, chainage) + faultCurrentAt(curve.fromEnd, chainage);
    double current = 0;
    for (const PowerStretch* stretch : {&m_power.at(chainage - 1), &m_power.at(chainage + 1)}) {
        current = std::max(current, stretch->levels.empty() && !stretch->isComputed ? stretch->faultCurrent : 0);
        for (const Level& level : stretch->levels)
            current = std::max(current, level.isComputed ? 0 : level.faultCurrent);
    }
    return current;
}

double LineElectrodes::currentInto(const FaultedElectrode& tower, double chainage) const {
    double current = unknownSourcesCurrentAt(chainage);
    if (const Curve& angle = m_power.faultCurve.angle; !angle.empty())
        return highestPotentialOf(m_power) /
               magnitude(std::polar(highestPotentialOf(m_power) / current, angle.at(chainage)) + tower.earthing);
    forEachFaultAt(m_layout, {m_line, chainage}, [&](const ShortCircuit& fault) {
        current = std::max(current, fault.currentAt(chainage, tower.earthing));
    });
    return tower.admitted(current, highestPotentialOf(m_power));
}

double LineElectrodes::currentInto(const FaultedElectrode& grid, const Substation& substation) const {
    double current = unknownSourcesCurrentAt(substation.chainage);
    forEachFaultAt(m_layout, {m_line, substation.chainage}, [&](const ShortCircuit& fault) {
        Complex own = 0; // from its own star points, which never enters the soil in a fault inside
        const Flows flows = fault.flowsTo(fault.shareAt(substation.chainage) < 0.5 ? 0 : 1);
        for (std::size_t k = 0; k < fault.level->infeeds().size(); ++k)
            own += norm(fault.level->infeeds()[k].site.place - substation.place) <= substation.radius
                       ? Complex(flows.fromInfeed(k))
                       : 0;
        current =
            std::max(current, fault.currentAt(substation.chainage) * std::max(magnitude(own), magnitude(1.0 - own)));
    });
    return grid.admitted(current, highestPotentialOf(m_power));
}

Substation LineElectrodes::substationAt(double chainage) const {
    for (const Substation& substation : m_power.substations)
        if (std::abs(substation.chainage - chainage) <= sameYard)
            return substation;
    return {m_power.route.at(chainage), chainage, typical::stationRadius};
}

std::vector<Substation> LineElectrodes::feedingEnds() const {
    const Network& network = *m_layout.powerNetwork;
    std::vector<Substation> ends;
    if (m_power.system == System::Isolated || (m_power.system == System::Railway && !m_power.followsCurve() &&
                                               network.groups()[network.groupOf(m_line)].hasStation))
        return ends;
    const auto consider = [&](Network::Exit exit) {
        const Network::Node& node = network.node(network.startOf(exit));
        const double chainage = network.legOf(exit).from;
        const FaultCurve& curve = m_power.faultCurve;
        const bool feeds = !m_power.followsCurve() ? unknownSourcesCurrentAt(chainage) > 0
                           : chainage == 0         ? curve.fromStart.peak() > 0
                                                   : chainage == m_power.route.length() && curve.fromEnd.peak() > 0;
        const auto isHere = [&](const Substation& own) { return std::abs(own.chainage - chainage) <= joinTolerance; };
        if (feeds && !node.station && (node.exits.size() == 1 || node.countsAsEnd) &&
            std::none_of(m_power.substations.begin(), m_power.substations.end(), isHere))
            ends.push_back({m_power.route.at(chainage), chainage, typical::stationRadius});
    };
    for (std::size_t branch = network.firstBranch(m_line); branch < network.firstBranch(m_line + 1); ++branch)
        consider(2 * branch);
    consider(2 * network.firstBranch(m_line + 1) - 1);
    return ends;
}

double potentialReachOf(const Study& study, const PowerLine& power, double share) {
    double resistivity = 0;
    for (const std::size_t soil : power.soils.soils)
        resistivity = std::max(resistivity, study.kernels->electrode(soil).boundBeyond(100));
    return resistivity * power.highestFaultCurrent() /
           (2 * pi * share *
            std::min(study.limits.allowed(Effect::TotalVoltage, power.clearingTime).value_or(infinity),
                     study.limits.leastOnPipes(power.clearingTime)));
}

} // namespace earthreturn
