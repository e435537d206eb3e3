#pragma once

#include "processing/report/wording.h"

namespace earthreturn {

/// "footing=10" as "Tower footing 10 Ω (typical)". Several, parted by semicolons, give a list.
[[nodiscard]] QString plainAssumptions(const std::string& assumed, const Wording& say,
                                       const std::string& origin = message("typical"));
/// Only the value of one, as in "10 Ω".
[[nodiscard]] QString plainValue(const std::string& key, const std::string& value, const Wording& say);
/// A label for the middle of a sentence. One that starts with an abbreviation stays.
[[nodiscard]] QString lowerCased(QString label);
/// A field's label without its unit.
[[nodiscard]] QString labelOf(const std::string& key, const Wording& say);
[[nodiscard]] QString unitOf(const std::string& key, const Wording& say);

/// A translated sentence with the labels of parameters and fields in place of their keys. What stands in “quotes”
/// stays.
[[nodiscard]] QString withoutKeys(const QString& sentence, const Wording& say);
/// A message for a report's reader: translated, with labels for keys, and without advice on how to run the program.
[[nodiscard]] QString statementOf(const std::string& english, const Wording& say);

} // namespace earthreturn
