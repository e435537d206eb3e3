#pragma once

#include "core/protection/measure.h"

namespace earthreturn {

/// As obstacleTo, where the measure or its line is one of metalwork. `line` has all its measures.
[[nodiscard]] std::string obstacleOnMetalwork(const Measure& measure, const TelecomLine& line);
void applyOnMetalwork(const Measure& measure, const Study& study, TelecomLine& line);
/// Raises the resistance of the line's earths from `first` on by what its other earths and ribbons add to their soil.
void shareSoil(const Study& study, std::size_t first, TelecomLine& line);

} // namespace earthreturn
