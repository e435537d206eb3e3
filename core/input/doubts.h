#pragma once

#include "core/model/power_line.h"
#include "core/model/telecom_line.h"

namespace earthreturn {

/// Sets a line's doubts from its final values: the slips of unit and the blanks that would pass every limit.
void findDoubts(PowerLine& line);
void findDoubts(TelecomLine& line);

} // namespace earthreturn
