#pragma once

#include <array>
#include <vector>

namespace earthreturn {

/// The steps of a closed way through a graph, in any order. Each is 2·edge where it runs from the edge's first node,
/// and 2·edge + 1 else.
using Ring = std::vector<std::size_t>;
/// Rings that share edges. A ring that shares none is a block by itself.
using RingBlock = std::vector<Ring>;

/// The fundamental rings of a breadth-first spanning forest. Any two ways between the same nodes differ by a sum of
/// those, with each at most once. `edges` have their two nodes.
[[nodiscard]] std::vector<RingBlock> ringBlocksOf(std::size_t nodeCount,
                                                  const std::vector<std::array<std::size_t, 2>>& edges);

} // namespace earthreturn
