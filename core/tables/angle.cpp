#include "core/tables/angle.h"

#include "core/base/errors.h"
#include "core/base/text.h"

#include <algorithm>
#include <charconv>

namespace earthreturn {
namespace {

constexpr std::array<std::string_view, 5> hemisphereWords{
    "n nb lu kuzey north nord norte 北 北纬 北緯 с.ш. С", "s z zb ls güney south süd sud sur sul 南 南纬 南緯 ю.ш. Ю",
    "e l ol bt doğu east ost est este leste 东 東 东经 東経 в.д. В",
    "w wl bb batı west oeste ouest ovest 西 西经 西経 з.д. З", "o"};

std::string withoutAngleMarks(std::string text) {
    for (const char* mark : {"°", "º", "˚", "度", "分", "秒", "′", "″", "’", "”", "´", "'", "\"", ":", "\u00a0"})
        text = replaced(text, mark, " ");
    return text;
}

/// Nothing where the text is no angle.
std::optional<Angle> readAngle(std::string_view text) {
    std::string plain = replaced(withAsciiDigits(trimmed(text)), "−", "-");
    Angle angle;
    if (const auto parsed = std::from_chars(plain.data(), plain.data() + plain.size(), angle.degrees);
        parsed.ec == std::errc() && *parsed.ptr == 0)
        return std::abs(angle.degrees) <= 360 ? std::optional(angle) : std::nullopt;
    plain = withoutAngleMarks(plain);
    const std::size_t first = plain.find_first_of("0123456789");
    if (first == std::string::npos)
        return std::nullopt;
    const std::size_t end = plain.find_last_of("0123456789") + 1;
    const std::string mark = trimmed(plain.substr(0, first)) + trimmed(plain.substr(end));
    angle = {0, hemisphereOf(mark)};
    std::vector<std::string> parts =
        split(replaced(replaced(plain.substr(first, end - first), ",", "."), "-", " "), ' ');
    std::erase(parts, "");
    if (parts.size() > 3 || !(mark.empty() || mark == "+" || (mark == "-" && first > 0) || angle.hemisphere))
        return std::nullopt;
    for (std::size_t k = 0; k < parts.size(); ++k) {
        const std::string& digits = parts[k];
        if (digits.find_first_not_of(k + 1 == parts.size() ? "0123456789." : "0123456789") != std::string::npos ||
            digits.find('.') != digits.rfind('.'))
            return std::nullopt;
        double part = infinity;
        std::from_chars(digits.data(), digits.data() + digits.size(), part);
        if (part > (k == 0 ? 360 : 60))
            return std::nullopt;
        angle.degrees += (mark == "-" ? -part : part) / std::pow(60, k);
    }
    return angle;
}

} // namespace

std::optional<Hemisphere> hemisphereOf(std::string_view word) {
    const std::string own = lowered(trimmed(word));
    for (std::size_t k = 0; k < hemisphereWords.size(); ++k)
        if (isAmong(own, hemisphereWords[k]))
            return static_cast<Hemisphere>(k);
    return std::nullopt;
}

Angle parseAngle(std::string_view text, const std::string& place) {
    if (const std::optional<Angle> angle = readAngle(text))
        return *angle;
    throw InputError(message("%1: “%2” is no angle. Write it as 116.5042 or as 116°30′15″.", place, text));
}

std::optional<std::array<std::string, 2>> splitAngles(std::string_view text) {
    constexpr std::size_t longest = 100; // bytes
    const std::string plain = replaced(std::string(text.substr(0, longest)), "，", ", ");
    const auto figuresIn = [](const std::string& half) {
        const std::vector<std::string> words = split(withoutAngleMarks(half), ' ');
        return std::count_if(words.begin(), words.end(), hasDigit);
    };
    // The true cut leaves two halves that are written alike. Without a space, a comma may be a decimal one.
    for (const std::string_view separators : {" ;/", ","}) {
        for (auto cut = plain.find_first_of(separators); cut != std::string::npos;
             cut = plain.find_first_of(separators, cut + 1)) {
            std::array halves{trimmed(plain.substr(0, cut)), trimmed(plain.substr(cut + 1))};
            if (halves[0].ends_with(','))
                halves[0].pop_back();
            const std::array angles{readAngle(halves[0]), readAngle(halves[1])};
            if (angles[0] && angles[1] && angles[0]->hemisphere.has_value() == angles[1]->hemisphere.has_value() &&
                figuresIn(halves[0]) == figuresIn(halves[1]))
                return halves;
        }
    }
    return std::nullopt;
}

} // namespace earthreturn
