#pragma once

#include "core/effects/encounter.h"
#include "core/effects/finding.h"

namespace earthreturn {

/// A value with the fault and the telecom path that give it. `feed` is one of `faults`, and `course` one of the
/// plant's.
[[nodiscard]] Finding faultFinding(Effect effect, double value, const Pairing& pairing, const Faults& faults,
                                   const Conditions& conditions, const Feed& feed, Index course);

} // namespace earthreturn
