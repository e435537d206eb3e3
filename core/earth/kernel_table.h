#pragma once

#include "core/earth/kernels.h"

#include <algorithm>
#include <cstdint>

namespace earthreturn {

/// A place in any kernel table. The bits of the squared slant distance give it without a logarithm.
struct TableSlot {
    static constexpr int stepBits = 6; // 64 steps each time the square doubles: within 0.012% for 1/r³
    static constexpr int lowestExponent = -8;
    static constexpr int octaves = 52;
    static constexpr int count = (octaves << stepBits) + 2;

    std::uint32_t index;
    float share; ///< Of the way to the next index.

    static constexpr float least = 0x1p-8F; ///< m², (6 cm)²
    static constexpr float most = 0x1p44F;  ///< (4,194 km)²

    /// Slant distances beyond the table count as its ends.
    [[nodiscard]] static TableSlot at(float slantSquared) {
        constexpr int shareBits = 23 - stepBits;
        const std::uint32_t place = packed<shareBits>(std::clamp(slantSquared, least, most));
        return {place >> shareBits,
                static_cast<float>(static_cast<int>(place % (1U << shareBits))) / (1U << shareBits)};
    }

    /// The index, followed by the share rounded to so many bits, for a distance that lies in the table.
    template <int ShareBits>
    [[nodiscard, gnu::always_inline]] static std::uint32_t packed(float slantSquared) {
        constexpr int dropped = 23 - stepBits - ShareBits;
        // GCC would not inline std::bit_cast into a vectorised function.
        return ((__builtin_bit_cast(std::uint32_t, slantSquared) + (1U << dropped) / 2) >> dropped) -
               ((127U + lowestExponent) << (stepBits + ShareBits));
    }
};

/// A kernel of one wire pair, tabulated over distance.
class KernelTable {
public:
    /// `onGrid` holds the kernel at the distances of DistanceGrid.
    KernelTable(const std::vector<Complex>& onGrid, double heightDifference);

    [[nodiscard]] Complex at(TableSlot slot) const {
        const std::complex<float>* entry = &m_values[slot.index];
        return Complex(entry[0]) + static_cast<double>(slot.share) * Complex(entry[1] - entry[0]);
    }
    /// The real and imaginary parts at an index, then those at the next.
    [[nodiscard]] const float* neighbours(std::uint32_t index) const {
        return reinterpret_cast<const float*>(&m_values[index]);
    }
    /// At a horizontal distance in m, of either sign.
    [[nodiscard]] Complex at(double distance) const { return at(slotAt(distance)); }
    /// The largest magnitude at this distance or beyond.
    [[nodiscard]] double boundBeyond(double distance) const { return m_bounds[slotAt(distance).index]; }

private:
    [[nodiscard]] TableSlot slotAt(double distance) const {
        return TableSlot::at(static_cast<float>(square(distance) + m_riseSquared));
    }

    std::vector<std::complex<float>> m_values;
    std::vector<float> m_bounds;
    double m_riseSquared;
};

} // namespace earthreturn
