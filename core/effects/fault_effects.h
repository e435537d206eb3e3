#pragma once

#include "core/effects/finding.h"
#include "core/effects/handbook.h"

namespace earthreturn {

/// The field of one feed, from the three rows of sums that it needs.
[[nodiscard]] SingleMatrix fieldOf(const Feed& feed, const std::function<void(Index, Single*)>& writeRow,
                                   Index borders);

/// Adds the values of fault_emf, fault_voltage and, for a line with a test voltage, insulation; for a buried pipe,
/// coating_stress. Returns the fault with the highest EMF. See "Faults" in docs/method.md.
WorstFault addFaultEffects(const Pairing& pairing, const Conditions& conditions, std::vector<Finding>& findings);

/// All feeds of an isolated system. The worst pairs of faults on the circuit itself are sought for each course, and for
/// each length up to one of its ends, and for the voltage along metalwork. `sums` is the faults' table.
[[nodiscard]] std::vector<Feed> withDoubleFaults(const Pairing& pairing, const Faults& faults,
                                                 const SingleMatrix& sums);

/// The computed screens' factor: the worst fault's EMF over what it would be with the given factors alone.
[[nodiscard]] double computedScreening(const Pairing& pairing, const WorstFault& worst);

} // namespace earthreturn
