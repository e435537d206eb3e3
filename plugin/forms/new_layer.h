#pragma once

#include "core/input/line_fields.h"

#include <qgsvectorlayer.h>

namespace earthreturn {

/// An empty scratch layer of lines or substations, whose own form has EarthReturn's fields, labels and lists.
[[nodiscard]] QgsVectorLayer* newLayerOf(Side side, const QgsCoordinateReferenceSystem& crs);

} // namespace earthreturn
