#pragma once

#include "core/model/study.h"
#include "core/short_circuit/sequence_network.h"

#include <map>

namespace earthreturn {

/// A branch or a node of the study's network, at one of the voltages that it carries.
struct AtVoltage {
    std::size_t index = 0;
    double voltage = 0; ///< V

    friend bool operator<(const AtVoltage& a, const AtVoltage& b) {
        return std::tie(a.index, a.voltage) < std::tie(b.index, b.voltage);
    }
    friend bool operator==(const AtVoltage&, const AtVoltage&) = default;
};

/// A transformer, with its node on each side.
struct Coupler {
    const Transformer* transformer;
    std::array<AtVoltage, 2> busbars;
};

/// Connected lines, and the transformers between their voltages, as the elements of two sequence networks. All
/// impedances are referred to one base voltage. Element k is one circuit of branch k. Where a branch has more circuits,
/// one further element stands for those, and they meet only at substations and tees. The transformers come last.
struct LevelGraph {
    /// `own` are branches, ascending. `busbars` are the nodes that have a source, and the first gives the base voltage.
    LevelGraph(const Study& study, std::vector<AtVoltage> own, const std::vector<AtVoltage>& busbars,
               const std::vector<Coupler>& couplers);

    /// A at a voltage, for each ampere at the base voltage.
    [[nodiscard]] double ratioTo(double voltage) const { return baseVoltage / voltage; }

    double baseVoltage; ///< V
    std::vector<AtVoltage> branches;
    std::vector<Leg> legs;            ///< Of those.
    std::map<AtVoltage, Index> nodes; ///< By the network's.
    Index nodeCount = 0;
    std::array<std::vector<SequenceNetwork::Element>, 2> elements; ///< The positive sequence, then the zero one.
    std::vector<SequenceNetwork::Mutual> mutuals;                  ///< In the zero sequence.
    std::vector<std::optional<Index>> twins; ///< For each branch, the element of its further circuits.
    /// For each element of a line, the first of those in series with it between substations and tees: they go out
    /// together.
    std::vector<Index> runs;
};

} // namespace earthreturn
