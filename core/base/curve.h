#pragma once

#include <algorithm>
#include <vector>

namespace earthreturn {

/// The interval of ascending `cuts` that holds `position`; the first or last one outside their range.
[[nodiscard]] inline std::size_t intervalOf(const std::vector<double>& cuts, double position) {
    return static_cast<std::size_t>(std::upper_bound(cuts.begin() + 1, cuts.end() - 1, position) - cuts.begin()) - 1;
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
        const std::size_t k = intervalOf(positions, position);
        const double width = positions[k + 1] - positions[k];
        const double share = width > 0 ? std::clamp((position - positions[k]) / width, 0.0, 1.0) : 0;
        return values[k] + share * (values[k + 1] - values[k]);
    }
    [[nodiscard]] double peak() const { return empty() ? 0 : values[peakIndex()]; }
    [[nodiscard]] double peakPosition() const { return empty() ? 0 : positions[peakIndex()]; }

private:
    [[nodiscard]] std::size_t peakIndex() const {
        return static_cast<std::size_t>(std::max_element(values.begin(), values.end()) - values.begin());
    }
};

} // namespace earthreturn
