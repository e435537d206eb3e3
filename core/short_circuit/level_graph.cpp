#include "core/short_circuit/level_graph.h"

#include "core/base/disjoint_sets.h"
#include "core/short_circuit/parallel_circuits.h"

namespace earthreturn {
namespace {

int circuitsOf(const Study& study, const Leg& leg) {
    return study.power[leg.line].at((leg.from + leg.to) / 2).series.circuits;
}

/// For each node, whether a line only runs through it.
std::vector<bool> passagesOf(const Study& study, const LevelGraph& graph, const std::vector<AtVoltage>& busbars) {
    std::vector<std::vector<int>> circuits(graph.nodeCount);
    for (std::size_t k = 0; k < graph.branches.size(); ++k)
        for (const std::size_t node : study.powerNetwork.branch(graph.branches[k].index).nodes)
            circuits[graph.nodes.at({node, graph.branches[k].voltage})].push_back(circuitsOf(study, graph.legs[k]));
    std::vector<bool> passages(graph.nodeCount);
    for (const auto& [node, own] : graph.nodes)
        passages[own] = circuits[own].size() == 2 && circuits[own][0] == circuits[own][1] &&
                        !study.powerNetwork.node(node.index).station &&
                        std::count(busbars.begin(), busbars.end(), node) == 0;
    return passages;
}

void addFurtherCircuits(const Study& study, const std::vector<LineImpedance>& impedances, std::vector<bool>& passages,
                        LevelGraph& graph) {
    std::map<Index, Index> beside;
    for (std::size_t k = 0; k < graph.branches.size(); ++k) {
        const double others = circuitsOf(study, graph.legs[k]) - 1;
        if (others == 0)
            continue;
        std::array<Index, 2> ends = graph.elements[0][k].nodes;
        for (Index& end : ends) {
            if (passages[end] && beside.try_emplace(end, graph.nodeCount).second) {
                ++graph.nodeCount;
                passages.push_back(true);
            }
            end = passages[end] ? beside.at(end) : end;
        }
        const LineImpedance& own = impedances[k];
        const double length = graph.legs[k].length() * square(graph.ratioTo(graph.branches[k].voltage)); // as referred
        const Index twin = std::ssize(graph.elements[0]);
        graph.twins[k] = twin;
        graph.mutuals.push_back({{static_cast<Index>(k), twin}, length * own.mutual});
        graph.elements[0].push_back({ends, length * own.positive / others});
        graph.elements[1].push_back({ends, length * (own.zero + (others - 1) * own.mutual) / others});
    }
}

std::vector<Index> runsOf(const std::vector<SequenceNetwork::Element>& elements, const std::vector<bool>& passages) {
    DisjointSets inSeries(elements.size());
    std::map<Index, std::size_t> firstAt;
    for (std::size_t k = 0; k < elements.size(); ++k)
        for (const Index node : elements[k].nodes)
            if (passages[node])
                inSeries.unite(firstAt.try_emplace(node, k).first->second, k);
    std::vector<Index> runs(elements.size());
    for (std::size_t k = 0; k < runs.size(); ++k)
        runs[k] = static_cast<Index>(inSeries.setOf(k));
    return runs;
}

} // namespace

LevelGraph::LevelGraph(const Study& study, std::vector<AtVoltage> own, const std::vector<AtVoltage>& busbars,
                       const std::vector<Coupler>& couplers)
    : baseVoltage(busbars.front().voltage), branches(std::move(own)), twins(branches.size()) {
    std::vector<LineImpedance> impedances;
    for (const auto [index, voltage] : branches) {
        const Network::Branch& branch = study.powerNetwork.branch(index);
        const Leg& leg = legs.emplace_back(branch.leg);
        std::array<Index, 2> ends{};
        for (const std::size_t side : {0, 1})
            ends[side] = nodes.try_emplace({branch.nodes[side], voltage}, std::ssize(nodes)).first->second;
        const LineImpedance& impedance = impedances.emplace_back(study, study.power[leg.line], (leg.from + leg.to) / 2);
        elements[0].push_back({ends, leg.length() * square(ratioTo(voltage)) * impedance.positive});
        elements[1].push_back({ends, leg.length() * square(ratioTo(voltage)) * impedance.zero});
    }
    nodeCount = std::ssize(nodes);
    std::vector<bool> passages = passagesOf(study, *this, busbars);
    addFurtherCircuits(study, impedances, passages, *this);
    runs = runsOf(elements[0], passages);
    for (const auto& [both, impedance] : couplingsOfParallelCircuits(study, legs, impedances))
        for (const std::optional<Index> first : {std::optional<Index>(both[0]), twins[both[0]]})
            for (const std::optional<Index> second : {std::optional<Index>(both[1]), twins[both[1]]})
                if (first && second)
                    mutuals.push_back(
                        {{*first, *second},
                         ratioTo(branches[both[0]].voltage) * ratioTo(branches[both[1]].voltage) * impedance});
    for (const auto& [transformer, ends] : couplers)
        for (std::vector<SequenceNetwork::Element>& ofSequence : elements)
            ofSequence.push_back({{nodes.at(ends[0]), nodes.at(ends[1])},
                                  {0, square(ratioTo(ends[0].voltage)) * transformer->reactance}});
}

} // namespace earthreturn
