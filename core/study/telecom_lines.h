#pragma once

#include "core/study/attributes.h"

namespace earthreturn {

/// Joins the features into circuits and sets the study's telecom lines.
/// The study's settings, catalogue, plane and soil must be in place.
void readTelecomLines(const std::vector<Feature>& features, Study& study);

/// One line from features that are already joined.
[[nodiscard]] TelecomLine readTelecomLine(const JoinedFeatures& circuit, const Study& study);

} // namespace earthreturn
