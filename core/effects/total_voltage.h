#pragma once

#include "core/effects/encounter.h"
#include "core/effects/finding.h"

namespace earthreturn {

/// Adds the value of total_voltage: what a fault induces and the earth potential of the same fault, as phasors. It
/// raises that of insulation to match. `findings` must hold fault_voltage. See "Total voltage" in docs/method.md.
void addTotalVoltage(const Pairing& pairing, const Conditions& conditions, std::vector<Finding>& findings);

} // namespace earthreturn
