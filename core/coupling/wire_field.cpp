#include "core/coupling/wire_field.h"

namespace earthreturn {

WireField::WireField(const Pair& pair, double frequency,
                     const std::function<std::vector<CarryingWire>(std::size_t)>& wiresOf)
    : m_exposure(pair.exposure), m_frequency(frequency), m_ranges(pair.exposure.settings.size(), {1, 0}) {
    for (const StripSample& sample : pair.exposure.samples) {
        std::array<std::size_t, 2>& range = m_ranges[sample.setting];
        if (range[0] <= range[1])
            continue;
        const Setting& setting = pair.exposure.settings[sample.setting];
        if (!m_sag && pair.power.stretches[setting.powerStretch].sag > 0)
            m_sag.emplace(pair.power, pair.exposure);
        const std::vector<CarryingWire> wires = wiresOf(setting.powerStretch);
        range = {m_terms.size(), m_terms.size() + wires.size()};
        m_terms.reserve(range[1]);
        for (std::size_t k = 0; k < wires.size(); ++k)
            m_terms.push_back({wires[k], k > 0 && wires[k].height == wires[k - 1].height
                                             ? m_terms.back().kernel
                                             : &pair.parallelKernel(frequency, wires[k].height, setting)});
    }
}

Complex WireField::addedBySag(const CarryingWire& wire, const StripSample& sample, double offset) const {
    constexpr double nearest = 0.1; // m between a wire and the telecom line
    if (wire.isLevel)
        return 0;
    const double above = wire.height - m_exposure.settings[sample.setting].telecomHeight;
    const auto distanceAt = [&](double rise) { return std::max(nearest, std::hypot(offset, above + rise)); };
    const SmallVector<double, 8> rises = m_sag->risesAlong(sample);
    double logarithms = 0;
    for (const double rise : rises)
        logarithms += std::log(distanceAt(0) / distanceAt(rise));
    return {0, m_frequency * mu0 * logarithms / static_cast<double>(rises.size())};
}

} // namespace earthreturn
