#pragma once

#include "core/base/matrix.h"

#include <array>
#include <memory>
#include <vector>

namespace earthreturn {

/// One sequence network, solved for its node voltages and element currents together. Any number of threads may use it.
class SequenceNetwork {
public:
    /// Its current counts from the first node to the second.
    struct Element {
        std::array<Index, 2> nodes;
        Complex impedance;
    };
    struct Mutual {
        std::array<Index, 2> elements;
        Complex impedance;
    };
    /// The voltages, and then the currents.
    using Solution = Eigen::VectorXcd;

    /// `shunts` are each node's admittance in S, of its sources. Impedances in Ω.
    SequenceNetwork(const std::vector<Element>& elements, const std::vector<Mutual>& mutuals,
                    const Eigen::VectorXcd& shunts);

    /// For 1 A that leaves at a node, with the sources' EMFs at zero. The voltage there is minus its impedance.
    [[nodiscard]] Solution drawnAt(Index node) const { return solve(node); }
    /// For 1 V in series with an element.
    [[nodiscard]] Solution drivenIn(Index element) const { return solve(currentOf(element)); }
    /// Its position in a solution.
    [[nodiscard]] Index currentOf(Index element) const { return m_nodes + element; }

private:
    struct Factors;
    [[nodiscard]] Solution solve(Index row) const;

    Index m_nodes;
    std::shared_ptr<const Factors> m_factors;
};

} // namespace earthreturn
