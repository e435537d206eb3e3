#pragma once

#include "core/coupling/exposure.h"

namespace earthreturn {

/// A place in a cross-section, in m, with its current for each ampere of the line's.
struct CarryingWire {
    double x = 0;
    double height = 0;
    Complex current;
};

/// Carson's field of some wires at the samples of an exposure, in V/m for each ampere: Σ current · z(a).
class WireField {
public:
    /// `wiresOf` gives the wires of a power stretch, by its position. It is asked only for those with samples.
    WireField(const Pair& pair, double frequency, const std::function<std::vector<CarryingWire>(std::size_t)>& wiresOf);

    /// `shift` metres to the left of the sample.
    [[nodiscard]] Complex at(const StripSample& sample, double shift = 0) const {
        Complex sum = 0;
        for (const Term& term : m_terms[sample.setting])
            sum += term.current * term.kernel->at(sample.offset + shift - term.x);
        return sum;
    }
    [[nodiscard]] bool empty() const { return m_empty; }

private:
    struct Term {
        double x;
        Complex current;
        const KernelTable* kernel;
    };
    std::vector<std::vector<Term>> m_terms; // by setting
    bool m_empty = true;
};

} // namespace earthreturn
