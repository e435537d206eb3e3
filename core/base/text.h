#pragma once

#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace earthreturn {

/// Four significant digits, whole above 1,000, with a decimal point in every locale.
[[nodiscard]] std::string formatNumber(double value);

/// The shortest text that reads back as the same number.
[[nodiscard]] std::string exactNumber(double value);

/// Replaces %1 to %9 in one pass, so that a placeholder inside an argument stays text.
[[nodiscard]] std::string substitute(std::string_view pattern, const std::vector<std::string>& arguments);

/// A sentence for the user. Numbers go through formatNumber.
template <typename... Arguments>
[[nodiscard]] std::string message(std::string_view pattern, const Arguments&... arguments) {
    [[maybe_unused]] const auto asText = [](const auto& argument) {
        using Type = std::decay_t<decltype(argument)>;
        if constexpr (std::is_floating_point_v<Type>)
            return formatNumber(argument);
        else if constexpr (std::is_integral_v<Type>)
            return std::to_string(argument);
        else
            return std::string(argument);
    };
    return substitute(pattern, {asText(arguments)...});
}

/// Without surrounding white space, no-break and ideographic spaces included.
[[nodiscard]] std::string trimmed(std::string_view text);
/// Full-width digits and points, from Chinese and Japanese keyboards, become plain ones.
[[nodiscard]] std::string withAsciiDigits(std::string text);
/// Without the characters that XML forbids: most control characters, U+FFFE and U+FFFF.
[[nodiscard]] std::string fitForXml(std::string text);
[[nodiscard]] std::string lowered(std::string_view text);
/// Lower case, with spaces and hyphens as underscores: "Open wire" gives "open_wire".
[[nodiscard]] std::string keyword(std::string_view text);
[[nodiscard]] std::string replaced(std::string text, std::string_view from, std::string_view to);
[[nodiscard]] std::vector<std::string> split(std::string_view text, char separator);
[[nodiscard]] std::string joined(const std::vector<std::string>& parts, std::string_view separator);

[[nodiscard]] inline bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}
[[nodiscard]] inline bool hasDigit(std::string_view text) {
    return text.find_first_of("0123456789") != std::string_view::npos;
}
/// True when `word` is among `words`, which single spaces part.
[[nodiscard]] bool isAmong(std::string_view word, std::string_view words);
/// In lower case, parted at spaces, brackets, punctuation and degree signs.
[[nodiscard]] std::vector<std::string> wordsOf(std::string_view text);

/// Throws InputError where `word` looks like a slip for one of the `known`, and else ForeignWord.
[[noreturn]] void refuseWord(std::string_view word, const std::vector<std::string>& known, const std::string& text);
/// The few `known` names closest to `name`, closest first, as one list for a message.
[[nodiscard]] std::string nearMatches(std::string_view name, std::vector<std::string> known);

} // namespace earthreturn
