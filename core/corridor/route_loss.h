#pragma once
#include "core/corridor/route_judge.h"

namespace earthreturn {

/// Gives each telecom route its attenuation and budget; power routes stay as they are.
/// It informs, and does not rank: repeaters or a heavier wire can mend it.
void addAttenuation(std::vector<RouteOption>& options, const Study& study);

} // namespace earthreturn
