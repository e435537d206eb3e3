#pragma once

#include "core/approach/sections.h"

#include <vector>

namespace earthreturn {

/// The handbook's sum over the sections along the worst path, for its own worst fault position.
/// See "Handbook sections" in docs/method.md.
struct HandbookSheet {
    /// A section of the pair itself, or of other circuits on the path. Sections are parted where a stretch or the
    /// path ends, and their lengths are signed by the path's direction on the telecom line.
    struct Row {
        std::size_t power = 0; ///< The circuits that it lies between.
        std::size_t telecom = 0;
        Section section;
        double impedance = 0; ///< |z| at the equivalent separation, Ω/m.
        double screening = 1;
        double current = 0; ///< A, the mean along the section; negative from the other end, 0 off the path.
        double emf = 0;     ///< V: current × screening × impedance × length.
    };
    std::vector<Row> rows;
    double current = 0;   ///< A in its fault, from all sides together.
    double screening = 1; ///< Of all rows together.
    double emf = 0;       ///< The magnitude of the rows' sum.
    double faultAt = 0;

    /// Where the rows of other circuits than these are many, makes one of those of each two. The sum stays.
    void shorten(std::size_t power, std::size_t telecom);
};

} // namespace earthreturn
