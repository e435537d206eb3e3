#pragma once

#include "processing/language.h"
#include "processing/printing/content.h"
#include "processing/results/result_table.h"

namespace earthreturn {

/// A DXF in metres, with a frame, a legend and a title block. The tables must be in a CRS of metres.
void writeDrawing(const QString& path, const StudyTables& tables, const Cover& cover, Language language,
                  const Progress& progress);

} // namespace earthreturn
