#pragma once

#include "core/earth/kernel_table.h"

#include <array>
#include <map>
#include <memory>
#include <shared_mutex>

namespace earthreturn {

/// One earth of a study's list, scaled, at one frequency.
struct Medium {
    std::size_t soil = 0;
    double resistivityFactor = 1;
    double frequency = 50;
};

/// Builds each kernel table once. Any number of threads may use it; references stay valid.
class KernelCache {
public:
    explicit KernelCache(std::vector<Earth> soils) : m_soils(std::move(soils)) {}

    /// Sunde's p(r), Ω/m².
    [[nodiscard]] const KernelTable& element(const Medium& medium, double firstHeight, double secondHeight) const;
    /// Carson's z(a), Ω/m.
    [[nodiscard]] const KernelTable& parallel(const Medium& medium, double firstHeight, double secondHeight) const;
    /// electrodeKernel, Ω·m.
    [[nodiscard]] const KernelTable& electrode(std::size_t soil) const;
    /// Carson's z at one separation, for wires of the same line. Ω/m.
    [[nodiscard]] Complex mutual(const Medium& medium, double firstHeight, double secondHeight,
                                 double separation) const;

    /// For the same soils, but with the first uniform at this resistivity in Ω·m.
    [[nodiscard]] std::shared_ptr<const KernelCache> withDefaultSoil(double resistivity) const;

    [[nodiscard]] Earth earth(const Medium& medium) const {
        return m_soils.at(medium.soil).scaled(medium.resistivityFactor);
    }

private:
    using Key = std::array<double, 6>;
    template <typename Value, typename Build>
    const Value& lookUp(std::map<Key, Value>& store, const Medium& medium, double firstHeight, double secondHeight,
                        double separation, Build build) const;

    std::vector<Earth> m_soils;
    mutable std::shared_mutex m_lock;
    mutable std::map<Key, KernelTable> m_elements;
    mutable std::map<Key, KernelTable> m_parallels;
    mutable std::map<Key, KernelTable> m_electrodes;
    mutable std::map<Key, Complex> m_mutuals;
    mutable std::map<double, std::shared_ptr<const KernelCache>> m_byDefaultSoil;
};

} // namespace earthreturn
