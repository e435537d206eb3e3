#pragma once

#include "core/base/progress.h"
#include "core/model/layout.h"

namespace earthreturn {

/// The currents into a short circuit at each place of a railway's circuit: I = c·U/|Zs + Z|, with the feeder's
/// impedance Zs and that of the loop from there, Z. Each side feeds as if the other did not. The result is empty where
/// a substation that may feed the circuit gives no level. See "Railway feeding" in docs/method.md.
[[nodiscard]] FaultCurve feederCurrentsOf(const Layout& layout, std::size_t line);

/// Gives them to a circuit, whose stretches then hold their highest.
void takeFeederCurrents(FaultCurve currents, PowerLine& line);

/// Does so for each railway of a study that has no currents of its own. Returns remarks.
std::vector<std::string> findRailwayFaults(Study& study, const Progress& progress);

} // namespace earthreturn
