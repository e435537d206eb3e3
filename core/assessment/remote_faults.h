#pragma once

#include "core/search/encounter.h"

namespace earthreturn {

/// A fault far from a plant may be fed past it. Of the circuits that do not come near it, these are the ones whose
/// faults may do more than those of the circuits that do. See "Which circuits get rows" in docs/method.md.
///
/// A single current gives the same field wherever it goes on to, so a far circuit counts only where its current, or
/// that current over its limit, is higher than on all the way to it. Computed currents count where a bound on their EMF
/// is over `leastRatio` of the limit. `couplingBounds` are in Ω by branch: all that 1 A induces, with no credit for
/// cancelling.
[[nodiscard]] std::vector<std::size_t> remoteFaults(const Encounter& encounter,
                                                    const std::map<std::size_t, double>& couplingBounds,
                                                    double leastRatio, const Progress& progress);

} // namespace earthreturn
