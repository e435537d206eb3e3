#pragma once

#include "core/base/matrix.h"

#include <functional>

namespace earthreturn {

/// Arresters from the wires of a linear plant to their own electrodes. See "The plant" in docs/method.md.
///
/// A state is a list of the plant's voltages, of which the last ones are those across the tubes. Each tube that fires
/// is one step of Gaussian elimination on the impedances between the tubes.
class Arresters {
public:
    using State = Eigen::VectorXcd;
    /// Takes a state at full field, and the share of that field at which the plant is in it last.
    using Visit = std::function<void(const State&, double)>;

    /// `responses` has a column for each tube: the state for 1 A that is fed in there. `resistances` are those of their
    /// electrodes in Ω, and `sparkOver` is in V rms.
    Arresters(Eigen::MatrixXcd responses, std::vector<double> resistances, double sparkOver);

    /// Visits the states that the plant passes through as the field rises to the one that gives `state` with no tube
    /// fired: just before each tube fires, and at the end. A weaker fault stops at one of these, so all of them count.
    void forEachState(State state, const Visit& visit);
    /// A into each electrode: the highest of all the states that were visited.
    [[nodiscard]] const std::vector<double>& currents() const { return m_currents; }

private:
    struct Firing {
        std::size_t tube;
        State drop; ///< For each volt across the tube before it fires, with the earlier ones conducting.
    };

    [[nodiscard]] Index rowOf(std::size_t tube) const {
        return m_responses.rows() - m_responses.cols() + static_cast<Index>(tube);
    }
    [[nodiscard]] const State& dropAt(std::size_t turn, std::size_t tube);

    Eigen::MatrixXcd m_responses;
    std::vector<double> m_resistances;
    double m_sparkOver;
    std::vector<double> m_currents;
    std::vector<Firing> m_firings; // of earlier cases, whose order the next one mostly shares
};

} // namespace earthreturn
