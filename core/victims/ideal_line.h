#pragma once
#include "core/sources/feeds.h"
#include "core/victims/victim.h"

namespace earthreturn {

/// What faults do to a telecom line.
struct FaultResponse {
    std::vector<double> emfs; ///< V, one for each feed.
    Victim::Voltages voltages;
};

/// Victim's answer for a line that Victim::isIdeal, in one sweep and without a matrix of all cases.
/// A national study spends most of its time here.
[[nodiscard]] FaultResponse idealResponse(const Pair& pair, const std::vector<Feed>& feeds,
                                          const RunningCoupling& coupling);

} // namespace earthreturn
