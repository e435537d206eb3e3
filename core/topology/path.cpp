#include "core/topology/path.h"

namespace earthreturn {

void extend(Legs& path, const Leg& leg) {
    if (leg.from == leg.to)
        return;
    if (!path.empty() && path.back().line == leg.line && path.back().to == leg.from)
        path.back().to = leg.to;
    else
        path.push_back(leg);
}

Legs reversed(Legs path) {
    std::reverse(path.begin(), path.end());
    for (Leg& leg : path)
        std::swap(leg.from, leg.to);
    return path;
}

Legs operator+(Legs first, const Legs& second) {
    for (const Leg& leg : second)
        extend(first, leg);
    return first;
}

double lengthOf(const Legs& path) {
    double length = 0;
    for (const Leg& leg : path)
        length += leg.length();
    return length;
}

Legs partOf(const Legs& path, double from, double to) {
    constexpr double rounding = 1e-3; // m
    Legs part;
    double start = 0;
    for (const Leg& leg : path) {
        const double end = start + leg.length();
        if (to > start + rounding && from < end - rounding)
            part.push_back({leg.line, from > start + rounding ? leg.from + leg.direction() * (from - start) : leg.from,
                            to < end - rounding ? leg.from + leg.direction() * (to - start) : leg.to});
        start = end;
    }
    return part;
}

std::vector<std::size_t> otherLinesOf(const Legs& path, std::size_t own) {
    std::vector<std::size_t> lines;
    for (const Leg& leg : path)
        if (leg.line != own && std::find(lines.begin(), lines.end(), leg.line) == lines.end())
            lines.push_back(leg.line);
    return lines;
}

} // namespace earthreturn
