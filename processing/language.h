#pragma once
#include <QString>
#include <array>
#include <string>

namespace earthreturn {

enum class Language { English, Chinese };
inline constexpr std::array languageNames{"en", "zh"};

[[nodiscard]] inline QString qs(const std::string& text) {
    return QString::fromStdString(text);
}

/// That of QGIS's locale.
[[nodiscard]] Language interfaceLanguage();

/// An English text or a finished message, in `language`. The calculation always speaks English, so that a stored
/// study can be reported in either language. Whatever stands in “quotes” is the user's and stays as it is.
[[nodiscard]] QString translated(const QString& english, Language language);

[[nodiscard]] inline QString ui(const std::string& english) {
    return translated(qs(english), interfaceLanguage());
}

/// From plugin/terms.csv: "field" rows name columns, and "value" rows the keywords in them. Null where it has none.
[[nodiscard]] const std::string* termFor(const char* role, const std::string& name);
/// The English label of an effect. On metalwork, the voltages to earth are called touch voltages.
[[nodiscard]] std::string effectTermOf(const std::string& effect, bool onMetalwork);

/// The text of a file that is compiled into the library, such as "styles/zones.qml"; empty when there is none.
[[nodiscard]] QString resourceText(const QString& path);

} // namespace earthreturn
