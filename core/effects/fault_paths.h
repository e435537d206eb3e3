#pragma once

#include "core/effects/survey.h"

namespace earthreturn {

/// The leading paths when `feeds` are rated on all of them. Only the feeds that a bound shows to do hardly more
/// than others are passed over. They refer to the rows of `sums`, of which the first `cutCount` follow each other along
/// the circuit. See "The worst path" in docs/method.md.
[[nodiscard]] Survey::Choice leadersAmong(const Survey& survey, const std::vector<Feed>& feeds,
                                          const SingleMatrix& sums, Index cutCount);

} // namespace earthreturn
