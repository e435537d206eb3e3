#pragma once
#include <QVariantMap>
#include <optional>

namespace earthreturn {

/// The layout of the dock's settings in a QGIS project that this release writes.
inline constexpr int settingsFormat = 1;

/// Nothing where a newer release wrote them. The values of `pathKeys` are stored relative to the project.
[[nodiscard]] std::optional<QVariantMap> readProjectSettings(const QStringList& pathKeys);
/// Leaves the settings of a newer release as they are.
void writeProjectSettings(QVariantMap values, const QStringList& pathKeys);

} // namespace earthreturn
