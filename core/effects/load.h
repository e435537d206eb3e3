#pragma once

#include "core/effects/calculation.h"
#include "core/effects/electric.h"

namespace earthreturn {

/// Adds the values of load_emf, load_voltage, current_density on a buried pipe, and telegraph on a telegraph circuit.
/// `electric` is by circuit. See "Load current" in docs/method.md.
void addLoadEffects(Encounter& encounter, const Conditions& conditions, const std::vector<ElectricByLine>& electric,
                    std::vector<Calculation>& circuits);

} // namespace earthreturn
