#pragma once

#include "core/base/progress.h"
#include "processing/printing/content.h"

namespace earthreturn {

/// With Word's own styles for headings, captions and the contents, so that an office's template takes over.
/// Throws InputError when it cannot be written.
void writeDocx(const QString& path, const Content& content, const Progress& progress);

} // namespace earthreturn
