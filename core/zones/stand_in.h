#pragma once

#include "core/base/progress.h"
#include "core/model/study.h"
#include "core/zones/bands.h"

namespace earthreturn {

/// A part of a circuit laid out straight, and built on as at its ends for `leads` metres more before and after.
[[nodiscard]] PowerLine straightened(const PowerLine& line, const Leg& part, std::array<double, 2> leads);

/// The widths within which `telecom` breaks a limit of the families in `bearing`, as `assess` judges it: for every
/// place at which it can lie parallel to the part of a straight line between two chainages, on either side. Both take
/// their coupling in `soil`. The bands are of the straight line, and overlap. See "Zones" in docs/method.md.
[[nodiscard]] Bands widthsBeside(const Study& study, PowerLine straight, TelecomLine telecom,
                                 std::array<double, 2> part, std::size_t soil, unsigned bearing,
                                 const Progress& progress);

} // namespace earthreturn
