#include "core/short_circuit/short_circuits.h"

#include <set>

namespace earthreturn {
namespace {

bool carries(const Study& study, std::size_t branch, double voltage) {
    const Leg& leg = study.powerNetwork.branch(branch).leg;
    const PowerLine& line = study.power[leg.line];
    return line.system == System::Earthed && line.at((leg.from + leg.to) / 2).faultCurrentAt(voltage);
}

/// Where its lines are not all joined, the node at which most of them meet.
std::size_t busbarOf(const Infeed& infeed, const Network& network) {
    std::vector<std::size_t> nodes;
    for (const Place place : infeed.places) {
        const Network::Branch& branch = network.branch(network.branchAt(place));
        nodes.push_back(branch.nodes[place.chainage < (branch.leg.from + branch.leg.to) / 2 ? 0 : 1]);
    }
    return *std::max_element(nodes.begin(), nodes.end(), [&](std::size_t a, std::size_t b) {
        return std::count(nodes.begin(), nodes.end(), a) < std::count(nodes.begin(), nodes.end(), b);
    });
}

} // namespace

ShortCircuits::ShortCircuits(const Study& study, const Progress& progress)
    : m_faults(study.powerNetwork.firstBranch(study.power.size())) {
    const Network& network = study.powerNetwork;
    std::vector<std::size_t> busbars;
    busbars.reserve(study.infeeds.size());
    for (const Infeed& infeed : study.infeeds)
        busbars.push_back(busbarOf(infeed, network));

    std::vector<bool> isTaken(busbars.size());
    for (std::size_t first = 0; first < busbars.size(); ++first) {
        if (isTaken[first])
            continue;
        progress.check();
        const double voltage = study.infeeds[first].voltage;
        std::set<std::size_t> nodes{busbars[first]};
        std::set<std::size_t> branches;
        for (std::vector<std::size_t> open{busbars[first]}; !open.empty();) {
            const std::size_t node = open.back();
            open.pop_back();
            for (const Network::Exit exit : network.node(node).exits)
                if (carries(study, exit / 2, voltage) && branches.insert(exit / 2).second &&
                    nodes.insert(network.endOf(exit)).second)
                    open.push_back(network.endOf(exit));
        }
        std::vector<Infeed> infeeds;
        std::vector<std::size_t> own;
        for (std::size_t k = first; k < busbars.size(); ++k) {
            if (study.infeeds[k].voltage == voltage && nodes.contains(busbars[k])) {
                isTaken[k] = true;
                infeeds.push_back(study.infeeds[k]);
                own.push_back(busbars[k]);
            }
        }
        if (!branches.empty() &&
            std::any_of(infeeds.begin(), infeeds.end(), [](const Infeed& one) { return one.hasLevels() || one.zero; }))
            m_levels.emplace_back(study, std::vector(branches.begin(), branches.end()), std::move(infeeds), own);
    }

    for (const VoltageLevel& level : m_levels) {
        parallelFor(level.branches().size(), {{}, progress.cancelled, progress.threads}, [&](std::size_t position) {
            for (const ShortCircuit& fault : level.faultsOn(position, study.settings.outages))
                m_faults[level.branches()[position]].push_back(fault);
        });
    }
}

std::span<const ShortCircuit> assessedFaultsOn(const Layout& layout, std::size_t branch) {
    if (!layout.shortCircuits)
        return {};
    const Leg& leg = layout.powerNetwork->branch(branch).leg;
    const PowerLine& line = *layout.power[leg.line];
    return line.followsCurve() || line.at((leg.from + leg.to) / 2).series.hasOwnFault
               ? std::span<const ShortCircuit>()
               : layout.shortCircuits->on(branch);
}

} // namespace earthreturn
