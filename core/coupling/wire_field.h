#pragma once

#include "core/base/small_vector.h"
#include "core/coupling/exposure.h"

namespace earthreturn {

/// A place in a cross-section, in m, with its current for each ampere of the line's.
struct CarryingWire {
    double x = 0;
    double height = 0;
    Complex current;
    Complex reversed = 0; ///< In the other phase sequence, where there is one.
};

/// Carson's field of some wires at the samples of an exposure, in V/m for each ampere: Σ current · z(a).
class WireField {
public:
    /// `wiresOf` gives the wires of a power stretch, by its position. It is asked only for those with samples.
    WireField(const Pair& pair, double frequency, const std::function<std::vector<CarryingWire>(std::size_t)>& wiresOf);

    [[nodiscard]] Complex at(const StripSample& sample) const { return inSequences(sample)[0]; }
    /// The same for both sets of currents.
    [[nodiscard]] std::array<Complex, 2> inSequences(const StripSample& sample) const {
        return sumOf(sample, [](const KernelTable& kernel, double offset) { return kernel.at(offset); });
    }
    /// The field `half` metres to the left of the sample, less that as far to the right.
    [[nodiscard]] std::array<Complex, 2> across(const StripSample& sample, double half) const {
        return sumOf(sample, [half](const KernelTable& kernel, double offset) {
            return kernel.at(offset + half) - kernel.at(offset - half);
        });
    }
    [[nodiscard]] bool empty() const { return m_terms.empty(); }

private:
    template <typename ImpedanceOf>
    [[nodiscard]] std::array<Complex, 2> sumOf(const StripSample& sample, ImpedanceOf impedanceOf) const {
        std::array<Complex, 2> sums{};
        for (std::size_t k = m_ranges[sample.setting][0]; k < m_ranges[sample.setting][1]; ++k) {
            const Complex impedance = impedanceOf(*m_terms[k].kernel, sample.offset - m_terms[k].wire.x);
            sums[0] += m_terms[k].wire.current * impedance;
            sums[1] += m_terms[k].wire.reversed * impedance;
        }
        return sums;
    }

    struct Term {
        CarryingWire wire;
        const KernelTable* kernel;
    };
    SmallVector<Term, 8> m_terms;
    SmallVector<std::array<std::size_t, 2>, 4> m_ranges; // of those, by setting
};

} // namespace earthreturn
