#pragma once
#include "processing/language.h"

class QgsMapLayer;

namespace earthreturn {

/// The QML of a result table, with its legend in `language`; empty for a table without a style.
[[nodiscard]] QString styleOf(const std::string& table, Language language);
void applyStyle(QgsMapLayer& layer, const std::string& table, Language language);
/// The English name of a result table, for legends and chapters.
[[nodiscard]] std::string titleOf(const std::string& table);

/// True for the names of the results that a study's report takes. Imported routes and soil models are inputs to one.
[[nodiscard]] bool isReported(const std::string& table);

} // namespace earthreturn
