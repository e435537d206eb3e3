#pragma once

#include "processing/reading/feature_source.h"

namespace earthreturn {

/// The power lines, railways and telecom lines of an OSM file that lack some of their nodes, as in an extract that was
/// cut to a box. GDAL straightens or drops them without a word. Here they have no geometry, so that none can pass.
[[nodiscard]] std::vector<RawFeature> brokenWaysIn(const QByteArray& xml, const std::string& place, Reading& reading);

} // namespace earthreturn
