#pragma once

#include "core/coupling/exposure.h"

namespace earthreturn {

/// What the power line's voltage induces at the power frequency, in its worst state. All zero where either line
/// is screened by a sheath or by the soil.
struct ElectricInduction {
    bool screened = true;
    const char* state = "normal";
    double voltage = 0;     ///< V on the insulated wires.
    double bodyCurrent = 0; ///< A through a person who touches them.
    double energy = 0;      ///< J in a discharge at the crest.
    double wireCurrent = 0; ///< A to earth from one wire.
    double loopCurrent = 0; ///< A from wire to wire of a pair, over its untransposed length.
};

[[nodiscard]] ElectricInduction electricInduction(const Pair& pair);

} // namespace earthreturn
