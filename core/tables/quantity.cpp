#include "core/tables/quantity.h"

#include "core/base/errors.h"
#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace earthreturn {
namespace {

struct Unit {
    std::string_view spellings; // as spellingOf gives them
    std::string_view base;
    double factor;
};

constexpr double metresPerFoot = 0.3048; // m

const std::vector<Unit> units{{"v volt volts 伏", "v", 1},
                              {"kv 千伏 кВ кв", "v", 1e3},
                              {"mv", "v", 1e-3},
                              {"a amp amps ampere amperes 安 А", "a", 1},
                              {"ka 千安 кА", "a", 1e3},
                              {"ma", "a", 1e-3},
                              {"kva", "va", 1e3},
                              {"va", "va", 1},
                              {"mva", "va", 1e6},
                              {"gva", "va", 1e9},
                              {"m metre metres meter meters 米 м", "m", 1},
                              {"km 公里 千米 км", "m", 1e3},
                              {"cm", "m", 1e-2},
                              {"mm", "m", 1e-3},
                              {"in inch inches zoll \" ″ ''", "m", metresPerFoot / 12},
                              {"ft feet foot", "m", metresPerFoot},
                              {"ftus usft usfeet ussurveyfeet", "m", 1200.0 / 3937},
                              {"mi miles", "m", 5280 * metresPerFoot},
                              {"s sec 秒", "s", 1},
                              {"ms 毫秒", "s", 1e-3},
                              {"hz 赫 赫兹 Гц", "hz", 1},
                              {"khz 千赫", "hz", 1e3},
                              {"j", "j", 1},
                              {"mj", "j", 1e-3},
                              {"ohm", "ohm", 1},
                              {"mohm", "ohm", 1e-3},
                              {"ohmm ohm米 ohmmeter ohmmetre ohmм", "ohm·m", 1},
                              {"kohmm", "ohm·m", 1e3},
                              {"ohmcm", "ohm·m", 1e-2},
                              {"kohmcm", "ohm·m", 10},
                              {"ohmft", "ohm·m", metresPerFoot},
                              {"ohmm2 ohmm²", "ohm·m²", 1},
                              {"kohmm2 kohmm²", "ohm·m²", 1e3},
                              {"mohmm2 mohmm²", "ohm·m²", 1e6}, // no coating is measured in milliohms
                              {"ohmft2 ohmft²", "ohm·m²", metresPerFoot* metresPerFoot},
                              {"a/m2 a/m²", "a/m²", 1},
                              {"%", "", 1e-2},
                              {"db", "db", 1},
                              {"np", "db", 8.685889638},
                              {"pf", "f", 1e-12},
                              {"nf", "f", 1e-9},
                              {"h", "h", 1},
                              {"mh", "h", 1e-3}};

/// Without the signs that join two units: "Ω·m", "ohm-m" and "Ohm m" all give "ohmm".
std::string spellingOf(std::string_view unit) {
    std::string plain = lowered(unit);
    for (const char* ohm : {"\u03a9", "\u2126", "欧姆", "欧", "Ом", "ohms"})
        plain = replaced(plain, ohm, "ohm");
    for (const char* joiner : {" ", "\u00a0", "·", "•", "⋅", "∙", "・", "×", "*", ".", "-", "_"})
        plain = replaced(plain, joiner, "");
    return plain;
}

const Unit* findUnit(std::string_view text) {
    static const Unit plainNumber{"", "", 1};
    const auto found = std::find_if(units.begin(), units.end(), [spelling = spellingOf(text)](const Unit& unit) {
        return isAmong(spelling, unit.spellings);
    });
    return text.empty() ? &plainNumber : found == units.end() ? nullptr : &*found;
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

/// `digits` with a decimal point and no grouping: as a decimal and as thousands, where `mark` allows both.
std::vector<std::string> readingsOf(const std::string& digits, DecimalMark mark) {
    const std::size_t last = digits.find_last_of(".,");
    if (last == std::string::npos)
        return {digits};
    const char separator = digits[last];
    const char other = separator == '.' ? ',' : '.';
    const std::string whole = digits.substr(0, last);
    if (looksGrouped(whole, other))
        return {replaced(whole, std::string(1, other), "") + "." + digits.substr(last + 1)};
    const std::string decimal = whole + "." + digits.substr(last + 1);
    const bool isMark = separator == ',' ? mark == DecimalMark::Comma : mark <= DecimalMark::Point;
    const bool repeats = whole.find(separator) != std::string::npos;
    if (!looksGrouped(digits, separator) || (isMark && !repeats))
        return {decimal};
    const std::string ungrouped = replaced(digits, std::string(1, separator), "");
    if (repeats || mark == DecimalMark::Point || mark == DecimalMark::Comma)
        return {ungrouped};
    return {decimal, ungrouped};
}

/// Of a plain number, with or without a unit.
std::optional<double> valueIn(std::string_view wanted, const std::string& plain) {
    double value = 0;
    const auto parsed = std::from_chars(plain.data(), plain.data() + plain.size(), value);
    const std::string unit = parsed.ec == std::errc() ? trimmed(parsed.ptr) : std::string();
    const std::optional<double> factor = unit.empty() ? 1 : unitFactor(unit, wanted);
    return parsed.ec == std::errc() && factor && std::isfinite(value * *factor) ? std::optional(value * *factor)
                                                                                : std::nullopt;
}

/// "DK15+200" as "15200 m". A unit behind it is its heading's, and says nothing. Other texts stay as they are.
std::string withoutChainage(const std::string& text) {
    const std::size_t first = text.find_first_not_of("ABCDKMPYZabcdkmpyz ");
    const std::size_t plus = text.find_first_not_of("0123456789", first);
    if (plus == std::string::npos || plus == first || text[plus] != '+')
        return text;
    const std::string metres = text.substr(plus + 1, digitsEnd(text.substr(plus + 1)));
    if (std::min(metres.find_first_of(".,"), metres.size()) != 3) // 15+00 is a station in feet
        return text;
    return text.substr(first, plus - first) + replaced(metres, ",", ".") + " m";
}

/// People write the railways' frequency and the sizes of pipes with a fraction: "16 2/3", "16⅔", "12-3/4 in".
std::string withoutFraction(std::string text, bool mayBeUnderOne) {
    if (text.find_first_of("/\xc2\xe2") == std::string::npos)
        return text;
    for (const auto& [sign, fraction] : {std::pair{"⅔", " 2/3"}, {"¼", " 1/4"}, {"½", " 1/2"}, {"¾", " 3/4"}})
        text = replaced(replaced(text, std::string(" ") + sign, sign), sign, fraction);
    if (const std::size_t end = text.find_first_not_of("0123456789");
        mayBeUnderOne && end < text.size() && text[end] == '/')
        text.insert(0, "0 ");
    std::array<int, 3> parts{}; // the whole number, the numerator and the denominator
    const char* next = text.c_str();
    for (std::size_t k = 0; k < parts.size(); ++k) {
        if (k > 0 && (k == 1 ? *next != ' ' && *next != '-' : *next != '/'))
            return text;
        const auto parsed = std::from_chars(next + (k > 0 ? 1 : 0), text.c_str() + text.size(), parts[k]);
        if (parsed.ec != std::errc() || parts[k] < 0)
            return text;
        next = parsed.ptr;
    }
    // Five decimals cannot be taken for thousands.
    const long long decimals = parts[1] < parts[2] ? std::llround(1e5 * parts[1] / parts[2]) : 0;
    return decimals >= 1e4 && decimals < 1e5 ? message("%1.%2%3", parts[0], decimals, next) : text;
}

} // namespace

std::optional<double> unitFactor(std::string_view from, std::string_view to) {
    if (from == to || spellingOf(from) == spellingOf(to))
        return 1;
    const Unit* source = findUnit(from);
    const Unit* target = findUnit(to);
    if (!source || !target || source->base != target->base)
        return std::nullopt;
    return source->factor / target->factor;
}

bool isUnit(std::string_view text) {
    return !text.empty() && findUnit(text) != nullptr;
}

bool saysNoData(std::string_view cell) {
    return cell.size() < 16 && !hasDigit(cell) &&
           isAmong(replaced(lowered(cell), " ", "_"), "n/a n.a. n/d #n/a #nv k.a. null <null> nan nodata no_data "
                                                      "not_available tbd tbc - -- --- – — —— / ? 未知 不详 待定 不明");
}

bool isNoDataCode(std::string_view cell) {
    if (cell.ends_with(".0"))
        cell.remove_suffix(2);
    return cell.size() >= 4 && cell.find_first_not_of('9', cell.starts_with('-') ? 1 : 0) == std::string_view::npos;
}

std::string unmistakable(const std::string& cell, DecimalMark mark) {
    const std::string digits = cell.substr(0, digitsEnd(cell));
    const std::string rest = cell.substr(digits.size());
    const std::vector<std::string> readings = readingsOf(digits, mark);
    if (readings.size() > 1 || readingsOf(digits, DecimalMark::Unknown).size() == 1 || !(rest.empty() || isUnit(rest)))
        return cell;
    return readings.front() + (readings.front().find('.') == std::string::npos ? "" : "0") + rest;
}

double checked(double value, const Range& range, const std::string& place) {
    if (!(value >= range.lowest && value <= range.highest))
        throw InputError(message("%1: %2 is out of range. Enter a value from %3 to %4.", place, value, range.lowest,
                                 trimmed(formatNumber(range.highest) + " " + std::string(range.unit))));
    return value;
}

double parseQuantity(std::string_view text, const Range& range, const std::string& place, DecimalMark mark) {
    const std::string plain = withoutFraction(withoutChainage(plainSpelling(text)), range.unit == "mm");
    const std::string digits = plain.substr(0, digitsEnd(plain));
    const std::vector<std::string> readings = readingsOf(digits, mark);
    std::vector<double> values;
    for (const std::string& reading : readings)
        if (const std::optional<double> value = valueIn(range.unit, reading + plain.substr(digits.size())))
            values.push_back(*value);
    if (values.empty() && range.unit == "A" && unitFactor(trimmed(plain.substr(digits.size())), "VA"))
        throw InputError(message("%1: “%2” is a power, and it is not known at which voltage and number of phases. Give "
                                 "the feature one voltage in kv, or give the current in amperes.",
                                 place, text));
    if (values.empty()) {
        const std::string refusal =
            range.unit.empty() ? message("%1: “%2” is not a number. Enter a plain number.", place, text)
                               : message("%1: “%2” is not a number. Enter a number in %3.", place, text, range.unit);
        if (hasDigit(plain))
            throw InputError(refusal);
        throw ForeignWord(refusal);
    }
    const auto fits = [&](double value) { return value >= range.lowest && value <= range.highest; };
    if (values.size() > 1 && fits(values.front()) && fits(values.back()))
        throw InputError(message("%1: “%2” could be a decimal or %3. Write it without a thousands separator, or "
                                 "add a zero to the decimals.",
                                 place, digits, readings.back()));
    return checked(fits(values.back()) ? values.back() : values.front(), range, place);
}

DecimalMark provenMark(std::string_view cell) {
    if (cell.find_first_of(".,") == std::string_view::npos)
        return DecimalMark::Unknown;
    const std::string plain = plainSpelling(cell);
    const std::string digits = plain.substr(0, digitsEnd(plain));
    const std::size_t last = digits.find_last_of(".,");
    if (last != std::string::npos && digits.find(digits[last]) != last && looksGrouped(digits, digits[last]) &&
        digits == plain)
        return digits[last] == '.' ? DecimalMark::Comma : DecimalMark::Point; // "4.474.300"
    if ((digits != plain && !isUnit(plain.substr(digits.size()))) || last == std::string::npos || last == 0 ||
        last + 1 == digits.size() || digits.find(digits[last]) != last)
        return DecimalMark::Unknown;
    const bool bothMarks = digits.find_first_of(".,") != last;
    if (!bothMarks && looksGrouped(digits, digits[last]))
        return DecimalMark::Unknown;
    return digits[last] == '.' ? DecimalMark::Point : DecimalMark::Comma;
}

} // namespace earthreturn
