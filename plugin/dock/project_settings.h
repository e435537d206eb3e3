#pragma once

#include <QVariantMap>
#include <optional>

namespace earthreturn {

/// Nothing where a newer release wrote them. The inputs that a `study.qgz` names are added to the project.
[[nodiscard]] std::optional<QVariantMap> readProjectSettings();
/// Paths are stored relative to the project. The settings of a newer release stay as they are.
void writeProjectSettings(QVariantMap values);

} // namespace earthreturn
