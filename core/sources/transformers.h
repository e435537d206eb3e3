#pragma once

#include "core/base/matrix.h"
#include "core/model/power_line.h"

namespace earthreturn {

/// Chainages of a railway's autotransformers, or of the bonds between rails and return conductor. Unless they are
/// placed, they are spread evenly between the substations and ends, and some may lie beyond the circuit. Between two
/// placed boosters the bond is at a substation, or else midway.
[[nodiscard]] std::vector<double> transformerCuts(const PowerLine& power);
/// The chainage of the booster between two neighbouring bonds, if there is one. Unless it is placed, it stands midway.
[[nodiscard]] std::optional<double> boosterBetween(const PowerLine& power, double from, double to);

/// The magnetising reactance in Ω of a booster in a long row of them, lowered until its winding holds no more than
/// `knee` volts with `current` amperes at the power frequency. `impedance` is that of a CrossSection, times the length
/// between two bonds. See "One circuit" in docs/method.md.
[[nodiscard]] double boosterReactance(const ComplexMatrix& impedance, double current, double knee);

} // namespace earthreturn
