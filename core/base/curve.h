#pragma once

#include <algorithm>
#include <vector>

namespace earthreturn {

/// The interval of ascending `cuts` that holds `position`; the first or last one outside their range.
[[nodiscard]] inline std::size_t intervalOf(const std::vector<double>& cuts, double position) {
    // Without the branch of std::upper_bound, which no processor can predict.
    std::size_t first = 0;
    for (std::size_t count = cuts.size() - 1; count > 1; count -= count / 2)
        first += position < cuts[first + count / 2] ? 0 : count / 2;
    return first;
}

/// Values at ascending positions, straight between them and level beyond the ends.
struct Curve {
    std::vector<double> positions;
    std::vector<double> values;

    void add(double position, double value) {
        positions.push_back(position);
        values.push_back(value);
    }
    [[nodiscard]] bool empty() const { return values.empty(); }
    /// Zero for an empty curve.
    [[nodiscard]] double at(double position) const {
        if (values.size() < 2)
            return empty() ? 0 : values.front();
        return valueIn(intervalOf(positions, position), position);
    }

    /// Adds `weight` times the value at each of the ascending `places` to `sums`.
    void addAt(const std::vector<double>& places, double weight, std::vector<double>& sums) const {
        for (std::size_t place = 0, k = 0; place < places.size(); ++place) {
            while (k + 2 < positions.size() && positions[k + 1] <= places[place])
                ++k;
            sums[place] += weight * (values.size() < 2 ? at(0) : valueIn(k, places[place]));
        }
    }

    [[nodiscard]] double peak() const { return empty() ? 0 : values[peakIndex()]; }
    [[nodiscard]] double peakBetween(double from, double to) const;
    /// The highest value in each of `count` equal pieces from 0 to `length`.
    [[nodiscard]] std::vector<double> peaksIn(double length, std::size_t count) const;
    [[nodiscard]] double peakPosition() const { return empty() ? 0 : positions[peakIndex()]; }

private:
    [[nodiscard]] double valueIn(std::size_t interval, double position) const {
        const double width = positions[interval + 1] - positions[interval];
        const double share = width > 0 ? std::clamp((position - positions[interval]) / width, 0.0, 1.0) : 0;
        return values[interval] + share * (values[interval + 1] - values[interval]);
    }

    [[nodiscard]] std::size_t peakIndex() const {
        return static_cast<std::size_t>(std::max_element(values.begin(), values.end()) - values.begin());
    }
};

/// The higher of two curves at each position of either.
[[nodiscard]] Curve highestOf(const Curve& first, const Curve& second);

} // namespace earthreturn
