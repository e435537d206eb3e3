#pragma once

#include "core/effects/electric.h"
#include "core/effects/finding.h"
#include "core/sources/running_coupling.h"

namespace earthreturn {

/// Adds the values of load_emf, load_voltage and, on a telegraph circuit, telegraph.
void addLoadEffects(const Pair& pair, const RunningCoupling& coupling, const ElectricInduction& electric,
                    std::vector<Finding>& findings);

/// Adds the values of body_current and, where it applies, acoustic_shock.
void addElectricEffects(const Pair& pair, const ElectricInduction& electric, std::vector<Finding>& findings);

/// Adds the value of noise.
void addNoise(const Pair& pair, const ElectricInduction& electric, std::vector<Finding>& findings);

/// The share of a longitudinal EMF that appears in the circuit.
[[nodiscard]] double sensitivityOf(const TelecomLine& line);

} // namespace earthreturn
