#include "core/coupling/wire_field.h"

namespace earthreturn {

WireField::WireField(const Pair& pair, double frequency,
                     const std::function<std::vector<CarryingWire>(std::size_t)>& wiresOf)
    : m_ranges(pair.exposure.settings.size(), {1, 0}) {
    for (const StripSample& sample : pair.exposure.samples) {
        std::array<std::size_t, 2>& range = m_ranges[sample.setting];
        if (range[0] <= range[1])
            continue;
        const Setting& setting = pair.exposure.settings[sample.setting];
        const std::vector<CarryingWire> wires = wiresOf(setting.powerStretch);
        range = {m_terms.size(), m_terms.size() + wires.size()};
        m_terms.reserve(range[1]);
        for (std::size_t k = 0; k < wires.size(); ++k)
            m_terms.push_back({wires[k], k > 0 && wires[k].height == wires[k - 1].height
                                             ? m_terms.back().kernel
                                             : &pair.parallelKernel(frequency, wires[k].height, setting)});
    }
}

} // namespace earthreturn
