#pragma once

#include "core/geometry/geos.h"
#include "core/input/attributes.h"

namespace earthreturn {

/// True for a point among the substations whose `kind` is booster, autotransformer or section_break.
[[nodiscard]] bool isRailwayPoint(const Record& record);

/// Gives it to the nearest railway, and to the tracks beside that. `index` holds the lines' boxes. Returns false where
/// it lies at no railway.
[[nodiscard]] bool attachRailwayPoint(const Feature& point, const BoxIndex& index, std::vector<PowerLine>& lines);

/// Where some circuits of a railway have their transformers placed, the others have none but those.
void sharePlacedTransformers(const Network& network, std::vector<PowerLine>& lines);

} // namespace earthreturn
