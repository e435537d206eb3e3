#pragma once

#include "core/effects/calculation.h"

namespace earthreturn {

/// True where a fault's current may take a way, or the metal has a path, that is not the shortest even with one branch
/// out.
[[nodiscard]] bool hasUntriedWays(const Encounter& encounter);

/// Raises the findings of faults to a bound on what any way and any path can give. See docs/unknowns.md.
void raiseToEveryWay(Encounter& encounter, const Conditions& conditions, std::vector<Calculation>& circuits);

} // namespace earthreturn
