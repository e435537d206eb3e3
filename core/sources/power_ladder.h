#pragma once

#include "core/ladder/ladder.h"
#include "core/sources/cross_section.h"

namespace earthreturn {

/// One power line or railway as sections of a ladder, with the conductors of a CrossSection.
struct PowerChain {
    /// `chainages` must hold those of connectionsOf. Conductors that the line lacks, up to `count`, carry nothing.
    /// Boosters carry the load current where it `isSteady`, and else that of a fault.
    PowerChain(const Pair& pair, std::vector<double> chainages, double frequency, bool isSteady, Index count);

    const PowerLine& line;
    std::vector<double> cuts;
    std::vector<LadderSection> sections;
    std::vector<ComplexMatrix> shunts;
    std::array<Complex, 2> atEnds{}; ///< S from the screen to earth at each end, unless it is bonded to another there.
    PerConductor emfs;               ///< V that 1 A in each telecom cell induces.
};

/// Where the screens of two chains are connected. Each `line` is a position among the chains.
using ScreenBond = std::array<Place, 2>;

/// What the first chain's `emfs` add to the coupling of each chain: Ω, with a row for each section and a column for
/// each of the first chain's telecom cells. By reciprocity, one solution for each cell serves every fault position.
/// See "The ladder" in docs/method.md.
[[nodiscard]] std::vector<ComplexMatrix> screenedCouplings(const std::vector<const PowerChain*>& chains,
                                                           const std::vector<ScreenBond>& bonds);

/// Chainages where current enters the line, or where a feeding section may end.
[[nodiscard]] std::vector<double> feedingCuts(const PowerLine& power);
/// Those, and every place where something is connected to the screens.
[[nodiscard]] std::vector<double> connectionsOf(const PowerLine& power);

} // namespace earthreturn
