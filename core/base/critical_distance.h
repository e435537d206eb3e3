#pragma once

#include <functional>

namespace earthreturn {

inline constexpr double farthestCritical = 2e5; ///< m

/// The outermost distance in m at which `ratioAt` reaches 1, rounded up by under 0.2%; zero when it nowhere does, and
/// farthestCritical when it still does there. A `guess` from a like case saves time.
[[nodiscard]] double criticalDistance(const std::function<double(double)>& ratioAt, double guess = 0);

} // namespace earthreturn
