#pragma once

#include "core/base/progress.h"
#include "processing/printing/content.h"

namespace earthreturn {

/// With bookmarks, links in the contents, and text that can be searched. Throws InputError when it cannot be written.
void writePdf(const QString& path, const Content& content, const Progress& progress);

} // namespace earthreturn
