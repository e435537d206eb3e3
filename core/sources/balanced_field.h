#pragma once

#include "core/sources/balanced_currents.h"

namespace earthreturn {

/// The field of the currents that do not return through the earth, and of what they drive in solidly earthed earth
/// wires, in both phase sequences. It is empty for a single wire or a railway. See "Load current" in docs/method.md.
[[nodiscard]] WireField balancedField(const Pair& pair, double frequency, std::optional<int> circuitOut);

/// Their EMFs in V for each ampere of load, with the earth wires as they are really earthed: for each of the line's
/// circuitsOut, for one sequence and then for the other, a row for each interval of the power chainages `borders`.
/// There is a column for the telecom line up to each of its cuts.
[[nodiscard]] SingleMatrix balancedEmfs(const Pair& pair, double frequency, const std::vector<double>& borders);

/// Beyond this separation in m, the field's gradient across a pair of wires adds nothing that counts.
inline constexpr double loopReach = 1000;

/// The largest EMF around the loop of an open-wire pair over its untransposed length, in V for each ampere, in
/// the worse sequence. Only the telecom chainages for which `counts` holds take part.
[[nodiscard]] double loopEmf(const Pair& pair, const WireField& field, const std::function<bool(double)>& counts);

/// The largest sum over any `window` metres of amounts that are spread evenly over their cells.
[[nodiscard]] double largestOver(double window, const std::vector<double>& cuts, const std::vector<double>& amounts);

} // namespace earthreturn
