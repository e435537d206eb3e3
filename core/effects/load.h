#pragma once

#include "core/effects/electric.h"

namespace earthreturn {

/// Adds the values of load_emf, load_voltage and, on a telegraph circuit, telegraph.
/// See "Load current" in docs/method.md.
void addLoadEffects(const Pairing& pairing, const Conditions& conditions, const ElectricInduction& electric,
                    std::vector<Finding>& findings);

} // namespace earthreturn
