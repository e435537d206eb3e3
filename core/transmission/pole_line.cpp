#include "core/transmission/pole_line.h"

namespace earthreturn {

PoleHead recommendHead(int nonFerrous, int steel, bool bracketsSuit) {
    if (bracketsSuit && nonFerrous <= 2 && steel <= 4)
        return PoleHead::Brackets;
    return nonFerrous + steel <= 10 && nonFerrous <= 6 ? PoleHead::FourPin : PoleHead::EightPin;
}

std::string describeIndex(TranspositionIndex index) {
    std::vector<std::string> parts;
    for (unsigned simple = 1; simple <= index; simple *= 2)
        if ((index & simple) != 0)
            parts.push_back(std::to_string(simple));
    return parts.empty() ? "0" : joined(parts, "-");
}

TranspositionIndex parseIndex(const std::string& text, unsigned elements, const std::string& place) {
    std::string plain = text;
    for (const char* separator : {"+", " ", "–", "、", "/"})
        plain = replaced(plain, separator, "-");
    TranspositionIndex index = 0;
    for (const std::string& part : split(plain, '-')) {
        const double number = part.empty() ? 0 : parseQuantity(part, {"", 0, 1e6}, place);
        const auto simple = static_cast<unsigned>(number);
        if (simple != number || std::popcount(simple) > 1 || (index & simple) != 0)
            throw InputError(
                message("%1: “%2” is no index. Write different powers of two, as in 1-4-16, and keep the cell as text.",
                        place, text));
        if (simple >= elements)
            throw InputError(message("%1: the index %2 is too large for a section of %3 elements, which takes at most "
                                     "%4. Lower it, or shorten the elements.",
                                     place, simple, elements, elements / 2));
        index |= simple;
    }
    return index;
}

void PoleLine::arrange(PoleHead head, double height) {
    constexpr double armSpacing = 0.6; // m
    constexpr double pairGap = 0.5;    // m between the nearest wires of two pairs
    const std::size_t perLevel = head == PoleHead::EightPin ? 4 : 2;
    wires.clear();
    for (std::size_t k = 0; k < pairs.size(); ++k) {
        const double spacing = pairs[k].spacing;
        const std::size_t level = (pairs.size() - 1) / perLevel - k / perLevel;
        const double across = static_cast<double>(k % perLevel) - static_cast<double>(perLevel - 1) / 2;
        for (const double side : {-0.5, 0.5}) {
            if (head == PoleHead::Brackets) // one wire above the other, on either side of the pole and staggered
                wires.push_back({across * pairGap,
                                 height +
                                     (static_cast<double>(level) + 0.25 - across / 2) * 2 * std::max(spacing, 0.3) +
                                     (side + 0.5) * spacing,
                                 pairs[k].wire});
            else
                wires.push_back({across * (spacing + pairGap) + side * spacing,
                                 height + armSpacing * static_cast<double>(level), pairs[k].wire});
        }
    }
}

void PoleLine::cut(double length, unsigned mostElements, double longestElement) {
    const double needed = length / longestElement * (1 - 1e-3);
    elements = std::clamp(std::bit_ceil(static_cast<unsigned>(std::ceil(needed))), 2U, mostElements);
    sections = static_cast<unsigned>(std::ceil(needed / elements));
    element = length / elements / sections;
}

double PoleLine::untransposed(const Scheme& scheme) const {
    unsigned longest = 0;
    for (const TranspositionIndex index : scheme)
        for (unsigned run = 0, k = 0; k < elements * sections; ++k)
            longest = std::max(longest, run = k > 0 && crossesAt(index, k) ? 1 : run + 1);
    return longest * element;
}

} // namespace earthreturn
