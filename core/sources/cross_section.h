#pragma once

#include "core/coupling/wire_field.h"
#include "core/ladder/wires.h"

namespace earthreturn {

/// The wires that carry a stretch's earth-return current: on a known tower, the phase that couples most with the earth
/// wires in place.
[[nodiscard]] Bundle drivenWires(const Pair& pair, std::size_t stretch, double frequency);

/// The earth wires, the sheath or one track's rails at a chainage; empty where there are none.
[[nodiscard]] Bundle screenAt(const PowerLine& power, const Bundle& driven, double chainage);

/// True when some of the line's screening is computed from conductors.
[[nodiscard]] bool hasScreens(const PowerLine& power);

/// The conductors of a power line at one place. 0 is the live one. 1 is the earth wires, the sheath, or the rails of
/// all tracks. 2, if any, is the boosters' return conductor or the autotransformers' feeder.
struct CrossSection {
    CrossSection(const PowerLine& power, const Bundle& driven, double chainage, const KernelCache& kernels,
                 const Medium& medium);

    ComplexMatrix impedance;                      ///< Ω/m; of the live conductor alone where nothing screens it.
    std::vector<std::vector<CarryingWire>> wires; ///< Where 1 A in each conductor flows.
};

/// An even share of 1 A in each wire.
[[nodiscard]] std::vector<CarryingWire> sharedAmong(const Bundle& bundle);

/// Moves the exact coupling of the centre line to where 1 A really flows, by the difference of Carson's values.
/// `wiresOf` gives those wires for a stretch; none leaves it as it is. The rows are as in Pair::coupling.
[[nodiscard]] SingleMatrix movedTo(const std::function<std::vector<CarryingWire>(std::size_t)>& wiresOf,
                                   SingleMatrix coupling, const std::vector<double>& cuts, const Pair& pair,
                                   double frequency);

} // namespace earthreturn
