#pragma once

#include "core/catalogue/catalogue.h"
#include "core/tables/record.h"

namespace earthreturn {

/// The field `phases`: for each circuit, the phase on each of its positions. It is empty where the cell is, and where
/// the cell only counts the phases, as OpenStreetMap's tag of that name does.
[[nodiscard]] std::vector<std::array<WireRole, 3>> readPhases(const Record& record);

/// The tower with those phases. Its positions are as seen along the feature, so that of a feature which is drawn
/// against its circuit is mirrored.
[[nodiscard]] Tower withPhases(const Tower& tower, const Record& record, bool isReversed);

/// As the field `phases` has it, such as "abc/cba". Empty for a tower without three phases.
[[nodiscard]] std::string phasesOn(const Tower& tower);

} // namespace earthreturn
