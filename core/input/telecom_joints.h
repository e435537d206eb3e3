#pragma once

#include "core/input/attributes.h"

namespace earthreturn {

/// Sets the study's telecom network, from its lines and the `circuits` that they were read from. Metal-free cable joins
/// nothing. An exchange, a point, ends every path on the nearest line within 50 m, and on any other line that ends that
/// near. Returns remarks on the exchanges and fittings that lie at no line.
[[nodiscard]] std::vector<std::string> connectTelecomLines(const std::vector<JoinedFeatures>& circuits,
                                                           const std::vector<Feature>& exchanges,
                                                           const std::vector<Feature>& fittings, Study& study);

} // namespace earthreturn
