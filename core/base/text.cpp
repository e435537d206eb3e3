#include "core/base/text.h"

#include "core/base/errors.h"
#include "core/base/sorting.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numeric>

namespace earthreturn {
namespace {

std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t k = 1; k < row.size(); ++k) {
            const std::size_t cost = std::min({row[k] + 1, row[k - 1] + 1, diagonal + (letter == b[k - 1] ? 0 : 1)});
            diagonal = row[k];
            row[k] = cost;
        }
    }
    return row.back();
}

} // namespace

std::string formatNumber(double value) {
    std::array<char, 64> buffer{};
    char* const last = buffer.data() + buffer.size();
    const bool whole = std::abs(value) >= 1000 && std::abs(value) < 1e15;
    const auto written = whole ? std::to_chars(buffer.data(), last, value, std::chars_format::fixed, 0)
                               : std::to_chars(buffer.data(), last, value, std::chars_format::general, 4);
    return {buffer.data(), written.ptr};
}

std::string exactNumber(double value) {
    std::array<char, 400> buffer{};
    return {buffer.data(),
            std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, std::chars_format::fixed).ptr};
}

std::string substitute(std::string_view pattern, const std::vector<std::string>& arguments) {
    std::string result;
    for (std::size_t k = 0; k < pattern.size(); ++k) {
        const auto number = static_cast<std::size_t>(k + 1 < pattern.size() ? pattern[k + 1] - '1' : -1);
        if (pattern[k] == '%' && number < arguments.size()) {
            result += arguments[number];
            ++k;
        } else {
            result += pattern[k];
        }
    }
    return result;
}

std::string trimmed(std::string_view text) {
    static constexpr std::array<std::string_view, 8> blanks{" ",      "\t",     "\r",     "\n",
                                                            "\u00a0", "\u3000", "\ufeff", "\u200b"};
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view blank : blanks) {
            if (text.starts_with(blank))
                text.remove_prefix(blank.size());
            if (text.ends_with(blank))
                text.remove_suffix(blank.size());
        }
    }
    return std::string(text);
}

std::string withAsciiDigits(std::string text) {
    if (text.find('\xef') == std::string::npos)
        return text;
    for (char digit = 0; digit < 10; ++digit)
        text = replaced(text, std::string("\xef\xbc") + static_cast<char>(0x90 + digit), std::string(1, '0' + digit));
    return replaced(text, "．", ".");
}

std::string fitForXml(std::string text) {
    std::erase_if(text, [](unsigned char byte) { return byte < ' ' && byte != '\t' && byte != '\n' && byte != '\r'; });
    return replaced(replaced(std::move(text), "\xef\xbf\xbe", ""), "\xef\xbf\xbf", "");
}

std::string lowered(std::string_view text) {
    std::string result(text);
    for (char& letter : result)
        if (letter >= 'A' && letter <= 'Z')
            letter = static_cast<char>(letter - 'A' + 'a');
    return result;
}

std::string keyword(std::string_view text) {
    std::string word = replaced(lowered(trimmed(text)), "\u00a0", " ");
    std::replace_if(
        word.begin(), word.end(), [](char letter) { return letter == ' ' || letter == '-' || letter == '\n'; }, '_');
    return word;
}

bool isAmong(std::string_view word, std::string_view words) {
    for (auto at = words.find(word); !word.empty() && at != std::string_view::npos; at = words.find(word, at + 1))
        if (const std::size_t end = at + word.size();
            (at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' '))
            return word.find(' ') == std::string_view::npos;
    return false;
}

std::vector<std::string> wordsOf(std::string_view text) {
    std::string plain = lowered(text);
    for (const char* mark : {"（", "）", "：", "；", "，", "°", "º", "\u00a0"})
        plain = replaced(plain, mark, " ");
    std::replace_if(
        plain.begin(), plain.end(),
        [](char letter) { return std::string_view("()[]/,;:_-\n").find(letter) != std::string_view::npos; }, ' ');
    std::vector<std::string> words = split(plain, ' ');
    std::erase(words, "");
    return words;
}

void refuseWord(std::string_view word, const std::vector<std::string>& known, const std::string& text) {
    const std::string own = keyword(word.substr(0, 200));
    if (std::any_of(known.begin(), known.end(),
                    [&](const std::string& other) { return 3 * editDistance(own, keyword(other)) <= own.size(); }))
        throw InputError(text);
    throw ForeignWord(text);
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
        text.replace(at, from.size(), to);
    return text;
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find(separator, start), text.size());
        parts.push_back(trimmed(text.substr(start, end - start)));
        start = end + 1;
    }
    return parts;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string result;
    for (const std::string& part : parts) {
        if (!result.empty() && !part.empty())
            result += separator;
        result += part;
    }
    return result;
}

std::string nearMatches(std::string_view name, std::vector<std::string> known) {
    std::sort(known.begin(), known.end());
    known.erase(std::unique(known.begin(), known.end()), known.end());
    const std::string wanted = lowered(name.substr(0, 200));
    sortStably(known.begin(), known.end(), [&](const std::string& a, const std::string& b) {
        return editDistance(wanted, lowered(a)) < editDistance(wanted, lowered(b));
    });
    known.resize(std::min<std::size_t>(known.size(), 6));
    return joined(known, ", ");
}

} // namespace earthreturn
