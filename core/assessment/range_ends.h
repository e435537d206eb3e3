#pragma once

#include "core/base/small_vector.h"
#include "core/input/varied_lines.h"

namespace earthreturn {

/// Towards the higher values of the findings, or towards the lower.
enum class Direction { Up, Down };

/// The columns of an unknown's range that may move the effects of a family farthest in one direction. There is one
/// where they all rise or fall with it, and else each that may. None where the typical value is that end.
[[nodiscard]] SmallVector<int, 8> columnsToTry(Unknown unknown, Family family, Direction direction,
                                               const RangeTable& table);

/// Every unknown at the first of those.
[[nodiscard]] Picks cornerOf(Family family, Direction direction, const RangeTable& table);

} // namespace earthreturn
