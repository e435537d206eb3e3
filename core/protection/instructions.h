#pragma once

#include "core/protection/duty.h"

namespace earthreturn {

/// What to build and what it must bear, a sentence a line.
[[nodiscard]] std::string detailOf(const Placed& placed, const Study& study);

} // namespace earthreturn
