#pragma once

#include "core/base/matrix.h"
#include "core/model/power_line.h"

namespace earthreturn {

/// Chainages of a railway's autotransformers, or of the bonds between rails and return conductor; a booster stands
/// midway between two bonds. They are spread evenly between the substations and ends, and some may lie beyond the
/// circuit.
[[nodiscard]] std::vector<double> transformerCuts(const PowerLine& power);

/// A booster in a long row of them, with a current at the power frequency. See "The ladder" in docs/method.md.
struct Booster {
    /// `impedance` is that of a CrossSection, times the length between two bonds. `current` in A, and `knee` in V.
    Booster(const ComplexMatrix& impedance, double current, double knee);

    double reactance; ///< Ω, magnetising: lowered until the winding's voltage is no more than the knee.
    Complex returned; ///< The share of the current that it draws into the return conductor.
};

} // namespace earthreturn
