#pragma once

#include "core/effects/calculation.h"
#include "core/effects/electric.h"

namespace earthreturn {

/// Adds the value of noise. `electric` is by circuit. See "Noise" in docs/method.md.
void addNoise(Encounter& encounter, const Conditions& conditions, const std::vector<ElectricByLine>& electric,
              std::vector<Calculation>& circuits);

/// The share of a longitudinal EMF that appears in the circuit.
[[nodiscard]] double sensitivityOf(const TelecomLine& line);

} // namespace earthreturn
