#pragma once

#include "processing/reading/reading.h"

#include <QByteArray>

namespace earthreturn {

/// The placemarks of a KML in UTF-8, each with its name, description, extended data and `folder`: the names of the
/// folders around it, parted by backslashes. GDAL's own drivers lose those names, and crash on some tracks.
/// A folder that is named after the file `fileName` does not count.
[[nodiscard]] QByteArray kmlAsGeoJson(const QByteArray& kml, const QString& fileName, const std::string& place,
                                      Reading& reading);

} // namespace earthreturn
