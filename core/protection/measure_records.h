#pragma once
#include "core/input/attributes.h"
#include "core/protection/measure.h"

namespace earthreturn {

/// Measures from the user's points. A point gives the place of its measure, or the start of a stretch that ends at
/// `to_km`; `from_km` counts only without a point. Where the two disagree, `remarks` says so.
[[nodiscard]] Measures readMeasures(const std::vector<Feature>& features, const Study& study,
                                    std::vector<std::string>& remarks);

} // namespace earthreturn
