#pragma once

#include "core/coupling/exposure.h"

namespace earthreturn {

/// How the wires of a line are energised.
struct Energising {
    Complex earthedPhase = 0;        ///< The phasor of the phase that lies on earth; 0 for none.
    std::optional<int> circuitOut{}; ///< Its wires float, and so hardly change the field.
};

/// Every way in which a line may run.
[[nodiscard]] std::vector<Energising> energisingsOf(const PowerLine& power);

/// The potential around one overhead stretch, from Maxwell's coefficients. See "Electric induction" in docs/method.md.
class ElectricField {
public:
    /// The wires hang `rise` metres above their mean height.
    ElectricField(const PowerLine& power, const PowerStretch& stretch, Energising energising, double rise);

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
