#pragma once

#include "core/effects/pairing.h"

namespace earthreturn {

/// Judges the tubes of a line's arresters, which share `drained` amperes at each site equally. The finding's profile is
/// scaled so that every site's rating is its limit.
void addArresterCurrent(const Pairing& pairing, const std::vector<double>& drained, std::vector<Finding>& findings);

} // namespace earthreturn
