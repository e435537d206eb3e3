#pragma once

#include "core/effects/calculation.h"
#include "core/effects/plant_reader.h"

namespace earthreturn {

/// Adds the values of fault_emf, fault_voltage and total_voltage; for a line with a test voltage, insulation; for a
/// buried pipe, coating_stress; and for a line with arresters, arrester_current. See "Faults" and "Total voltage" in
/// docs/method.md.
void addFaultEffects(Encounter& encounter, const Conditions& conditions, std::vector<Calculation>& circuits);

/// A value with the fault and the telecom path that give it.
[[nodiscard]] Finding faultFinding(Effect effect, const Peak& peak, const Pairing& pairing, const FaultSets& faults,
                                   Detail detail);

/// The faults of a circuit as they raise the soil: a tower's footing, or with known sources the ladder of its earth
/// wire, is in the fault's loop. Nothing where that changes no current.
[[nodiscard]] std::optional<FaultSets> withFootingsInLoop(Encounter& encounter, std::size_t source,
                                                          double resistivityFactor);

} // namespace earthreturn
