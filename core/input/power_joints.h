#pragma once

#include "core/input/power_sites.h"
#include "core/input/power_tags.h"

namespace earthreturn {

/// Power lines may join where they have a voltage, a frequency and a system in common, or one gives none, and where
/// their `line_id`s do not differ. The result refers to both arguments.
[[nodiscard]] Kinship powerKinship(const std::vector<JoinedFeatures>& circuits, const TagsByFeature& tags);

/// Sets the study's power network, from its lines and the `circuits` that they were read from.
void connectPowerLines(const std::vector<JoinedFeatures>& circuits, const Kinship& kinship, const Sites& sites,
                       Study& study);

} // namespace earthreturn
