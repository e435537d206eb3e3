#pragma once

#include "core/sources/power_cells.h"

namespace earthreturn {

/// For each cut of a line, the resistance in Ω that its earth wire and footings add to the loop of a fault on a tower
/// there. It is 0 without an earth wire, and errs on the low side.
///
/// The sequence impedances hold for an earth wire at the potential of remote earth. The share r = 1 − Zm/Zw of the
/// current is not induced in that wire, and must cross the ladder of footings. That adds r²·Z, where Z is the ladder's
/// impedance at the fault. The ladder is taken as solidly earthed wherever it changes: at a junction, a substation, an
/// added wire and the end of a stretch. Between two such places, at distances a and b,
/// Z = Zc·sinh γa·sinh γb / sinh γ(a + b).
[[nodiscard]] std::vector<double> chainResistancesOf(const Layout& layout, const PowerCells::Line& line,
                                                     double frequency, double resistivityFactor);

} // namespace earthreturn
