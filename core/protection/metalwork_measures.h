#pragma once

#include "core/protection/measure.h"

namespace earthreturn {

/// As obstacleTo, where the measure or its line is one of metalwork. `line` has all its measures.
[[nodiscard]] std::string obstacleOnMetalwork(const Measure& measure, const TelecomLine& line);
void applyOnMetalwork(const Measure& measure, const Study& study, TelecomLine& line);

} // namespace earthreturn
