#pragma once

#include "processing/language.h"
#include "processing/printing/content.h"
#include "processing/report/digest.h"

namespace earthreturn {

/// The summary, every line's verdict, the chapters' section sheets with live formulas, and then a sheet for each table.
void writeWorkbook(const QString& path, const Digest& digest, const Cover& cover, Language language,
                   const Progress& progress);

} // namespace earthreturn
