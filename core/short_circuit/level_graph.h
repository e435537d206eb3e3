#pragma once

#include "core/model/study.h"
#include "core/short_circuit/sequence_network.h"

#include <map>

namespace earthreturn {

/// The connected lines of one voltage as the elements of its two sequence networks. Element k is one circuit of branch
/// k. Where a branch has more circuits, one further element stands for those, and they meet only at substations and
/// tees.
struct LevelGraph {
    /// `own` are branches of the study's network, ascending. `busbars` are nodes of it that have a source.
    LevelGraph(const Study& study, std::vector<std::size_t> own, const std::vector<std::size_t>& busbars);

    std::vector<std::size_t> branches;
    std::vector<Leg> legs;              ///< Of those.
    std::map<std::size_t, Index> nodes; ///< By the network's.
    Index nodeCount = 0;
    std::array<std::vector<SequenceNetwork::Element>, 2> elements; ///< The positive sequence, then the zero one.
    std::vector<SequenceNetwork::Mutual> mutuals;                  ///< In the zero sequence.
    std::vector<std::optional<Index>> twins; ///< For each branch, the element of its further circuits.
    /// For each element, the first of those in series with it between substations and tees: they go out together.
    std::vector<Index> runs;
};

} // namespace earthreturn
