#pragma once

#include "core/study/attributes.h"

namespace earthreturn {

enum class FittingKind { InsulatingJoint, Earth, Bond, Valve, TestPost };
inline constexpr std::array fittingKindNames{"insulating_joint", "earth", "bond", "valve", "test_post"};

/// m that an insulating joint lies at least from the end of its line, so that both its sides have a length.
inline constexpr double jointInset = 2;

/// Puts each point on the nearest of the `lines` that are metalwork. A bond adds a joint between the nearest two.
/// Returns remarks on those that lie at none.
[[nodiscard]] std::vector<std::string> takeFittings(const std::vector<Feature>& fittings,
                                                    std::vector<TelecomLine>& lines, std::vector<Joint>& joints);

} // namespace earthreturn
