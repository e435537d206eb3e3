#pragma once

#include "core/short_circuit/level_graph.h"
#include "core/short_circuit/short_circuit.h"

#include <mutex>

namespace earthreturn {

/// Where the current that returns through the earth leaves it: at an infeed or a transformer.
struct StarPoint {
    Point place;
    std::vector<Place> lines;
};

/// The connected lines of one voltage, and of any that transformers join to it, with their sources, solved for a fault
/// anywhere. Any number of threads may use it.
class VoltageLevel {
public:
    /// `branches` ascend. `busbars` has the network's node of each infeed.
    VoltageLevel(const Study& study, std::vector<AtVoltage> branches, std::vector<Infeed> infeeds,
                 const std::vector<AtVoltage>& busbars, const std::vector<Coupler>& couplers);
    VoltageLevel(const VoltageLevel&) = delete;
    VoltageLevel& operator=(const VoltageLevel&) = delete;

    [[nodiscard]] const std::vector<Infeed>& infeeds() const { return m_infeeds; }
    /// Those of the infeeds, and then those of the transformers.
    [[nodiscard]] const std::vector<StarPoint>& starPoints() const { return m_starPoints; }
    [[nodiscard]] const std::vector<AtVoltage>& branches() const { return m_graph.branches; }
    /// A branch's first position among those, or −1.
    [[nodiscard]] int positionOf(std::size_t branch) const {
        return branch - branches().front().index < m_positions.size() ? m_positions[branch - branches().front().index]
                                                                      : -1;
    }
    /// For a node of the network that is one of its own.
    [[nodiscard]] bool hasInfeedAt(AtVoltage node) const {
        return std::count(m_busbars.begin(), m_busbars.end(), m_graph.nodes.at(node)) > 0;
    }
    /// The three-phase and the earth-fault level in A, as they come out at an infeed's busbar.
    [[nodiscard]] std::array<double, 2> levelsAt(std::size_t infeed) const;

    /// On the branch at a position: with everything in service, and then with each outage that changes its currents.
    [[nodiscard]] std::vector<ShortCircuit> faultsOn(std::size_t position, Outages outages) const;
    [[nodiscard]] Flows flowsOf(const ShortCircuit& fault, std::size_t end, Sequence sequence) const;

private:
    /// What is kept of the solution for a node or for an element.
    struct Kept {
        std::array<std::once_flag, 2> flowsKnown;
        std::array<std::vector<Single>, 2> flows; ///< By sequence.
        std::once_flag loopKnown;
        std::array<Complex, 2> loop; ///< S that a source in the element meets, in each sequence.
    };
    using Solutions =
        std::array<std::array<SequenceNetwork::Solution, 2>, 2>; ///< By sequence, and by the branch's end.

    [[nodiscard]] Eigen::VectorXcd fitSources(std::size_t sequence);
    [[nodiscard]] const Single* flowsFor(Index row, Sequence sequence) const;
    [[nodiscard]] Complex currentIn(std::size_t position, const SequenceNetwork::Solution& solution) const;
    [[nodiscard]] std::optional<ShortCircuit> withOpen(ShortCircuit fault, std::size_t position, Index element,
                                                       const Solutions& solutions) const;

    LevelGraph m_graph;
    std::vector<Infeed> m_infeeds;
    std::vector<Index> m_busbars; // of those
    std::vector<StarPoint> m_starPoints;
    std::vector<double> m_starShares; // by transformer: A from its star point, for each that passes at the base voltage
    std::vector<int> m_positions;
    Eigen::VectorXcd m_zeroSources;          // S, by infeed
    std::vector<SequenceNetwork> m_networks; // the positive sequence, then the zero one
    mutable std::vector<Kept> m_kept;        // in the order of a solution
};

} // namespace earthreturn
