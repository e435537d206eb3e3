#include "core/tables/voltage_text.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/tables/quantity.h"

#include <algorithm>
#include <charconv>

namespace earthreturn {
namespace {

constexpr double highestVoltage = 1.5e6; // V

/// Spells out the East Asian `sign` for a 1 with so many `zeros`. With 万 and 4, "15万4000v", "15万 4,000v" and
/// "15.4万v" all give "154000v".
std::string spelledOut(std::string text, std::string_view sign, std::size_t zeros) {
    for (std::size_t at = text.find(sign); at != std::string::npos; at = text.find(sign, at + 1)) {
        const std::size_t first = std::string_view(text).substr(0, at).find_last_not_of("0123456789.") + 1;
        const std::size_t after = at + sign.size();
        std::size_t last = std::min(text.find_first_not_of("0123456789, ", after), text.size());
        const auto restUpTo = [&] { return replaced(replaced(text.substr(after, last - after), " ", ""), ",", ""); };
        if (text[last] != 'v' || restUpTo().size() > zeros) // without its unit, a number after a gap is another
            last = std::min({text.find_first_not_of("0123456789", after), text.size(), after + zeros});
        const std::size_t start = std::min(text.find_first_not_of('.', first), at);
        double count = 0;
        if (start == at || std::from_chars(&text[start], &text[at], count).ptr != &text[at] || count >= 1e4)
            continue;
        const int rest = std::stoi("0" + restUpTo());
        text.replace(start, last - start, std::to_string(std::lround(std::pow(10, zeros) * count) + rest));
        at = start;
    }
    return text;
}

/// A middle dot parts a list, except before the last digit of a number in ten thousands: "27・5万".
std::string withDecimalPoints(std::string text) {
    for (const std::string_view dot : {"・", "･", "·"})
        for (std::size_t at = text.find(dot); at != std::string::npos; at = text.find(dot, at + 1))
            if (const std::string_view rest = std::string_view(text).substr(at + dot.size());
                !rest.empty() && isDigit(rest.front()) && rest.substr(1).starts_with("万"))
                text.replace(at, dot.size(), ".");
    return text;
}

/// 伏 is the volt, unless it starts a name as in "220伏牛线".
std::string withPlainVolts(std::string text) {
    constexpr std::string_view volt = "伏";
    const auto startsIdeograph = [](unsigned char byte) { return byte >= 0xe4 && byte <= 0xe9; }; // in UTF-8
    for (std::size_t at = text.find(volt); at != std::string::npos; at = text.find(volt, at + 1))
        if (!startsIdeograph(text[at + volt.size()]) || std::string_view(text).substr(0, at).ends_with("万"))
            text.replace(at, volt.size(), "v");
    return text;
}

/// In lower case, with every spelling of a unit as "kv" or "v".
std::string withPlainUnits(std::string_view text) {
    using Spellings = std::pair<std::vector<const char*>, const char*>;
    static const std::vector<Spellings> foreign{
        {{"\u00a0", "\u202f", "\u2009", "\u3000"}, " "},
        {{"–", "‑", "～", "〜"}, "-"},
        {{"／"}, "/"},
        {{"萬", "만"}, "万"},
        {{"仟", "천"}, "千"},
        {{"кВт", "кВА", "千伏安"}, "?"},
        {{"Ｋ", "ｋ", "キロ"}, "k"},
        {{"㎸", "千伏", "кВ", "КВ", "кв", "Кв", "kВ", "кv", "κv", "ك.ف", "كيلو فولت", "كيلوفولت", "킬로볼트"}, "kv"},
        {{"Ｖ", "ｖ", "ボルト", "볼트", "伏特"}, "v"},
        {{"เควี"}, "kv"}};
    std::string plain = lowered(text);
    if (std::any_of(plain.begin(), plain.end(), [](char letter) { return (letter & 0x80) != 0; })) {
        plain = withAsciiDigits(plain);
        for (const auto& [spellings, own] : foreign)
            for (const char* spelling : spellings)
                plain = replaced(std::move(plain), spelling, own);
        plain = spelledOut(spelledOut(withDecimalPoints(withPlainVolts(std::move(plain))), "千", 3), "万", 4);
    }
    for (const char* word : {"volts", "volt"})
        plain = replaced(std::move(plain), word, "v");
    return replaced(replaced(std::move(plain), "kilov", "kv"), "k.v", "kv");
}

/// Volts for each of the unit that `rest` starts with; 0 where it starts with none.
double unitAtStartOf(std::string_view rest) {
    if (rest.find_first_of(" -_") == 0)
        rest.remove_prefix(1);
    const auto endsAt = [&](std::size_t at) { return at >= rest.size() || rest[at] < 'a' || rest[at] > 'z'; };
    if (rest.starts_with("kv"))
        return rest.starts_with("kvar") || rest == "kva" || rest.starts_with("kva ") ? 0 : 1e3;

    return rest.starts_with('v') && (endsAt(1) || rest.starts_with("vac") || rest.starts_with("vdc")) ? 1 : 0;
}

/// In V; 0 where `digits` are no voltage.
double voltageOf(std::string digits, double unit) {
    digits = replaced(std::move(digits), ",", ".");
    const std::size_t point = digits.rfind('.');
    const std::string last = digits.substr(point + 1);
    if (point != std::string::npos && last.size() == 3 &&
        (unit == 1 || isAmong(digits, "1.000 1.050 1.100 1.150 1.200")))
        digits = replaced(std::move(digits), ".", "");
    else if (digits.find('.') != point ||
             (unit == 1e3 && isAmong(last, "110 115 132 138 154 161 187 220 225 230 275 330 345 380 735 765")))
        digits = last; // a line's number stands before it
    double value = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return value * unit <= highestVoltage ? std::round(value * unit) : 0;
}

bool holdsAny(std::string_view text, std::initializer_list<std::string_view> parts) {
    return std::any_of(parts.begin(), parts.end(),
                       [&](std::string_view part) { return text.find(part) != std::string_view::npos; });
}

} // namespace

std::vector<double> voltagesNamedIn(std::string_view text) {

    const std::string plain = replaced(withPlainUnits(text), " 000", "000");
    std::vector<double> voltages;
    std::vector<std::string> list; // numbers that wait for a unit
    std::vector<double> afterUnit; // as in "kV 132"
    for (std::size_t start = plain.find_first_of("0123456789"); start != std::string::npos;) {
        const std::size_t end =
            plain.find_last_of("0123456789", plain.find_first_not_of("0123456789.,", start) - 1) + 1;
        list.push_back(plain.substr(start, end - start));
        if (const std::string_view before(plain.data(), start); before.ends_with("kv") || before.ends_with("kv "))
            afterUnit.push_back(voltageOf(list.back(), 1e3));
        const double unit = unitAtStartOf(std::string_view(plain).substr(end));
        for (const std::string& digits : unit > 0 ? list : std::vector<std::string>())
            voltages.push_back(voltageOf(digits, unit));
        start = plain.find_first_of("0123456789", end);
        if (start == std::string::npos || !isAmong(trimmed(plain.substr(end, start - end)), "/ ; & +"))
            list.clear();
    }
    if (voltages.empty())
        voltages = afterUnit;
    std::erase_if(voltages, [](double volts) { return volts < 100; });
    return voltages;
}

std::vector<double> bareVoltagesIn(std::string_view cell, const std::string& place) {
    std::string plain = withPlainUnits(cell);
    for (const char* word : {"hvdc", "hvac", "ac", "dc", "交流", "直流", "±", "+/-", "+-"})
        plain = replaced(std::move(plain), word, "");
    for (std::size_t k = 1; k < plain.size(); ++k) {
        const bool listComma = plain[k] == ',' &&
                               (plain[k + 1] == ' ' || plain.find_first_not_of("0123456789", k + 1) > k + 4) &&
                               k + 4 < plain.size();
        if (plain[k] == '/' || plain[k] == '~' || (plain[k] == '-' && hasDigit(plain.substr(0, k))) || listComma)
            plain[k] = ';';
    }
    std::vector<double> numbers;
    for (const std::string& entry : split(plain, ';')) {
        if (entry.empty() || saysNoData(entry) || isAmong(entry, "unknown low medium high no none fixme"))
            continue;
        // As thousands of volts or as decimals of kilovolts, "13,800" is the same. "110,220" is neither.
        const std::size_t mark = entry.find_first_of(".,");
        const bool isGrouped = mark != std::string::npos && mark + 4 == entry.size() && entry[0] != '0';
        if (!hasDigit(entry) || entry.find_first_not_of("-+0123456789., '") != std::string::npos ||
            (isGrouped && mark == 3 && !entry.ends_with("000")))
            throw InputError(
                message("%1: “%2” is no voltage. Write it as 110 kV, or as 220;110 kV for several.", place, cell));
        numbers.push_back(parseQuantity(isGrouped ? entry.substr(0, mark) + entry.substr(mark + 1) : entry,
                                        {"V", 0, highestVoltage}, place));
    }
    return numbers;
}

std::string frequencyNamedIn(std::string_view cell) {
    const std::string plain = withPlainUnits(cell);
    const std::size_t unit = plain.find("hz");
    if (unit == std::string::npos)
        return {};
    const std::size_t afterVoltage = plain.find_last_of("abcdefghijklmnopqrstuvwxyz;(@", unit - 1) + 1;
    const std::size_t first = plain.find_first_of("0123456789", unit == 0 ? 0 : afterVoltage);
    return first < unit ? plain.substr(first, unit + 2 - first) : std::string();
}

std::vector<std::string> strangeWordsIn(std::string_view cell) {
    constexpr std::string_view known =
        "v kv hz ac vac kvac hvac drehstrom wechselstrom alternatif alterna 交流 ph phase x and und to bis up "
        "unknown none fixme nominal class level line leitung overhead underground cable ohl ehv hv mv lv ⅔ 级 线路";
    std::string plain = withPlainUnits(cell);
    std::replace_if(
        plain.begin(), plain.end(),
        [](char letter) {
            return isDigit(letter) || std::string_view(".+~&@'").find(letter) != std::string_view::npos;
        },
        ' ');
    std::vector<std::string> words = hasDigit(cell) ? wordsOf(plain) : std::vector<std::string>();
    std::erase_if(words, [&](const std::string& word) { return isAmong(word, known); });
    return words;
}

std::optional<Current> currentIn(std::string_view cell) {
    std::string plain = replaced(withPlainUnits(cell), "v", " ");
    std::replace_if(plain.begin(), plain.end(), isDigit, ' ');
    const std::vector<std::string> words = wordsOf(plain);
    const auto says = [&](std::string_view known) {
        return std::any_of(words.begin(), words.end(), [&](const std::string& word) { return isAmong(word, known); });
    };
    if (says("ac drehstrom wechselstrom alternatif alterna") || holdsAny(lowered(cell), {"交流", "hvac"}))
        return Current::Alternating;
    return says("dc kdc continu continua continuo gleichspannung gelijkstroom") || namesDirectCurrent(cell)
               ? std::optional(Current::Direct)
               : std::nullopt;
}

bool namesDirectCurrent(std::string_view name) {
    return holdsAny(lowered(name), {"hvdc", "hv dc", "hv-dc", "直流", "직류", "±", "+/-", "hgÜ", "hgü", "gleichstrom",
                                    "direct current", "courant continu", "corriente continua", "ППТ"});
}

} // namespace earthreturn
