#pragma once

#include "core/input/attributes.h"

namespace earthreturn {

/// Gives a unit to the voltages and fault currents of one power layer that could be read in two: 400 V or kV, 25 A or
/// kA. Returns a warning for each guess that the layer's other cells do not bear out.
[[nodiscard]] std::vector<std::string> guessMissingUnits(std::vector<Feature>& features);

} // namespace earthreturn
