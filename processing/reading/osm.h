#pragma once

#include "processing/reading/feature_source.h"

namespace earthreturn {

/// The power lines, railways, telecom lines and pipelines of an OSM or PBF file that lack some of their nodes. GDAL
/// straightens or drops these without a word. They come without geometry, so that no study with them can pass.
[[nodiscard]] std::vector<RawFeature> brokenWaysIn(const QString& path, Reading& reading);

} // namespace earthreturn
