#pragma once

#include "core/study/lines.h"

namespace earthreturn {

/// What kind of line a feature is, from EarthReturn's fields or from OpenStreetMap's tags.
struct PowerTags {
    std::optional<System> system;
    std::optional<double> voltage;   ///< V; of a list, the highest.
    std::optional<double> frequency; ///< Hz; of a list, the highest.
    bool voltageFromName = false;
    bool directCurrent = false;
    bool underground = false;
    bool unelectrified = false;
};

[[nodiscard]] PowerTags readPowerTags(const Record& record);

} // namespace earthreturn
