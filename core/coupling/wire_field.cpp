#include "core/coupling/wire_field.h"

namespace earthreturn {

WireField::WireField(const Pair& pair, double frequency,
                     const std::function<std::vector<CarryingWire>(std::size_t)>& wiresOf)
    : m_terms(pair.exposure.settings.size()) {
    std::vector<bool> known(m_terms.size());
    for (const StripSample& sample : pair.exposure.samples) {
        if (known[sample.setting])
            continue;
        known[sample.setting] = true;
        const Setting& setting = pair.exposure.settings[sample.setting];
        std::vector<Term>& terms = m_terms[sample.setting];
        std::optional<double> lastHeight;
        for (const CarryingWire& wire : wiresOf(setting.powerStretch)) {
            terms.push_back({wire.x, wire.current,
                             wire.height == lastHeight ? terms.back().kernel
                                                       : &pair.parallelKernel(frequency, wire.height, setting)});
            lastHeight = wire.height;
            m_empty = false;
        }
    }
}

} // namespace earthreturn
