#pragma once
#include "core/sources/feeds.h"
#include "core/victims/victim.h"

namespace earthreturn {

/// What faults do to a telecom line.
struct FaultResponse {
    PathEmfs emfs; ///< For each feed.
    Voltages voltages;
};

/// Victim's answer for an ideal plant, in one sweep and without a matrix of all cases. `sums` is the table of C that
/// the feeds refer to. A national study spends most of its time here.
[[nodiscard]] FaultResponse idealResponse(const Plant& plant, const std::vector<Feed>& feeds,
                                          const ComplexMatrix& sums);

/// The same for a field that is given case by case: a column for each, with the plant's given screens in it.
[[nodiscard]] Voltages idealVoltages(const Plant& plant, const ComplexMatrix& field);

} // namespace earthreturn
