#pragma once

#include "core/coupling/exposure.h"

namespace earthreturn {

/// The handbook's sum over sections, for its own worst fault position.
struct HandbookSheet {
    struct Row {
        double impedance = 0; ///< |z| at the equivalent separation, Ω/m.
        double current = 0;   ///< A, the mean along the section; negative from the other end, 0 beyond the fault.
        double emf = 0;       ///< V: current × screening × impedance × length.
    };
    std::vector<Row> rows; ///< One for each section.
    double screening = 1;
    double emf = 0; ///< The magnitude of the rows' sum.
    double faultAt = 0;
};

[[nodiscard]] HandbookSheet handbookSheet(const Pair& pair, const std::vector<Section>& sections, double screening);

} // namespace earthreturn
