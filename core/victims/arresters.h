#pragma once

#include "core/ladder/ladder.h"

#include <functional>

namespace earthreturn {

/// Arresters from conductor 0 of a ladder to their own electrodes. See "The ladder" in docs/method.md.
class Arresters {
public:
    /// Voltages with a row for each node and a column for each conductor.
    using State = Eigen::MatrixXcd;
    /// Takes a state at full field, and the share of that field at which the line is in it last.
    using Visit = std::function<void(const State&, double)>;

    /// `resistances` in Ω, one for each of `nodes`; `sparkOver` in V rms.
    Arresters(const Ladder& ladder, std::vector<Index> nodes, std::vector<double> resistances, double sparkOver);

    /// Visits the states that the line passes through as the field rises to that of case `column` of `open`: just
    /// before each tube fires, and at the end. A weaker fault stops at one of these, so all of them count.
    void forEachState(const PerConductor& open, Index column, const Visit& visit);

    /// A into each electrode: the highest of all the states that were visited.
    [[nodiscard]] const std::vector<double>& currents() const { return m_currents; }

private:
    struct Firing {
        std::size_t tube;
        State drop; ///< For each volt across the tube before it fires, with the earlier ones conducting.
    };

    [[nodiscard]] const State& dropAt(std::size_t turn, std::size_t tube);

    std::vector<Index> m_nodes;
    std::vector<double> m_resistances;
    double m_sparkOver;
    std::vector<double> m_currents;
    PerConductor m_responses;      // to 1 A at each arrester
    std::vector<Firing> m_firings; // of earlier cases, whose order the next one mostly shares
};

} // namespace earthreturn
