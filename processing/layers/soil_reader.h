#pragma once
#include "core/catalogue/ranges.h"
#include "core/model/soil_map.h"
#include "processing/layers/inputs.h"
#include "processing/layers/study_plane.h"

namespace earthreturn {

/// The earth within `box`: from SOIL_AREAS, then SOIL_RASTER, then EARTH_LAYERS or RESISTIVITY.
/// Anything that the user should know goes to `remarks`.
[[nodiscard]] SoilMap readSoil(const Inputs& inputs, const RangeTable& ranges, const StudyPlane& plane, const Box& box,
                               std::vector<std::string>& remarks);

} // namespace earthreturn
