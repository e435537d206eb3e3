#pragma once

#include "core/input/attributes.h"

namespace earthreturn {

/// Lets pipes and rails screen the study's telecom lines where they run close beside them, and names each in a note on
/// its line. `fittings` give the pipes' joints and earths. Both sides of the study must be in place. Returns remarks.
/// See "Screening by pipes and rails" in docs/pipelines.md.
[[nodiscard]] std::vector<std::string> takeScreeningMetal(const std::vector<Feature>& features,
                                                          const std::vector<Feature>& fittings, Study& study);

/// Without those that lie at screening metal and at no line of the study.
[[nodiscard]] std::vector<Feature> withoutFittingsOf(const std::vector<Feature>& screens,
                                                     const std::vector<Feature>& studied,
                                                     std::vector<Feature> fittings);

/// The chainage at which an insulating joint at `point` would part metal that screens the line.
[[nodiscard]] std::optional<double> screenCutBy(Point point, const TelecomLine& line);
/// Parts it there.
void cutScreenAt(double chainage, TelecomLine& line);

} // namespace earthreturn
