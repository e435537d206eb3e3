#pragma once

#include "core/base/matrix.h"
#include "core/earth/kernel_table.h"
#include "core/geometry/route.h"

namespace earthreturn {

/// The rails beyond a drawn end of a railway. They count as running straight on, and their current dies down with
/// e^(−γx).
struct RailsBeyond {
    /// The EMF in Ω between two chainages of a route, for 1 A that enters these rails at the drawn end. `kernel` is
    /// Sunde's, for the two heights.
    [[nodiscard]] Complex emfAlong(const Route& route, double from, double to, const KernelTable& kernel) const;

    Point start;
    Point direction;     ///< Of length 1, away from the drawn line.
    Complex propagation; ///< γ in 1/m.
};

} // namespace earthreturn
