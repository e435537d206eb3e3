#pragma once

#include "core/short_circuit/line_impedance.h"

#include <map>

namespace earthreturn {

/// The zero-sequence mutual impedance in Ω between overhead branches that run side by side. By their positions in
/// `legs`, the lower first; negative where their chainages run against each other. The entry of a branch with itself is
/// half of what its neighbours' earth wires add to its own impedance, since a mutual impedance counts both ways.
/// `impedances` go with the legs.
[[nodiscard]] std::map<std::array<std::size_t, 2>, Complex>
couplingsOfParallelCircuits(const Study& study, const std::vector<Leg>& legs,
                            const std::vector<LineImpedance>& impedances);

} // namespace earthreturn
