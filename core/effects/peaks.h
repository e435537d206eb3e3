#pragma once

#include "core/effects/encounter.h"

namespace earthreturn {

/// The chainages inside an encounter's own line at which its voltage may peak: where the pick-up from some part of a
/// power line turns round. Only the most marked ones are given.
[[nodiscard]] std::vector<double> peaksOf(const Encounter& encounter);

} // namespace earthreturn
