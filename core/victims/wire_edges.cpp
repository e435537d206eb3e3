#include "core/victims/wire_edges.h"

#include "core/victims/plant.h"

#include <cassert>
#include <utility>

namespace earthreturn {
namespace {

using Edge = WireEdges::Edge;

void addEdges(const Plant& plant, const PathTree& tree, std::vector<Edge>& edges) {
    std::vector<int> lastEdges; // of each step
    for (const auto& [parent, leg, terminal, endsEmf] : tree.steps) {
        const TelecomLine& line = *plant.layout.telecom[leg.line];
        const TelecomCells::Strand& strand = *plant.cells.find(leg.line);
        const std::optional<std::size_t> position = parent < 0 ? std::nullopt : plant.reach.positionOf(leg.line);
        Edge edge{.parent = parent < 0 ? -1 : lastEdges[parent],
                  .from = static_cast<int>(strand.pointAt(leg.from)),
                  .step = static_cast<int>(lastEdges.size()),
                  .line = position ? static_cast<int>(*position) : -1};
        const bool isForwards = leg.direction() > 0;
        for (std::size_t k = 0; k < line.isolators.size(); ++k) {
            const double isolator = line.isolators[isForwards ? k : line.isolators.size() - 1 - k];
            if (isolator <= leg.low() || isolator >= leg.high())
                continue;
            Edge& before = edges.emplace_back(edge);
            before.to = static_cast<int>(strand.cellAt(isolator)) + (isForwards ? 0 : 1);
            before.isParted = true;
            edge.parent = static_cast<int>(edges.size()) - 1;
            edge.from = before.to + (isForwards ? 1 : -1);
        }
        edge.to = static_cast<int>(strand.pointAt(leg.to));
        // Where several ends are known to be earthed, or none is, each end alone is on the safe side.
        if (terminal)
            edge.isEnd = {endsEmf, *terminal != Terminal::None &&
                                       (plant.knowsEnds ||
                                        earthingAt({leg.line, leg.to}, *terminal, plant.layout) != Earthing::No)};
        lastEdges.push_back(static_cast<int>(edges.size()));
        edges.push_back(edge);
    }
}

/// The position of an item in a list, to which it is added if it is new. `positions` holds those of the list.
template <typename Key, typename Item>
int positionIn(std::vector<Item>& list, std::map<Key, int>& positions, const Key& key, const Item& item) {
    const auto [entry, isNew] = positions.try_emplace(key, static_cast<int>(list.size()));
    if (isNew)
        list.push_back(item);
    return entry->second;
}

} // namespace

WireEdges::WireEdges(const Plant& plant) {
    for (const PathTree& tree : plant.reach.trees) {
        roots.push_back(static_cast<int>(edges.size()));
        addEdges(plant, tree, edges);
    }
    roots.push_back(static_cast<int>(edges.size()));
    for (int index = roots.back(); index-- > 0;) {
        Edge& edge = edges[index];
        edge.leadsToAssessed = edge.leadsToAssessed || edge.line >= 0;
        endsDiffer = endsDiffer || edge.isEnd[OfEmf] != edge.isEnd[MayBeEarthed];
        if (edge.parent >= 0) {
            edge.nextSibling = std::exchange(edges[edge.parent].firstChild, index);
            edges[edge.parent].leadsToAssessed = edges[edge.parent].leadsToAssessed || edge.leadsToAssessed;
        }
    }
}

PathEnds::PathEnds(const WireEdges& wires) {
    const std::vector<Edge>& edges = wires.edges;
    std::map<Joint, int> knownJoints;
    std::map<End, int> knownEnds;
    std::map<std::pair<int, int>, int> knownPairs;
    std::map<std::tuple<int, int, bool>, int> knownSpans; // by the end, the point nearest to it, and the direction

    // The wires end at the path's end, or at the first transformer on the way there.
    const auto endFrom = [&](int index, int root, int last, bool isOnward) {
        int joint = 0;
        while (isOnward ? index < last && !edges[index].isParted : index - 1 > root && !edges[index - 1].isParted) {
            const Joint next = isOnward ? Joint{joint, edges[index].to, edges[index + 1].from}
                                        : Joint{joint, edges[index].from, edges[index - 1].to};
            joint = positionIn(joints, knownJoints, next, next);
            index += isOnward ? 1 : -1;
        }
        const End end{joint, isOnward ? edges[index].to : edges[index].from};
        return positionIn(ends, knownEnds, end, end);
    };
    // Of the spans that start at one point, the longest holds the others.
    const auto addSpan = [&](int end, int nearest, int farthest, std::array<int, 3> steps) {
        const Span span{end, std::min(nearest, farthest), std::abs(farthest - nearest) + 1, steps};
        if (Span& known = spans[positionIn(spans, knownSpans, {end, nearest, nearest < farthest}, span)];
            span.pointCount > known.pointCount)
            known = span;
    };

    for (int tree = 0; tree < wires.treeCount(); ++tree) {
        const int root = wires.roots[tree];
        const int last = wires.roots[tree + 1] - 1;
        for (int index = root + 1; index <= last; ++index) {
            const Edge& edge = edges[index];
            assert(edge.parent == index - 1 && edge.line <= 0);
            if (edge.line < 0)
                continue;
            const int behind = endFrom(index, root, last, false);
            const int beyond = endFrom(index, root, last, true);
            if (edges[root].isEnd[WireEdges::OfEmf] && edges[last].isEnd[WireEdges::OfEmf])
                positionIn(pairs, knownPairs, {behind, beyond}, Pair{behind, beyond, {tree, 0, edges[last].step}});
            if (edges[root].isEnd[WireEdges::MayBeEarthed])
                addSpan(behind, edge.from, edge.to, {tree, 0, edge.step});
            if (edges[last].isEnd[WireEdges::MayBeEarthed])
                addSpan(beyond, edge.to, edge.from, {tree, edges[last].step, edge.step - 1});
        }
    }
}

} // namespace earthreturn
