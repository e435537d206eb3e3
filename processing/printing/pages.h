#pragma once

#include "core/base/progress.h"
#include "processing/printing/content.h"

namespace earthreturn {

/// A place in the pages. Pages count from 0, and the top is measured from that of the page's body.
struct Anchor {
    int page = 0;
    double top = 0;
};

struct ContentsEntry {
    Headline heading;
    Anchor target;
    Anchor entry{}; ///< Its line in the contents.
};

/// A content laid out on A4 pages: the cover, the contents and the blocks. It points into the content.
struct Pages {
    /// What each page draws, with the origin at the corner of its body.
    std::vector<std::vector<std::function<void(QPainter&)>>> strokes;
    std::vector<ContentsEntry> contents;
};

inline constexpr double contentsLineHeight = 19;

[[nodiscard]] Pages paginate(const Content& content, const Progress& progress);

} // namespace earthreturn
