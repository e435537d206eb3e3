#pragma once

#include <QVariantMap>
#include <optional>

namespace earthreturn {

/// The file that the project is in, which may be a GeoPackage. Empty for one that is unsaved, or in a database.
[[nodiscard]] QString projectFile();

/// Nothing where a newer release wrote them. The inputs that a `study.qgz` names are added to the project.
[[nodiscard]] std::optional<QVariantMap> readProjectSettings();
/// Paths are stored relative to the project. The settings of a newer release stay as they are.
void writeProjectSettings(QVariantMap values);

} // namespace earthreturn
