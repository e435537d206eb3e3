#include "core/short_circuit/short_circuits.h"

#include <set>
#include <utility>

namespace earthreturn {
namespace {

bool carries(const Study& study, std::size_t branch, double voltage) {
    const Leg& leg = study.powerNetwork.branch(branch).leg;
    const PowerLine& line = study.power[leg.line];
    return line.system == System::Earthed && line.at((leg.from + leg.to) / 2).faultCurrentAt(voltage);
}

/// Where its lines are not all joined, the node at which most of them meet.
std::size_t busbarOf(const std::vector<Place>& places, const Network& network) {
    std::vector<std::size_t> nodes;
    for (const Place place : places) {
        const Network::Branch& branch = network.branch(network.branchAt(place));
        nodes.push_back(branch.nodes[place.chainage < (branch.leg.from + branch.leg.to) / 2 ? 0 : 1]);
    }
    return *std::max_element(nodes.begin(), nodes.end(), [&](std::size_t a, std::size_t b) {
        return std::count(nodes.begin(), nodes.end(), a) < std::count(nodes.begin(), nodes.end(), b);
    });
}

/// What lines and transformers connect with one busbar.
struct Connected {
    Connected(const Study& study, AtVoltage busbar, const std::vector<Coupler>& all) : nodes{busbar} {
        const Network& network = study.powerNetwork;
        std::vector<AtVoltage> open{busbar};
        const auto reach = [&](AtVoltage node) {
            if (nodes.insert(node).second)
                open.push_back(node);
        };
        while (!open.empty()) {
            const AtVoltage node = open.back();
            open.pop_back();
            for (const Network::Exit exit : network.node(node.index).exits) {
                if (carries(study, exit / 2, node.voltage)) {
                    branches.insert({exit / 2, node.voltage});
                    reach({network.endOf(exit), node.voltage});
                }
            }
            for (const Coupler& coupler : all) {
                if (coupler.busbars[0] == node)
                    couplers.push_back(coupler);
                if (coupler.busbars[0] == node || coupler.busbars[1] == node)
                    reach(coupler.busbars[coupler.busbars[0] == node ? 1 : 0]);
            }
        }
    }

    std::set<AtVoltage> nodes;
    std::set<AtVoltage> branches;
    std::vector<Coupler> couplers;
};

} // namespace

ShortCircuits::ShortCircuits(const Study& study, const std::vector<Infeed>& allInfeeds, const Progress& progress)
    : m_faults(study.powerNetwork.firstBranch(study.power.size())) {
    const Network& network = study.powerNetwork;
    std::vector<AtVoltage> busbars;
    busbars.reserve(allInfeeds.size());
    for (const Infeed& infeed : allInfeeds)
        busbars.push_back({busbarOf(infeed.places, network), infeed.voltage});
    std::vector<Coupler> couplers;
    for (const Transformer& transformer : study.transformers) {
        Coupler& coupler = couplers.emplace_back(Coupler{&transformer, {}});
        for (const std::size_t side : {0, 1})
            coupler.busbars[side] = {busbarOf(transformer.places[side], network), transformer.voltages[side]};
    }

    std::vector<bool> isTaken(busbars.size());
    for (std::size_t first = 0; first < busbars.size(); ++first) {
        if (isTaken[first])
            continue;
        progress.check();
        const Connected connected(study, busbars[first], couplers);
        std::vector<Infeed> infeeds;
        std::vector<AtVoltage> own;
        for (std::size_t k = first; k < busbars.size(); ++k) {
            if (connected.nodes.contains(busbars[k])) {
                isTaken[k] = true;
                infeeds.push_back(allInfeeds[k]);
                own.push_back(busbars[k]);
            }
        }
        if (!connected.branches.empty() &&
            std::any_of(infeeds.begin(), infeeds.end(), [](const Infeed& one) { return one.hasLevels() || one.zero; }))
            m_levels.emplace_back(study, std::vector(connected.branches.begin(), connected.branches.end()),
                                  std::move(infeeds), own, connected.couplers);
    }

    for (const VoltageLevel& level : m_levels) {
        std::vector<std::vector<ShortCircuit>> faults(level.branches().size());
        parallelFor(faults.size(), {{}, progress.cancelled, progress.threads},
                    [&](std::size_t position) { faults[position] = level.faultsOn(position, study.settings.outages); });
        for (std::size_t position = 0; position < faults.size(); ++position)
            for (const ShortCircuit& fault : std::exchange(faults[position], {}))
                m_faults[level.branches()[position].index].push_back(fault);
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
