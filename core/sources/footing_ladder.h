#pragma once

#include "core/sources/power_cells.h"

namespace earthreturn {

/// What the earth wire and the footings of a line add to the loop of a fault on one of its towers.
///
/// The sequence impedances hold for an earth wire at the potential of remote earth. The share r = 1 − Zm/Zw of the
/// current is not induced in that wire. It enters the ladder of footings at the fault, and leaves it at the sources.
/// That adds r²·Z, where Z is the ladder's impedance between those places.
///
/// Z errs on the low side. The ladder is taken as solidly earthed wherever it changes: at a junction, a substation, an
/// added wire and the end of a stretch. Only where the line ends alone at a substation does it end in the resistance of
/// that grid, and in no more than typical::highestGridResistance.
class FootingLadder {
public:
    FootingLadder(const Layout& layout, const PowerCells::Line& line, double frequency, double resistivityFactor);

    /// In Ω, and 0 without an earth wire. `currents` are those towards the fault from the line's start and from its
    /// end.
    [[nodiscard]] double resistanceAt(double chainage, const std::array<double, 2>& currents) const;

private:
    /// An even length of the ladder.
    struct Ladder {
        std::array<double, 2> ends;
        std::array<double, 2> grids; // Ω at each end
        Complex propagation;         // 1/m
        Complex characteristic;      // Ω
        Complex screening;           // r
    };

    std::vector<Ladder> m_ladders;
};

} // namespace earthreturn
