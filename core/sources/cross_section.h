#pragma once

#include "core/coupling/wire_field.h"
#include "core/ladder/wires.h"

namespace earthreturn {

inline constexpr double insulatedLeakage = 1e-11; ///< S/m: keeps an insulated conductor's potential defined.
inline constexpr double missingConductor =
    1e4; ///< Ω/m: so high that a conductor which a stretch lacks carries nothing.

/// Which of a tower's phases carries a fault. They are counted from one side of the line, so that the count does not
/// depend on the direction in which a feature is drawn.
struct FaultedPhase {
    /// The index of a current that all phases share, as they do the residual current of a load.
    static constexpr int everyPhase = -1;

    int index = 0;
    int count = 1; ///< Of the tower with the most phases. On a smaller one, neighbouring indices share a phase.
    bool fromRight = false; ///< Of the line, looking along its chainage.
    /// The position of the stretch on which they are counted. Where the phases are known, a fault keeps to its phase
    /// from there through every transposition. Elsewhere it keeps to its place on the tower, which is the safe side.
    std::size_t stretch = 0;

    friend bool operator==(const FaultedPhase&, const FaultedPhase&) = default;
};

/// How many phases a fault on this line may choose from. Without a given tower, the current flows on the centre line.
[[nodiscard]] int phaseCountOf(const PowerLine& power);
/// The wires that carry a stretch's earth-return current: one phase or all, or a railway's contact wires.
[[nodiscard]] Bundle liveWires(const PowerLine& power, const PowerStretch& stretch, FaultedPhase phase);

/// The earth wires, the sheaths or one track's rails at a chainage; empty where there are none.
[[nodiscard]] Bundle returnWiresAt(const PowerLine& power, double chainage);
/// The same of a cable whose cores lie at these places: the sheaths that carry current, and then any continuity
/// conductor.
[[nodiscard]] Bundle returnWiresOfCable(const PowerStretch& stretch, const Bundle& cores);
/// The current in each of some wires (a row) for 1 A in each conductor that they form (a column). Cross-bonded sheaths
/// change places, so they form one conductor and share its current evenly. `firstSheath` is their position.
[[nodiscard]] ComplexMatrix conductorsAmong(Index wires, const PowerStretch& stretch, Index firstSheath, Index cores);
/// True where the line has any return wires.
[[nodiscard]] bool hasReturnConductors(const PowerLine& power);
/// True when some of the line's screening is computed from them, and not given.
[[nodiscard]] bool hasComputedScreening(const PowerLine& power);

/// The conductors of a power line at one place.
struct CrossSection {
    /// The live conductor; the return conductor, which is all the earth wires, sheaths or rails bonded together; and
    /// the boosters' own conductor or the autotransformers' feeder.
    enum Role : Index { Live, Return, Auxiliary };

    CrossSection(const PowerLine& power, FaultedPhase phase, double chainage, const KernelCache& kernels,
                 const Medium& medium);

    ComplexMatrix impedance; ///< Ω/m, by role, for those that the line has there.
    /// By role, where 1 A in that conductor flows. That includes what it drives round between bonded wires.
    std::vector<std::vector<CarryingWire>> wires;
};

/// An even share of 1 A in each wire.
[[nodiscard]] std::vector<CarryingWire> sharedAmong(const Bundle& bundle);

/// Moves the exact coupling of the centre line to where 1 A really flows, by the difference of Carson's values.
/// `wiresOf` gives those wires for a stretch; none leaves it as it is. The rows are as in Pair::coupling.
[[nodiscard]] SingleMatrix movedTo(const std::function<std::vector<CarryingWire>(std::size_t)>& wiresOf,
                                   SingleMatrix coupling, const Pair& pair, double frequency);

} // namespace earthreturn
