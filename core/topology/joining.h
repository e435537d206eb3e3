#pragma once

#include "core/geometry/point.h"

#include <string>

namespace earthreturn {

/// One part of one feature.
struct Fragment {
    Polyline points;
    /// What two fragments must agree on to be one circuit. An empty entry agrees with anything.
    std::vector<std::string> identity;
};

struct Circuit {
    Polyline points;                    ///< Runs the way its first fragment does.
    std::vector<std::size_t> fragments; ///< Ascending; includes duplicates, whose points count once.
    std::size_t duplicates = 0;
};

/// Joins fragments whose ends lie within 1 m, the straightest compatible pairs first.
/// Every fragment is in exactly one circuit. Circuits are ordered by their first fragment.
[[nodiscard]] std::vector<Circuit> joinFragments(const std::vector<Fragment>& fragments);

} // namespace earthreturn
