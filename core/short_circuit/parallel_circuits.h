#pragma once

#include "core/short_circuit/line_impedance.h"

#include <map>

namespace earthreturn {

/// The zero-sequence mutual impedance in Ω between overhead branches that are drawn side by side, as the circuits of
/// one tower are. By their positions in `legs`, the lower first; negative where their chainages run against each other.
/// `impedances` go with the legs.
[[nodiscard]] std::map<std::array<std::size_t, 2>, Complex>
couplingsOfParallelCircuits(const Study& study, const std::vector<Leg>& legs,
                            const std::vector<LineImpedance>& impedances);

} // namespace earthreturn
