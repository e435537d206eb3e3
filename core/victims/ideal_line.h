#pragma once
#include "core/sources/feeds.h"
#include "core/victims/victim.h"

namespace earthreturn {

/// What faults do to a telecom line.
struct FaultResponse {
    PathEmfs emfs; ///< For each feed.
    Voltages voltages;
};

/// Victim's answer for an ideal plant, without a matrix of all cases. `writeRow` gives the table of U that the feeds
/// refer to, with the plant's given screens in it; a row at a time, so that the work stays in the processor's cache.
///
/// With `bounds` by position, as CellCoupling::boundsAt gives them, the feeds that cannot be the worst are passed over.
/// The peaks are the same, but the other EMFs may then be too low, and the profiles hold nothing else.
[[nodiscard]] FaultResponse idealResponse(const Plant& plant, const std::vector<Feed>& feeds,
                                          const std::function<void(Index, Single*)>& writeRow,
                                          const std::vector<double>& bounds);

/// The same for a field that is given case by case: a row of U for each.
[[nodiscard]] Voltages idealVoltages(const Plant& plant, const Eigen::Map<const SingleMatrix>& fields);

} // namespace earthreturn
