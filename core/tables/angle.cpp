#include "core/tables/angle.h"

#include "core/base/errors.h"
#include "core/base/text.h"

namespace earthreturn {

double parseAngle(std::string_view text, const std::string& place) {
    std::string plain = withAsciiDigits(trimmed(text));
    if (plain.find("E+") != std::string::npos || plain.find("E-") != std::string::npos ||
        plain.find('e') != std::string::npos)
        return parseQuantity(plain, {"", -360, 360}, place); // a spreadsheet's exponent
    int hemispheres = 0;
    double sign = 1;
    for (const std::string_view mark : {"-", "−", "S", "W", "南纬", "西经", "+", "N", "E", "O", "北纬", "东经"}) {
        const bool negative =
            mark == "-" || mark == "−" || mark == "S" || mark == "W" || mark == "南纬" || mark == "西经";
        if (plain.starts_with(mark) || (plain.ends_with(mark) && mark != "-" && mark != "−" && mark != "+")) {
            plain = plain.starts_with(mark) ? plain.substr(mark.size()) : plain.substr(0, plain.size() - mark.size());
            sign = negative ? -1 : 1;
            ++hemispheres;
        }
    }
    for (const char* mark : {"°", "º", "度", "分", "秒", "′", "″", "’", "”", "'", "\"", ":"})
        plain = replaced(plain, mark, " ");
    std::vector<std::string> parts = split(replaced(plain, ",", "."), ' ');
    std::erase(parts, "");
    const auto refusal = [&] {
        return InputError(message("%1: “%2” is no angle. Write it as 116.5042 or as 116°30′15″.", place, text));
    };
    if (parts.empty() || parts.size() > 3 || hemispheres > 1)
        throw refusal();
    double degrees = 0;
    for (std::size_t k = 0; k < parts.size(); ++k) {
        const bool last = k + 1 == parts.size();
        if (parts[k].find_first_not_of(last ? "0123456789." : "0123456789") != std::string::npos ||
            parts[k].find('.') != parts[k].rfind('.'))
            throw refusal();
        const double part = parseQuantity(parts[k], {}, place);
        if (part > (k == 0 ? 360 : 60))
            throw refusal();
        degrees += part / std::pow(60, k);
    }
    return sign * degrees;
}

} // namespace earthreturn
