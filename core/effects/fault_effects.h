#pragma once

#include "core/coupling/exposure.h"
#include "core/effects/finding.h"
#include "core/sources/feeds.h"

namespace earthreturn {

/// Adds the values of fault_emf, fault_voltage and, for a line with a test voltage, insulation.
void addFaultEffects(const Pair& pair, const RunningCoupling& coupling, std::vector<Finding>& findings);

/// Adds the values of earth_potential and step_voltage.
void addPotentialEffects(const Pair& pair, std::vector<Finding>& findings);

/// The screening factor of both lines together: the worst fault's EMF over what it would be without screens.
[[nodiscard]] double screeningFactor(const Pair& pair, double screenedEmf);

} // namespace earthreturn
