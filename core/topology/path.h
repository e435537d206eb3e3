#pragma once

#include "core/base/small_vector.h"
#include <algorithm>
#include <cmath>
#include <vector>

namespace earthreturn {

/// m. A cut of a line lies within half a metre of what it was made for, so a place this far from it lies beyond that.
inline constexpr double besideCut = 0.6;

/// A place on a circuit. `line` is the circuit's position in the study's list of its side.
struct Place {
    std::size_t line = 0;
    double chainage = 0; ///< m
};

/// A part of one circuit, travelled from `from` to `to`, which may be the lower chainage.
struct Leg {
    std::size_t line = 0;
    double from = 0;
    double to = 0;

    [[nodiscard]] double low() const { return std::min(from, to); }
    [[nodiscard]] double high() const { return std::max(from, to); }
    [[nodiscard]] double length() const { return std::abs(to - from); }
    /// +1 with the chainage, −1 against it.
    [[nodiscard]] double direction() const { return to < from ? -1 : 1; }
    friend bool operator==(const Leg&, const Leg&) = default;
};

/// A way through a network. Each leg starts at the joint where the one before it ends.
using Legs = SmallVector<Leg, 3>;

/// Adds a leg, or lengthens the last one where the path stays on its circuit. A leg of no length is left out.
void extend(Legs& path, const Leg& leg);
[[nodiscard]] Legs reversed(Legs path);
[[nodiscard]] Legs operator+(Legs first, const Legs& second);
[[nodiscard]] double lengthOf(const Legs& path);
/// The part between two distances from its start.
[[nodiscard]] Legs partOf(const Legs& path, double from, double to);
/// The circuits of a path other than `own`, each once, in the order of travel.
[[nodiscard]] std::vector<std::size_t> otherLinesOf(const Legs& path, std::size_t own);

} // namespace earthreturn
