#pragma once

#include "core/protection/remedies.h"

namespace earthreturn {

/// Where a line meets the soil's potential, by the steps between a burden's places, and the ducts that keep it off.
class SoilContact {
public:
    /// The shares of the limit over which a buried line may be put in a duct, falling.
    static constexpr std::array ductLevels{0.95, 0.8, 0.6, 0.4, 0.25, 0.1};

    SoilContact(const Means& means, const Burden& burden);

    [[nodiscard]] double at(std::size_t place) const {
        return m_burden.potential[m_burden.binAt(m_burden.places[place])];
    }
    /// The highest in the step that ends at a place: where it is buried, and at its sheath's own earths.
    [[nodiscard]] double alongBefore(std::size_t place) const { return m_along[place]; }
    [[nodiscard]] double atEarthsBefore(std::size_t place) const { return m_atEarths[place]; }
    /// m between two places that lie over a level.
    [[nodiscard]] double ductLength(std::size_t level, std::size_t from, std::size_t to) const {
        return m_ductLengths[level][to] - m_ductLengths[level][from];
    }
    /// Adds those ducts, and lengthens the last one where they meet it.
    void addDucts(std::size_t level, std::size_t from, std::size_t to, Measures& ducts) const;

private:
    [[nodiscard]] double whereBuried(std::size_t bin) const;

    Means m_means;
    const Burden& m_burden;
    std::vector<double> m_along;
    std::vector<double> m_atEarths;
    std::array<std::vector<double>, ductLevels.size()> m_ductLengths; // running sums
};

} // namespace earthreturn
