#include "core/tables/quantity.h"

#include "core/base/errors.h"
#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace earthreturn {
namespace {

struct Unit {
    std::string_view spelling; // lower case
    std::string_view base;
    double factor;
};

constexpr std::array<Unit, 43> units{{
    {"v", "v", 1},         {"kv", "v", 1e3},    {"mv", "v", 1e-3},         {"伏", "v", 1},        {"千伏", "v", 1e3},
    {"a", "a", 1},         {"ka", "a", 1e3},    {"ma", "a", 1e-3},         {"安", "a", 1},        {"千安", "a", 1e3},
    {"m", "m", 1},         {"km", "m", 1e3},    {"cm", "m", 1e-2},         {"mm", "m", 1e-3},     {"ft", "m", 0.3048},
    {"米", "m", 1},        {"公里", "m", 1e3},  {"千米", "m", 1e3},        {"s", "s", 1},         {"ms", "s", 1e-3},
    {"秒", "s", 1},        {"hz", "hz", 1},     {"khz", "hz", 1e3},        {"j", "j", 1},         {"mj", "j", 1e-3},
    {"ohm", "ohm", 1},     {"Ω", "ohm", 1},     {"欧", "ohm", 1},          {"ohm·m", "ohm·m", 1}, {"ohmm", "ohm·m", 1},
    {"ohm.m", "ohm·m", 1}, {"Ω·m", "ohm·m", 1}, {"Ωm", "ohm·m", 1},        {"Ω.m", "ohm·m", 1},   {"%", "", 1e-2},
    {"", "", 1},           {"db", "db", 1},     {"np", "db", 8.685889638}, {"pf", "f", 1e-12},    {"nf", "f", 1e-9},
    {"h", "h", 1},         {"mh", "h", 1e-3},   {"千赫", "hz", 1e3},
}};

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

/// Plain ASCII digits and signs, without the spaces and apostrophes that group thousands.
std::string plainSpelling(std::string_view cell) {
    std::string text = replaced(withAsciiDigits(trimmed(cell)), "−", "-");
    for (const char* blank : {"\u00a0", "\u202f", "\u2009", "’", "'"})
        text = replaced(text, blank, " ");
    std::string plain;
    for (std::size_t k = 0; k < text.size(); ++k) {
        const auto digitAt = [&](std::size_t at) { return at < text.size() && isDigit(text[at]); };
        const bool groups = text[k] == ' ' && k > 0 && digitAt(k - 1) && digitAt(k + 1) && digitAt(k + 2) &&
                            digitAt(k + 3) && !digitAt(k + 4);
        if (!groups)
            plain += text[k];
    }
    return trimmed(plain.starts_with('+') ? plain.substr(1) : plain);
}

/// True for "1,250" and "12,500,000" with a comma as `separator`.
bool looksGrouped(std::string_view digits, char separator) {
    if (digits.starts_with('-'))
        digits.remove_prefix(1);
    const std::vector<std::string> groups = split(digits, separator);
    return groups.size() > 1 && !groups[0].empty() && groups[0].size() <= 3 && groups[0][0] != '0' &&
           std::all_of(groups.begin() + 1, groups.end(), [](const std::string& group) { return group.size() == 3; });
}

std::size_t digitsEnd(const std::string& text) {
    return std::min(text.find_first_not_of("-0123456789.,"), text.size());
}

/// `digits` with a decimal point and no grouping.
std::string withPoint(const std::string& digits, DecimalMark mark, const std::string& place) {
    const std::size_t last = digits.find_last_of(".,");
    if (last == std::string::npos)
        return digits;
    const char separator = digits[last];
    const char other = separator == '.' ? ',' : '.';
    const std::string whole = digits.substr(0, last);
    if (looksGrouped(whole, other))
        return replaced(whole, std::string(1, other), "") + "." + digits.substr(last + 1);
    if (looksGrouped(digits, separator)) {
        std::string ungrouped = replaced(digits, std::string(1, separator), "");
        if (whole.find(separator) != std::string::npos)
            return ungrouped;
        if (mark != (separator == '.' ? DecimalMark::Point : DecimalMark::Comma))
            throw InputError(message("%1: “%2” could be a decimal or %3. Write it without a thousands separator, or "
                                     "add a zero to the decimals.",
                                     place, digits, ungrouped));
    }
    return whole + "." + digits.substr(last + 1);
}

} // namespace

std::optional<double> unitFactor(std::string_view from, std::string_view to) {
    const auto spelling = [](std::string_view unit) { return replaced(lowered(trimmed(unit)), " ", ""); };
    const auto find = [](const std::string& wanted) {
        return std::find_if(units.begin(), units.end(), [&](const Unit& unit) { return unit.spelling == wanted; });
    };
    if (spelling(from) == spelling(to))
        return 1;
    const auto source = find(spelling(from));
    const auto target = find(spelling(to));
    if (source == units.end() || target == units.end() || source->base != target->base)
        return std::nullopt;
    return source->factor / target->factor;
}

double checked(double value, const Range& range, const std::string& place) {
    if (!(value >= range.lowest && value <= range.highest))
        throw InputError(message("%1: %2 is out of range. Enter a value from %3 to %4.", place, value, range.lowest,
                                 trimmed(formatNumber(range.highest) + " " + std::string(range.unit))));
    return value;
}

double parseQuantity(std::string_view text, const Range& range, const std::string& place, DecimalMark mark) {
    std::string plain = plainSpelling(text);
    plain = withPoint(plain.substr(0, digitsEnd(plain)), mark, place) + plain.substr(digitsEnd(plain));
    double value = 0;
    const auto parsed = std::from_chars(plain.data(), plain.data() + plain.size(), value);
    const std::string unit = parsed.ec == std::errc() ? trimmed(parsed.ptr) : std::string();
    const std::optional<double> factor = unit.empty() ? 1 : unitFactor(unit, range.unit);
    if (parsed.ec != std::errc() || !factor || !std::isfinite(value * *factor))
        throw InputError(range.unit.empty()
                             ? message("%1: “%2” is not a number. Enter a plain number.", place, text)
                             : message("%1: “%2” is not a number. Enter a number in %3.", place, text, range.unit));
    return checked(value * *factor, range, place);
}

DecimalMark provenMark(std::string_view cell) {
    const std::string plain = plainSpelling(cell);
    const std::string digits = plain.substr(0, digitsEnd(plain));
    const std::size_t last = digits.find_last_of(".,");
    if (last == std::string::npos || last == 0 || last + 1 == digits.size() || digits.find(digits[last]) != last)
        return DecimalMark::Unknown;
    const bool bothMarks = digits.find_first_of(".,") != last;
    if (!bothMarks && looksGrouped(digits, digits[last]))
        return DecimalMark::Unknown;
    return digits[last] == '.' ? DecimalMark::Point : DecimalMark::Comma;
}

} // namespace earthreturn
