#pragma once

#include "core/input/attributes.h"

namespace earthreturn {

/// Turns each fault level or load that a line or a substation gives in MVA into amperes: S/(√3·U) for three phases, and
/// S/U for a railway. It stays as it is, and is later refused, where the feature does not give exactly one voltage, or
/// where a substation may feed either.
void convertApparentPowers(std::vector<Feature>& features, bool areSubstations);

} // namespace earthreturn
