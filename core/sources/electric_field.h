#pragma once

#include "core/coupling/exposure.h"

namespace earthreturn {

/// The phasors of the phases that may lie on earth while the line runs; 0 stands for none.
[[nodiscard]] std::vector<Complex> earthedPhasesOf(System system);

/// The potential around one overhead stretch, from Maxwell's coefficients. See "Electric induction" in docs/method.md.
class ElectricField {
public:
    /// `earthedPhase` is the phasor of the phase that lies on earth, or 0.
    ElectricField(const PowerLine& power, const PowerStretch& stretch, Complex earthedPhase);

    /// In V, at an offset and a height in m. `rotation` is that of the phases there.
    [[nodiscard]] Complex potentialAt(double offset, double height, int rotation);
    /// In m/F: by how much the line's wires lower the potential coefficient of a wire at the place last asked for.
    [[nodiscard]] double shielding() const { return m_coefficients.lazyProduct(m_capacitance).dot(m_coefficients); }

private:
    std::vector<Wire> m_wires;
    Eigen::MatrixXd m_capacitance;
    ComplexMatrix m_charges; // for each rotation
    Eigen::RowVectorXd m_coefficients;
};

} // namespace earthreturn
