#include "core/topology/rings.h"

#include "core/base/disjoint_sets.h"

#include <map>

namespace earthreturn {

std::vector<RingBlock> ringBlocksOf(std::size_t nodeCount, const std::vector<std::array<std::size_t, 2>>& edges) {
    const auto endOf = [&](std::size_t step) { return edges[step / 2][1 - step % 2]; };
    std::vector<std::vector<std::size_t>> stepsFrom(nodeCount);
    for (std::size_t step = 0; step < 2 * edges.size(); ++step)
        stepsFrom[endOf(step ^ 1U)].push_back(step);

    std::vector<int> depths(nodeCount, -1);
    std::vector<std::size_t> towardsRoot(nodeCount);
    std::vector<bool> isInForest(edges.size());
    for (std::size_t root = 0; root < nodeCount; ++root) {
        std::vector<std::size_t> reached(depths[root] < 0 ? 1 : 0, root);
        depths[root] = std::max(depths[root], 0);
        for (std::size_t k = 0; k < reached.size(); ++k) {
            for (const std::size_t step : stepsFrom[reached[k]]) {
                if (const std::size_t next = endOf(step); depths[next] < 0) {
                    depths[next] = depths[reached[k]] + 1;
                    towardsRoot[next] = step ^ 1U;
                    isInForest[step / 2] = true;
                    reached.push_back(next);
                }
            }
        }
    }

    std::vector<Ring> rings;
    DisjointSets sharing(edges.size());
    for (std::size_t edge = 0; edge < edges.size(); ++edge) {
        if (isInForest[edge])
            continue;
        Ring& ring = rings.emplace_back(1, 2 * edge);
        for (auto [start, end] = edges[edge]; start != end;) {
            const bool climbsFromEnd = depths[end] >= depths[start];
            std::size_t& node = climbsFromEnd ? end : start;
            ring.push_back(towardsRoot[node] ^ (climbsFromEnd ? 0U : 1U));
            sharing.unite(edge, towardsRoot[node] / 2);
            node = endOf(towardsRoot[node]);
        }
    }
    std::map<std::size_t, std::size_t> positions;
    std::vector<RingBlock> blocks;
    for (Ring& ring : rings) {
        const auto [position, isNew] = positions.try_emplace(sharing.setOf(ring.front() / 2), blocks.size());
        (isNew ? blocks.emplace_back() : blocks[position->second]).push_back(std::move(ring));
    }
    return blocks;
}

} // namespace earthreturn
