#pragma once

#include "core/geometry/route.h"

namespace earthreturn {

/// A straight bit of the telecom line inside the strip at right angles to one power span. Ground m throughout.
/// Index 0 is its end with the lower telecom chainage.
struct StripPiece {
    int span = 0;
    std::array<double, 2> telecom{}; ///< Chainages.
    std::array<double, 2> power{};   ///< Chainages of the projections.
    std::array<double, 2> offset{};  ///< Across the strip, positive to the left.

    /// Signed: negative where the lines run against each other.
    [[nodiscard]] double projection() const { return power[1] - power[0]; }
    /// The part between two shares of its length.
    [[nodiscard]] StripPiece part(double from, double to) const;
};

/// All pieces within `reach` of their span, by span and then by telecom chainage.
/// A place inside a bend lies in two strips, and one outside it in none.
[[nodiscard]] std::vector<StripPiece> findStripPieces(const Route& power, const Route& telecom, double reach);

/// The shares of its length between which a value that goes from `first` to `last` lies within low..high.
/// The first share exceeds the second when it never does.
[[nodiscard]] std::array<double, 2> sharesWithin(double first, double last, double low, double high);

} // namespace earthreturn
