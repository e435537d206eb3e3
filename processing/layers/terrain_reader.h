#pragma once
#include "core/corridor/terrain.h"
#include "processing/layers/study_reader.h"

namespace earthreturn {

/// START, the WAYPOINTS in their layer's order, and END, as longitudes and latitudes.
/// A point that names no CRS is in that of the layer of existing lines.
[[nodiscard]] Polyline readStops(const Inputs& inputs);
/// Land costs are read within `box`.
[[nodiscard]] TerrainRules readTerrain(const Inputs& inputs, const StudyPlane& plane, const Box& box);
/// The existing lines: whichever of POWER and TELECOM is given. Throws InputError unless exactly one is.
[[nodiscard]] const LayerSnapshot& existingLines(const Inputs& inputs);

} // namespace earthreturn
