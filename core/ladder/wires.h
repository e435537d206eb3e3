#pragma once

#include "core/base/matrix.h"
#include "core/catalogue/conductor.h"
#include "core/earth/kernel_cache.h"

namespace earthreturn {

/// Conductors that are bonded all along into fewer.
struct Bonded {
    ComplexMatrix impedance;
    ComplexMatrix shares; ///< The current in each conductor (row) for 1 A in each bonded set (column).
};
/// `owners` numbers the set of each row of `impedance`, from 0 and without gaps.
[[nodiscard]] Bonded bonded(const ComplexMatrix& impedance, const std::vector<Index>& owners);

/// Self and mutual impedances with earth return, in Ω/m: a row and a column for each bundle.
/// Wires in the same place are coaxial.
[[nodiscard]] ComplexMatrix seriesImpedance(const std::vector<Bundle>& bundles, const KernelCache& kernels,
                                            const Medium& medium);

/// The potential at (x, height) for a unit charge per metre on `wire`, in m/F.
[[nodiscard]] inline double potentialCoefficient(const Wire& wire, double x, double height) {
    const double direct = std::max(square(x - wire.x) + square(height - wire.height), square(wire.conductor.radius));
    const double excess = 4 * height * wire.height / direct;
    const double logarithm = excess < 0.01
                                 ? excess * (1 - excess * (0.5 - excess * (1.0 / 3 - excess * (0.25 - excess * 0.2))))
                                 : std::log1p(excess); // far off, much faster
    return logarithm / (4 * pi * epsilon0);
}

/// Maxwell's capacitance matrix of wires above ground, in F/m.
[[nodiscard]] Eigen::MatrixXd maxwellCapacitance(const std::vector<Wire>& wires);

} // namespace earthreturn
