#include "core/earth/kernel_cache.h"

#include <mutex>

namespace earthreturn {

template <typename Value, typename Build>
const Value& KernelCache::lookUp(std::map<Key, Value>& store, const Medium& medium, double firstHeight,
                                 double secondHeight, double separation, Build build) const {
    const auto [low, high] = std::minmax(firstHeight, secondHeight);
    const Key key{high, low, medium.frequency, medium.resistivityFactor, static_cast<double>(medium.soil), separation};
    {
        const std::shared_lock reading(m_lock);
        if (const auto found = store.find(key); found != store.end())
            return found->second;
    }
    Value value = build(WirePair{earth(medium), medium.frequency, high, low});
    const std::unique_lock writing(m_lock);
    return store.emplace(key, std::move(value)).first->second;
}

const KernelTable& KernelCache::element(const Medium& medium, double firstHeight, double secondHeight) const {
    return lookUp(m_elements, medium, firstHeight, secondHeight, 0,
                  [&](const WirePair& wires) { return KernelTable(elementKernel(wires), firstHeight - secondHeight); });
}

const KernelTable& KernelCache::parallel(const Medium& medium, double firstHeight, double secondHeight) const {
    return lookUp(m_parallels, medium, firstHeight, secondHeight, 0, [&](const WirePair& wires) {
        return KernelTable(parallelKernel(wires), firstHeight - secondHeight);
    });
}

const KernelTable& KernelCache::electrode(std::size_t soil) const {
    return lookUp(m_electrodes, {soil}, 0, 0, 0,
                  [](const WirePair& wires) { return KernelTable(electrodeKernel(wires.earth), 0); });
}

std::shared_ptr<const KernelCache> KernelCache::withDefaultSoil(double resistivity) const {
    const std::unique_lock writing(m_lock);
    std::shared_ptr<const KernelCache>& other = m_byDefaultSoil[resistivity];
    if (std::vector<Earth> soils = m_soils; !other) {
        soils.front() = Earth::uniform(resistivity);
        other = std::make_shared<const KernelCache>(std::move(soils));
    }
    return other;
}

Complex KernelCache::mutual(const Medium& medium, double firstHeight, double secondHeight, double separation) const {
    return lookUp(m_mutuals, medium, firstHeight, secondHeight, std::abs(separation),
                  [&](const WirePair& wires) { return mutualImpedance(wires, separation); });
}

} // namespace earthreturn
