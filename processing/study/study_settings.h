#pragma once

#include "processing/layers/inputs.h"

namespace earthreturn {

/// The layout of the dock's settings in a QGIS project that this release writes.
inline constexpr int settingsFormat = 1;
inline constexpr const char* settingsScope = "EarthReturn";

/// The parameters of a run, as the dock takes them from `study.qgz` in `folder`. A value that is a map is a layer's
/// origin. Paths are relative to the folder.
[[nodiscard]] QVariantMap settingsOf(const Inputs& inputs, const QString& folder);

void writeSettings(QgsProject& project, const QVariantMap& values);

} // namespace earthreturn
