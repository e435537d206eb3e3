#pragma once

#include "processing/reading/reading.h"

#include <QByteArray>

namespace earthreturn {

/// A DXF of any release, as text or binary, in the form that GDAL reads right: text in UTF-8 without escapes, circles
/// as the points that they mark, and splines that have only fit points as polylines. Throws InputError, starting with
/// `place`, for one that is cut short.
[[nodiscard]] QByteArray plainDxf(const QByteArray& bytes, const std::string& place, Reading& reading);

/// In m, from a plain one's header.
[[nodiscard]] std::optional<double> unitOfDxf(const QByteArray& plain);

} // namespace earthreturn
