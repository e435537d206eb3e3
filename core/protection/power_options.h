#pragma once

#include "core/protection/remedies.h"

namespace earthreturn {

/// Measures on power lines that are taken together.
struct PowerOption {
    Measures measures;
    double cost = 0;
};

/// True where one of `taken` does the same job in the same place.
[[nodiscard]] bool repeatsAny(const Measure& measure, const Measures& taken);

/// Earth wires and return paths on the circuits that induce most in a burden, and faster clearing on all that it fails
/// for. None repeats a measure that is `taken`.
[[nodiscard]] std::vector<PowerOption> powerOptionsFor(const Means& means, const Burden& burden, const Measures& taken);

/// The burden as the option would leave it at the very best. Nothing where it leaves the worst as it is.
[[nodiscard]] std::optional<Burden> relievedBy(const PowerOption& option, const Burden& burden, const Study& study);

} // namespace earthreturn
