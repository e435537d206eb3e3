#pragma once

#include "core/study/attributes.h"

namespace earthreturn {

/// Gives each line the substations within 200 m and the towers within 30 m of it.
/// Throws InputError for a substation that no line passes.
void attachSites(const std::vector<Feature>& substations, const std::vector<Point>& towers,
                 std::vector<PowerLine>& lines);

} // namespace earthreturn
