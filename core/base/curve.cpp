#include "core/base/curve.h"

#include <iterator>

namespace earthreturn {

std::vector<double> Curve::peaksIn(double length, std::size_t count) const {
    std::vector<double> peaks(count);
    const double pace = length / static_cast<double>(count);
    const auto pieceAt = [&](double position) {
        return std::min(count - 1, static_cast<std::size_t>(std::max(0.0, position) / pace));
    };
    for (std::size_t k = 0; k + 1 < values.size(); ++k) {
        const double from = positions[k];
        const double to = positions[k + 1];
        if (to <= from)
            continue;
        const double slope = (values[k + 1] - values[k]) / (to - from);
        for (std::size_t piece = pieceAt(from); piece <= pieceAt(to); ++piece) {
            const double higherEnd = std::clamp((static_cast<double>(piece) + (slope > 0 ? 1 : 0)) * pace, from, to);
            peaks[piece] = std::max(peaks[piece], values[k] + slope * (higherEnd - from));
        }
    }
    return peaks;
}

double Curve::peakBetween(double from, double to) const {
    double highest = std::max(at(from), at(to));
    for (auto next = std::lower_bound(positions.begin(), positions.end(), from); next != positions.end() && *next <= to;
         ++next)
        highest = std::max(highest, values[next - positions.begin()]);
    return highest;
}

Curve highestOf(const Curve& first, const Curve& second) {
    Curve highest;
    std::set_union(first.positions.begin(), first.positions.end(), second.positions.begin(), second.positions.end(),
                   std::back_inserter(highest.positions));
    for (const double position : highest.positions)
        highest.values.push_back(std::max(first.at(position), second.at(position)));
    return highest;
}

} // namespace earthreturn
