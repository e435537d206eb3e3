#pragma once

#include "core/base/progress.h"
#include "processing/reading/virtual_files.h"

namespace earthreturn {

/// Copies an XLSX or ODS workbook into `folder`, without what GDAL would misread in silence, and returns the copy's
/// path. Any other file's own path is returned. Throws InputError, naming `source`, for one that is damaged or too
/// large.
[[nodiscard]] QString copyForGdal(const QString& path, const std::string& source, const MemoryFolder& folder,
                                  const Progress& progress);

} // namespace earthreturn
