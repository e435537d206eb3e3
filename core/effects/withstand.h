#pragma once

#include "core/effects/pairing.h"

namespace earthreturn {

/// The highest voltage in V between two chainages of a line.
using VoltsBetween = std::function<double(double, double)>;

/// In V: the wires' voltages on its sides, and the soil's potential outside it. Those may be of different faults, and
/// add in full, which is the safe side. See "What parts metal" in docs/method.md.
[[nodiscard]] double voltsAcross(const Barrier& barrier, const TelecomLine& line, const VoltsBetween& onWires,
                                 const VoltsBetween& inSoil);

/// Adds `withstand` for the barrier of a line that is nearest to its rating. `findings` hold the profiles of the
/// fault's voltages, and `inSoil` that of the soil's potential outside the barriers.
void addWithstand(const Pairing& pairing, const Curve& inSoil, std::vector<Finding>& findings);

} // namespace earthreturn
