#pragma once

#include "core/effects/encounter.h"
#include "core/effects/finding.h"

namespace earthreturn {

/// Judges the tubes of the own line's arresters, which share `drained` amperes at each site equally. A finding that is
/// there already is kept if it is worse. Its profile is scaled so that every site's rating is the finding's limit.
void addArresterCurrent(const Pairing& pairing, const std::vector<double>& drained, std::vector<Finding>& findings);

} // namespace earthreturn
