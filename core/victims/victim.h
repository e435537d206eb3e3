#pragma once

#include "core/victims/telecom_ladder.h"

namespace earthreturn {

/// What a field does to the telecom line, case by case.
class Victim {
public:
    /// `emfs` has a row for each telecom cell and a column for each case, in V without the line's own screens.
    Victim(const Pair& pair, double frequency, const ComplexMatrix& emfs);
    Victim(const Victim&) = delete;
    Victim& operator=(const Victim&) = delete;

    /// True for a line with no named conductor, screen or protection, and one end earthed: the EMF alone gives its
    /// voltages.
    [[nodiscard]] static bool isIdeal(const TelecomLine& line);

    /// For each case, the EMF from end to end of the worst length between isolating transformers.
    [[nodiscard]] std::vector<double> emfs() const;
    /// For each case, those lengths' EMFs added: noise passes a transformer.
    [[nodiscard]] std::vector<double> summedEmfs() const;
    /// V/m in one case, level over each cell.
    [[nodiscard]] Curve pickUp(Index column) const;

    struct Voltages {
        Curve toEarth;      ///< V along the line, the highest of all cases.
        Curve onInsulation; ///< The same, or the voltage to the sheath where that is higher.
        Index worstCase = 0;
    };
    /// Arresters must not fire in steady running, so they count only `duringFault`.
    [[nodiscard]] Voltages voltages(bool duringFault) const;

private:
    [[nodiscard]] Eigen::MatrixXd partEmfs() const;

    const Pair& m_pair;
    double m_frequency;
    std::vector<double> m_cuts;
    ComplexMatrix m_field;    // on every conductor
    ComplexMatrix m_screened; // left on the wires
    std::optional<TelecomLadder> m_network;
};

} // namespace earthreturn
