#pragma once

#include "core/coupling/sag.h"

namespace earthreturn {

/// A place in a cross-section, in m, with its current for each ampere of the line's.
struct CarryingWire {
    double x = 0;
    double height = 0;
    Complex current;
    Complex reversed = 0; ///< In the other phase sequence, where there is one.
    bool isLevel = false; ///< It stands for the centre line, which does not sag.
};

/// Carson's field of some wires at the samples of an exposure, in V/m for each ampere: Σ current · z(a). A wire that
/// sags adds jωμ0/2π times the logarithm by which it comes nearer.
class WireField {
public:
    /// `wiresOf` gives the wires of a power stretch, by its position. It is asked only for those with samples.
    WireField(const Pair& pair, double frequency, const std::function<std::vector<CarryingWire>(std::size_t)>& wiresOf);

    [[nodiscard]] Complex at(const StripSample& sample) const { return inSequences(sample)[0]; }
    /// The same for both sets of currents.
    [[nodiscard]] std::array<Complex, 2> inSequences(const StripSample& sample) const {
        return sumOf(sample, [](auto impedanceAt, double offset) { return impedanceAt(offset); });
    }
    /// The field `half` metres to the left of the sample, less that as far to the right.
    [[nodiscard]] std::array<Complex, 2> across(const StripSample& sample, double half) const {
        return sumOf(sample, [half](auto impedanceAt, double offset) {
            return impedanceAt(offset + half) - impedanceAt(offset - half);
        });
    }
    [[nodiscard]] bool empty() const { return m_terms.empty(); }

private:
    template <typename ImpedanceOf>
    [[nodiscard]] std::array<Complex, 2> sumOf(const StripSample& sample, ImpedanceOf impedanceOf) const {
        std::array<Complex, 2> sums{};
        for (std::size_t k = m_ranges[sample.setting][0]; k < m_ranges[sample.setting][1]; ++k) {
            const auto impedanceAt = [&](double offset) {
                return m_terms[k].kernel->at(offset) + (m_sag ? addedBySag(m_terms[k].wire, sample, offset) : 0);
            };
            const Complex impedance = impedanceOf(impedanceAt, sample.offset - m_terms[k].wire.x);
            sums[0] += m_terms[k].wire.current * impedance;
            sums[1] += m_terms[k].wire.reversed * impedance;
        }
        return sums;
    }

    /// In Ω/m, at an offset from the wire.
    [[nodiscard]] Complex addedBySag(const CarryingWire& wire, const StripSample& sample, double offset) const;

    struct Term {
        CarryingWire wire;
        const KernelTable* kernel;
    };
    const Exposure& m_exposure;
    double m_frequency;
    std::optional<Sag> m_sag; // nothing where all its wires are level
    SmallVector<Term, 8> m_terms;
    SmallVector<std::array<std::size_t, 2>, 4> m_ranges; // of those, by setting
};

} // namespace earthreturn
