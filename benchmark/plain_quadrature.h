#pragma once
#include "core/earth/kernel_table.h"
#include "core/geometry/route.h"

namespace earthreturn {

/// For 1 A fed from either end, in V.
struct PlainResult {
    double worstEmf = 0;
    double worstVoltage = 0;
};

/// The midpoint rule over every pair of elements of at most `step` metres, with no index and no clustering.
[[nodiscard]] PlainResult plainQuadrature(const Route& power, const Route& telecom, const KernelTable& kernel,
                                          double step);

} // namespace earthreturn
