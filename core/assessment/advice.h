#pragma once

#include "core/catalogue/ranges.h"
#include "core/effects/finding.h"

namespace earthreturn {

/// What it is called within a sentence, as in "the fault current".
[[nodiscard]] std::string phraseFor(Unknown unknown);

/// Says when a line that is open or fails would pass, and what to find out.
[[nodiscard]] std::string adviceOn(Verdict verdict, const Decider& decider, const RangeTable& ranges);

} // namespace earthreturn
