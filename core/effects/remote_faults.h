#pragma once

#include "core/effects/survey.h"

namespace earthreturn {

/// A fault far from the telecom line may be fed past it. These are the circuits, among those that are not `assessed`,
/// on which one is likely to do more than on any that is: by a higher current, a lower limit or a longer path.
[[nodiscard]] std::vector<std::size_t> remoteFaults(const Encounter& encounter, const Survey& survey,
                                                    const std::set<std::size_t>& assessed);

} // namespace earthreturn
