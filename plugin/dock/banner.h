#pragma once

#include "processing/study/live_study.h"

#include <QStringList>

namespace earthreturn {

/// The verdict on a study, in the interface's language. It tells failures on given data from those on typical values.
[[nodiscard]] QString bannerOf(const LiveStudy& live);
/// Everything that the run has to warn of, the gravest first.
[[nodiscard]] QStringList warningsOf(const LiveStudy& live);

} // namespace earthreturn
