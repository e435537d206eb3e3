#pragma once

#include "core/coupling/exposure.h"

namespace earthreturn {

/// C(x): the EMF in each telecom cell for 1 A that flows along the power line from its start to x and returns through
/// the earth and the screens. Only differences between rows have a meaning.
struct RunningCoupling {
    std::vector<double> cuts; ///< Power chainages.
    ComplexMatrix sums;       ///< Ω; a row for each cut and a column for each telecom cell.
};

/// Without earth wires, sheath, rails or a given screening factor.
[[nodiscard]] RunningCoupling bareCoupling(const Pair& pair, double frequency);
[[nodiscard]] RunningCoupling screenedCoupling(const Pair& pair, double frequency);

/// The same for steadyCases alone. A three-phase line carries its load from end to end, so two cuts will do.
[[nodiscard]] RunningCoupling steadyCoupling(const Pair& pair, double frequency);

/// True when the line's screening factor is computed from conductors.
[[nodiscard]] bool hasScreens(const PowerLine& power);

} // namespace earthreturn
