#pragma once

#include "core/model/study.h"

namespace earthreturn {

/// Ω/m of one circuit, transposed, with the earth wires or sheaths eliminated. See "Short circuits" in docs/method.md.
struct LineImpedance {
    LineImpedance(const Study& study, const PowerLine& line, double chainage);

    Complex positive;
    Complex zero;
    Complex mutual; ///< In the zero sequence, to another circuit on its towers. A given `zero` holds that already.
    Complex relief; ///< What the earth wires take off `zero` and `mutual`.
};

} // namespace earthreturn
