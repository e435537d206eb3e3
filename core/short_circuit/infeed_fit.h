#pragma once

#include "core/base/matrix.h"

#include <vector>

namespace earthreturn {

/// A busbar whose total fault level is known, in one sequence network.
struct KnownBusbar {
    Complex direction; ///< Its infeed's admittance, as a unit phasor.
    Complex offset;    ///< Ω that the other sequences put in series with its impedance Z.
    double target = 0; ///< Ω, what |offset + Z| must come to.
};

/// The size in S of each busbar's infeed, none negative, so that its total is met. Where the lines alone bring more, it
/// gets none, so no level comes out below the given one. `between` is the admittance matrix of the rest of the network.
[[nodiscard]] Eigen::VectorXd fitInfeeds(const ComplexMatrix& between, const std::vector<KnownBusbar>& busbars);

} // namespace earthreturn
