#pragma once

#include "core/coupling/wire_field.h"

namespace earthreturn {

/// The phasor of a phase in the positive sequence; phase a is 1.
[[nodiscard]] Complex phasorOf(WireRole phase, int rotation = 0);

/// How many times `transp_km` has turned the phases at a chainage: 0, 1 or 2.
[[nodiscard]] int rotationAt(const PowerLine& power, double chainage);

/// The currents of one stretch that do not return through the earth, for each ampere of load and in both phase
/// sequences. The earth wires or sheaths are bonded into one return conductor, whose own current depends on how it is
/// earthed.
struct BalancedCurrents {
    BalancedCurrents(const Pair& pair, const PowerStretch& stretch, double frequency, std::optional<int> circuitOut);

    /// With the return conductor's current as it is where that is solidly earthed.
    [[nodiscard]] std::vector<CarryingWire> solidlyEarthed() const;

    /// The phases, and what they drive round between the bonded wires.
    std::vector<CarryingWire> wires;
    std::vector<CarryingWire> inReturn; ///< Where 1 A in the return conductor flows. Empty without one.
    Complex impedance;                  ///< Ω/m, of the return conductor.
    std::array<Complex, 2> emfs{};      ///< V/m in it, by sequence.
};

} // namespace earthreturn
