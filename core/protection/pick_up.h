#pragma once
#include "core/assessment/assessment.h"

namespace earthreturn {

/// Where one telecom line picks up what endangers it, from the worst power line at each place.
struct PickUp {
    /// Only the chainages for which `counts` holds take part.
    PickUp(const Study& study, const Assessment& assessment, std::size_t telecom,
           const std::function<bool(double)>& counts);

    std::size_t line;
    double length;      ///< m
    double ratio = 0;   ///< The highest of any magnetic danger on the line.
    double total = 0;   ///< All that is picked up, as a share of the limit.
    Curve placeByShare; ///< The chainage up to which a share of the total, 0 to 1, is picked up.
};

} // namespace earthreturn
