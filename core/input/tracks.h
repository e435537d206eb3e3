#pragma once

#include "core/model/study.h"

namespace earthreturn {

/// Makes parallel electrified tracks one railway. It cuts each track's stretches where its neighbours change, and sets
/// their `otherTracks` and `trains`, and the line's `beside`. See "Railways of several tracks" in docs/method.md.
void findParallelTracks(const Kinship& kinship, const RangeTable& ranges, std::vector<PowerLine>& lines);

} // namespace earthreturn
