#pragma once

#include "core/base/matrix.h"
#include "core/model/power_line.h"

namespace earthreturn {

/// Chainages of a railway's autotransformers, or of the bonds between rails and return conductor; a booster stands
/// midway between two bonds. They are spread evenly between the substations and ends, and some may lie beyond the
/// circuit.
[[nodiscard]] std::vector<double> transformerCuts(const PowerLine& power);

/// The magnetising reactance in Ω of a booster in a long row of them, lowered until its winding holds no more than
/// `knee` volts with `current` amperes at the power frequency. `impedance` is that of a CrossSection, times the length
/// between two bonds. See "One circuit" in docs/method.md.
[[nodiscard]] double boosterReactance(const ComplexMatrix& impedance, double current, double knee);

} // namespace earthreturn
