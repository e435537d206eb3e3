#pragma once

#include "core/effects/finding.h"
#include "core/model/study.h"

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

/// How far the ratio of a finding, which has its values in other soil, may lie from the true one. It is a rough guide
/// from typical spreads. See "What a verdict rests on" in docs/method.md.
[[nodiscard]] Leeway leewayOf(const Finding& finding, const std::vector<const Assumption*>& assumptions,
                              bool soilIsAssumed, const Limits& limits);

/// What a typical value may be out by, as a factor on a result. All are typical themselves.
[[nodiscard]] Leeway spreadOf(std::string_view key, Effect effect);
/// Whether that typical value is worth asking for, where the verdict at this ratio rests on typical values.
[[nodiscard]] bool couldTurn(std::string_view key, Effect effect, double ratio);

} // namespace earthreturn
