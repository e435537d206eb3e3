#pragma once

#include "core/effects/encounter.h"
#include "core/effects/finding.h"
#include "core/sources/faulted_electrode.h"

namespace earthreturn {

/// Adds the values of earth_potential and step_voltage: of each electrode of the circuit by itself, where the telecom
/// line meets the soil. See "Earth potential" in docs/method.md.
void addPotentialEffects(const Pairing& pairing, const Conditions& conditions, std::vector<Finding>& findings);

/// In m: the distance from a tower at `chainage` beyond which its potential, or its step voltage, is under `volts`.
/// Nothing where the towers are known, or the line is a cable there.
[[nodiscard]] std::optional<double> clearanceOf(const Pairing& pairing, double chainage, Effect effect, double volts);
[[nodiscard]] std::string unknownTowersNote(double clearance);
/// The clearance from any electrode, in volts for each ampere of its fault.
[[nodiscard]] double clearanceFrom(const FaultedElectrode& electrode, Effect effect, double ohms);

} // namespace earthreturn
