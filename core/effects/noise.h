#pragma once

#include "core/effects/electric.h"

namespace earthreturn {

/// Adds the value of noise. See "Noise" in docs/method.md.
void addNoise(const Pairing& pairing, const Conditions& conditions, const ElectricInduction& electric,
              std::vector<Finding>& findings);

/// The share of a longitudinal EMF that appears in the circuit.
[[nodiscard]] double sensitivityOf(const TelecomLine& line);

} // namespace earthreturn
