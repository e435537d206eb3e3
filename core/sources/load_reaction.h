#pragma once

#include "core/sources/balanced_currents.h"

namespace earthreturn {

/// What the balanced currents of a line drive in its return conductor, and in the earth wire of its nearest neighbour.
///
/// Both are a ladder over the power cells of one exposure. They leak through their footings, and the line's own is
/// earthed at its substations and at the ends of its cables. Where another line goes on, the same current is taken to
/// flow on in that. See "Load current" in docs/method.md.
class LoadReaction {
public:
    /// `currents` holds those of each stretch, for each state of the circuits. The cases are the rows of balancedEmfs.
    LoadReaction(const Pair& pair, double frequency, const std::vector<std::vector<BalancedCurrents>>& currents,
                 const std::vector<double>& borders);

    /// Adds the EMF in V of a sample to a column of `emfs`, for each case.
    void addEmfsOf(const StripSample& sample, SingleMatrix& emfs, Index column) const;

private:
    /// The neighbour's earth wires, as one.
    struct Beside {
        double offset; ///< m to the left.
        double height; ///< m
    };

    [[nodiscard]] double middleOf(Index cell) const { return (m_cuts[cell] + m_cuts[cell + 1]) / 2; }
    [[nodiscard]] double earthingAt(Index cut) const;
    [[nodiscard]] std::array<Complex, 2> mutualsTo(const Beside& beside, const std::vector<CarryingWire>& wires) const;
    [[nodiscard]] std::array<Complex, 2> neighbourAt(Index cell);

    const Pair& m_pair;
    double m_frequency;
    const std::vector<double>& m_cuts;
    WireField m_ownField;                        // of 1 A in the line's own return conductor
    std::vector<std::optional<Beside>> m_beside; // by cell
    std::vector<ComplexMatrix> m_currents;       // A, by conductor: a row for each cell, and a column for each case
};

} // namespace earthreturn
