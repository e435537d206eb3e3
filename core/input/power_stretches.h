#pragma once

#include "core/input/power_tags.h"

namespace earthreturn {

/// Gives a line, whose system and voltage are set, a stretch for each run of features that are built alike.
/// With `hasCurve`, no result rests on a typical fault current.
void readStretches(const JoinedFeatures& circuit, const TagsByFeature& tags, bool hasCurve, const Study& study,
                   PowerLine& line);

} // namespace earthreturn
