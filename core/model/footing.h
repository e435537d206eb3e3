#pragma once

#include "core/model/study.h"

namespace earthreturn {

/// Ω, of a tower whose footing is not given: that of its feet in this soil, and no less than is usual.
[[nodiscard]] double typicalFooting(const Earth& earth);

/// S/m to earth at a chainage: of the earth wires through the towers, of a cable's sheath, or of one track's rails.
/// A footing that is not given follows the soil, with every resistivity times a factor.
[[nodiscard]] double leakageAt(const Study& study, const PowerLine& power, double chainage,
                               double resistivityFactor = 1);

} // namespace earthreturn
