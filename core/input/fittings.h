#pragma once

#include "core/input/attributes.h"

namespace earthreturn {

/// All from Valve on are places where people touch a pipe.
enum class FittingKind { InsulatingJoint, Earth, Bond, Valve, TestPost, TestStation, Riser, PigTrap };
inline constexpr std::array fittingKindNames{"insulating_joint", "earth",        "bond",  "valve",
                                             "test_post",        "test_station", "riser", "pig_trap"};

inline constexpr double fittingReach = 50; ///< m from its line.
/// m that an insulating joint lies at least from the end of its line, so that both its sides have a length.
inline constexpr double jointInset = 2;

/// A sentence where an earth would lie on an insulating joint, and so on neither side of it. Else empty.
[[nodiscard]] std::string obstacleToEarth(double chainage, const TelecomLine& line);

/// No nearer to an end than `jointInset`. The caller sorts the line's joints afterwards.
void addInsulatingJoint(double chainage, TelecomLine& line);

/// Puts each point on the nearest of the `lines` that are metalwork. A bond closes an insulating joint that it lies
/// at, and adds a joint between the nearest two lines. Returns remarks on those that lie at none; a line that one of
/// these may be meant for cannot pass.
[[nodiscard]] std::vector<std::string> takeFittings(const std::vector<Feature>& fittings,
                                                    std::vector<TelecomLine>& lines, std::vector<Joint>& joints);

} // namespace earthreturn
