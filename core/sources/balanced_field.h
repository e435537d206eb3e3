#pragma once

#include "core/coupling/exposure.h"

namespace earthreturn {

/// A wire with its current for each ampere of load.
struct CarryingWire {
    Wire wire;
    Complex current;
};

/// The phasor of a phase in the positive sequence; phase a is 1.
[[nodiscard]] Complex phasorOf(WireRole phase, int rotation = 0);

/// How many times transposition has turned the phases at a chainage: 0, 1 or 2.
[[nodiscard]] int rotationAt(const PowerLine& power, double chainage);

/// The currents that do not return through the earth, and what they drive in the earth wires.
/// One list for each phase sequence; none for a single wire or a railway.
[[nodiscard]] std::vector<std::vector<CarryingWire>> balancedCurrents(const Pair& pair, double frequency);

/// V for each ampere of load: a row for each telecom cell, and one column.
[[nodiscard]] ComplexMatrix balancedEmf(const Pair& pair, const std::vector<CarryingWire>& wires, double frequency);

/// The largest EMF around the loop of an open-wire pair over its untransposed length, in V for each ampere.
[[nodiscard]] double loopEmf(const Pair& pair, const std::vector<CarryingWire>& wires, double frequency);

/// The largest sum over any `window` metres of amounts that are spread evenly over their cells.
[[nodiscard]] double largestOver(double window, const std::vector<double>& cuts, const std::vector<double>& amounts);

} // namespace earthreturn
