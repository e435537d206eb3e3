#include "core/coupling/sag.h"

namespace earthreturn {
namespace {

constexpr double placesInSpan = 40; // the mean height over a part of a span is then right to 0.1% of the sag

} // namespace

/// Of the places within a span, the samples' mean is taken round a circle, with the weights of a field that falls as
/// the square of the distance.
Sag::Sag(const PowerLine& power, const Exposure& exposure) : m_power(power), m_exposure(exposure) {
    Complex mean = 0;
    for (const StripSample& sample : exposure.samples) {
        if (!counts(sample))
            continue;
        const PowerStretch& stretch = stretchOf(sample);
        mean += std::polar(sample.length / (square(sample.offset) + square(stretch.height)),
                           2 * pi * sample.powerChainage / stretch.span);
    }
    m_middleShare = std::arg(mean) / (2 * pi);
}

const PowerStretch& Sag::stretchOf(const StripSample& sample) const {
    return m_power.stretches[m_exposure.settings[sample.setting].powerStretch];
}

/// From farther away than a span is long, its high and low parts act together.
bool Sag::counts(const StripSample& sample) const {
    return stretchOf(sample).sag > 0 && std::abs(sample.offset) < stretchOf(sample).span;
}

double Sag::shareOfSpanAt(double chainage, double span) const {
    const std::vector<TowerSite>& towers = m_power.towers;
    if (!m_power.hasGivenTowers()) {
        const double spans = chainage / span - m_middleShare + 0.5;
        return spans - std::floor(spans);
    }
    const auto next = std::partition_point(towers.begin(), towers.end(),
                                           [&](const TowerSite& tower) { return tower.chainage < chainage; });
    const double from = next == towers.begin() ? 0 : next[-1].chainage;
    const double to = next == towers.end() ? m_power.route.length() : next->chainage;
    return to > from ? std::clamp((chainage - from) / (to - from), 0.0, 1.0) : 0;
}

SmallVector<double, 8> Sag::risesAlong(const StripSample& sample) const {
    if (!counts(sample))
        return {0};
    const PowerStretch& stretch = stretchOf(sample);
    const int count = 1 + static_cast<int>(std::abs(sample.projection) * placesInSpan / stretch.span);
    SmallVector<double, 8> rises;
    for (int k = 0; k < count; ++k) {
        const double share =
            shareOfSpanAt(sample.powerChainage + ((k + 0.5) / count - 0.5) * sample.projection, stretch.span);
        rises.push_back(stretch.sag * (2.0 / 3 - 4 * share * (1 - share)));
    }
    return rises;
}

} // namespace earthreturn
