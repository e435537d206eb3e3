#pragma once

#include <algorithm>
#include <vector>

namespace earthreturn {

// A circuit is a row of stretches without gaps. Each has `from` and `to` in m, and values of its own.

/// The position of the stretch at a chainage: on a border the later one, and beyond the ends the first or last.
template <typename Stretch>
[[nodiscard]] std::size_t stretchAt(const std::vector<Stretch>& stretches, double chainage) {
    const auto endsAfter = [](double place, const Stretch& own) { return place < own.to; };
    return static_cast<std::size_t>(std::upper_bound(stretches.begin(), stretches.end() - 1, chainage, endsAfter) -
                                    stretches.begin());
}

/// Lengthens the last stretch where the values are the same, so that cutting a feature in two changes nothing.
template <typename Stretch>
void addStretch(std::vector<Stretch>& stretches, Stretch next) {
    const double from = next.from;
    if (!stretches.empty()) {
        next.from = stretches.back().from;
        stretches.back().to = next.to;
        if (stretches.back() == next)
            return;
        stretches.back().to = next.from = from;
    }
    stretches.push_back(std::move(next));
}

/// The chainages at which one stretch meets the next.
template <typename Stretch>
[[nodiscard]] std::vector<double> bordersBetween(const std::vector<Stretch>& stretches) {
    std::vector<double> borders;
    for (std::size_t k = 1; k < stretches.size(); ++k)
        borders.push_back(stretches[k].from);
    return borders;
}

} // namespace earthreturn
