#pragma once

#include "core/approach/strips.h"

namespace earthreturn {

/// Orders strip pieces into chains that follow the telecom line from strip to strip, across the gaps and
/// overlaps that bends in the power line leave. `pieces` are ordered as findStripPieces gives them.
[[nodiscard]] std::vector<std::vector<StripPiece>> chainPieces(const Route& power,
                                                               const std::vector<StripPiece>& pieces);

} // namespace earthreturn
