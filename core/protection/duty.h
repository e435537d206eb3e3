#pragma once

#include "core/protection/measure.h"

namespace earthreturn {

/// A finding that fails.
struct Failure {
    std::size_t telecom = 0;
    Effect effect = Effect::FaultEmf;
    double value = 0; ///< As it is judged.
    double allowed = 0;
};

/// What a measure must bear, and why it is there.
struct Duty {
    std::optional<double> withstand{};   ///< V rms across a duct, a transformer or an insulating joint.
    std::optional<double> tubeCurrent{}; ///< A in each tube of an arrester.
    std::optional<double> tubeRating{};  ///< A, for as long as that current lasts.
    std::optional<std::array<double, 2>> earthCurrents{}; ///< A into an earth of metalwork: in a fault, and steadily.
    std::optional<Failure> without{}; ///< One of the findings that fail without it; there may be worse.
    bool isTried = false;             ///< False on a line that fails even with it.
};

struct Placed {
    Measure measure;
    Duty duty{};
};
using Placings = std::vector<Placed>;

[[nodiscard]] Measures measuresIn(const Placings& placings);

} // namespace earthreturn
