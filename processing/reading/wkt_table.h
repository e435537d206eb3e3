#pragma once

#include "core/tables/table.h"
#include "processing/reading/feature_source.h"

namespace earthreturn {

/// True where some column, whatever its name, holds geometries as WKT. Points count only where the table gives no
/// coordinates besides.
[[nodiscard]] bool holdsWkt(const Sheet& sheet);

/// A feature for each row of such a table. Its CRS is that of an `SRID=` before the geometries, or else WGS 84 where
/// they all fit degrees, or else invalid.
[[nodiscard]] std::shared_ptr<FeatureSource> openWktTable(Sheet sheet, const Progress& progress);

} // namespace earthreturn
