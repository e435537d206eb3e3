#pragma once

#include "core/victims/plant.h"

namespace earthreturn {

/// The chainages at which people reach a buried pipe: its valves, test posts, earths, insulating joints and ends.
/// Empty where no valve or test post is known, so that every place must count.
[[nodiscard]] std::vector<double> accessPointsOf(const Layout& layout, std::size_t line);

/// For each point of a plant, the share of its voltage that a person meets in a fault.
[[nodiscard]] std::vector<double> touchSharesOf(const Plant& plant);

/// The share of a mat's voltage in a step off its edge. Whoever stands on it meets none.
[[nodiscard]] double stepShareOf(const Mat& mat);

/// On a border, true where either side is.
[[nodiscard]] bool isBuriedPipeAt(const TelecomLine& line, double chainage);

} // namespace earthreturn
