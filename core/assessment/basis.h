#pragma once

#include "core/effects/finding.h"
#include "core/model/layout.h"

namespace earthreturn {

/// The values that were not given and bear on these effects. Of the `others` on the path, only the way that they are
/// built counts.
[[nodiscard]] std::vector<const Assumption*> assumptionsOn(const Line& power, const Line& telecom, unsigned bearing,
                                                           const std::vector<const Line*>& others = {});
/// True where the soil that bears on these effects is the default, and that was not given.
[[nodiscard]] bool assumesSoil(const Study& study, const Line& power, const Line& telecom, unsigned bearing);
/// Both, as one list.
[[nodiscard]] std::string assumptionsOf(const Study& study, const Line& power, const Line& telecom, unsigned bearing,
                                        const std::vector<const Line*>& others = {});

/// The other lines on a finding's worst path, of both sides.
[[nodiscard]] std::vector<const Line*> linesOnPathOf(const Finding& finding, const Layout& layout);

} // namespace earthreturn
