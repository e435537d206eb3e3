#pragma once

#include "core/model/power_line.h"

namespace earthreturn {

/// Gives each overhead line with an earth wire the others that run beside it. Their earth wires induce in each other.
void findNeighbouringLines(std::vector<PowerLine>& lines);

} // namespace earthreturn
