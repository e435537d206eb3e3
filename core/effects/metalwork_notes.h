#pragma once

#include "core/effects/pairing.h"

namespace earthreturn {

/// Adds the limits of the method that bear on a finding on a pipeline or a fence.
void addMetalworkNotes(const Pairing& pairing, Finding& finding);

} // namespace earthreturn
