#include "core/topology/arms.h"

namespace earthreturn {
namespace {

constexpr std::size_t mostPairs = 2500;
constexpr std::size_t fewestLeading = 8;

/// Each next leading arm is the one that runs farthest on its own.
void leadByOutermost(const Ways& ways, std::size_t count, std::vector<Arm>& arms) {
    for (Arm& arm : arms)
        arm.leads = false;
    std::vector<bool> isTaken(ways.steps.size());
    std::vector<double> alone(ways.steps.size()); // m since the last step that is taken
    for (std::size_t round = 0; round < std::min(count, arms.size()); ++round) {
        for (std::size_t k = 1; k < ways.steps.size(); ++k)
            if (const Ways::Step& step = ways.steps[k]; !isTaken[k])
                alone[k] = alone[step.parent] + step.distance - ways.steps[step.parent].distance;
        Arm& next = *std::max_element(arms.begin(), arms.end(), [&](const Arm& a, const Arm& b) {
            return std::pair(!a.leads, alone[a.step]) < std::pair(!b.leads, alone[b.step]);
        });
        next.leads = true;
        for (std::size_t k = next.step; k > 0; k = ways.steps[k].parent) {
            isTaken[k] = true;
            alone[k] = 0;
        }
    }
}

} // namespace

bool Arm::meets(const Arm& other) const {
    for (auto i = nodes.begin(), j = other.nodes.begin(); i != nodes.end() && j != other.nodes.end();
         *i < *j ? ++i : ++j)
        if (*i == *j)
            return true;
    return false;
}

std::optional<Terminal> terminalAt(const Network& network, Network::Exit arriving, const Usable& usable) {
    const std::size_t node = network.endOf(arriving);
    const std::size_t line = network.legOf(arriving).line;
    const bool endsCircuit =
        arriving == 2 * network.firstBranch(line) + 1 || arriving == 2 * network.firstBranch(line + 1) - 2;
    if (isDeadEnd(network, node, usable))
        return endsCircuit ? Terminal::End : Terminal::Cut;
    return network.node(node).countsAsEnd ? std::optional(Terminal::Joint) : std::nullopt;
}

Arms::Arms(const Network& network, std::size_t branch, const Usable& usable, double longest, bool fromExchanges)
    : ways{Ways(network, 2 * branch, usable, longest), Ways(network, 2 * branch + 1, usable, longest)} {
    for (const std::size_t side : {0, 1}) {
        for (std::size_t k = 0; k < ways[side].steps.size(); ++k) {
            const Ways::Step& step = ways[side].steps[k];
            const std::optional<Terminal> terminal =
                terminalAt(network, k > 0 ? step.exit : (2 * branch + side) ^ 1U, usable);
            const bool runsOn = step.distance > longest || (step.distance == longest && !terminal);
            const Network::Node& node = network.node(step.node);
            if (terminal || runsOn)
                sides[side].push_back({k, runsOn ? Terminal::Cut : *terminal, runsOn,
                                       !fromExchanges || node.station || node.mayBeStation});
        }
    }
    const auto areTooMany = [&] {
        const auto others = [](const std::vector<Arm>& arms) {
            return static_cast<std::size_t>(
                std::count_if(arms.begin(), arms.end(), [](const Arm& arm) { return !arm.leads; }));
        };
        return sides[0].size() * sides[1].size() - others(sides[0]) * others(sides[1]) > mostPairs;
    };
    if (areTooMany())
        for (const std::size_t side : {0, 1})
            isThinned |=
                std::erase_if(sides[side], [&](const Arm& arm) { return arm.step >= ways[side].shortestCount; }) > 0;
    if (!fromExchanges && areTooMany() && std::min(sides[0].size(), sides[1].size()) > fewestLeading) {
        isThinned = true;
        const std::size_t count = std::max(fewestLeading, mostPairs / (sides[0].size() + sides[1].size()));
        for (const std::size_t side : {0, 1})
            leadByOutermost(ways[side], count, sides[side]);
    }
    for (const std::size_t side : {0, 1}) {
        for (Arm& arm : sides[side]) {
            arm.legs = ways[side].legsTo(arm.step, network);
            arm.nodes = ways[side].nodesTo(arm.step);
            arm.length = ways[side].steps[arm.step].distance;
        }
    }
}

} // namespace earthreturn
