#pragma once

#include "core/geometry/route.h"

namespace earthreturn {

struct Crossing {
    Point place;
    double angle = 0;           ///< Degrees, 0 to 90.
    double powerChainage = 0;   ///< m
    double telecomChainage = 0; ///< m
};

/// Where the routes cross or touch, by telecom chainage. Points within 1 m along both routes count once.
/// Routes that run on top of each other are parallel there, not crossing.
[[nodiscard]] std::vector<Crossing> findCrossings(const Route& power, const Route& telecom);

} // namespace earthreturn
