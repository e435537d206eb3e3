#pragma once

#include "core/base/curve.h"
#include "core/victims/telecom_ladder.h"

namespace earthreturn {

/// The EMF of each case, in V, on the course where it is highest.
struct PathEmfs {
    std::vector<double> values;
    std::vector<Index> courses;

    [[nodiscard]] Index worstCase() const { return std::max_element(values.begin(), values.end()) - values.begin(); }
};

/// Voltages along the plant's own line, the highest of all cases.
struct Voltages {
    Curve toEarth;      ///< V
    Curve onInsulation; ///< The same, or the voltage to the sheath where that is higher.
    Index worstCase = 0;
    Index worstCourse = 0;
};

/// What a field does to a telecom plant, case by case. See "The ladder" in docs/method.md.
class Victim {
public:
    /// `emfs` has a row for each of the plant's cells and a column for each case, in V without its own screens.
    Victim(const Plant& plant, double frequency, double resistivityFactor, const ComplexMatrix& emfs);
    Victim(const Victim&) = delete;
    Victim& operator=(const Victim&) = delete;

    /// From end to end of the worst length between isolating transformers that takes in some of the own line.
    [[nodiscard]] PathEmfs emfs() const { return pathEmfs(false); }
    /// All those lengths' EMFs added: noise passes a transformer.
    [[nodiscard]] PathEmfs summedEmfs() const { return pathEmfs(true); }
    /// V/m along the own line in one case, level over each cell.
    [[nodiscard]] Curve pickUp(Index column) const;
    /// Arresters must not fire in steady running, so they count only `duringFault`.
    [[nodiscard]] Voltages voltages(bool duringFault) const;

private:
    [[nodiscard]] PathEmfs pathEmfs(bool summed) const;

    const Plant& m_plant;
    double m_frequency;
    double m_resistivityFactor;
    ComplexMatrix m_field;    // on every conductor
    ComplexMatrix m_screened; // left on the wires; empty where nothing screens them
    std::optional<TelecomLadder> m_ladder;
};

} // namespace earthreturn
