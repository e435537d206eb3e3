#include "core/network/conductor.h"

namespace earthreturn {

Complex skinFactor(double x) {
    // (z/2)·I0(z)/I1(z) with z² = jx², as a continued fraction. Boost.Math has no complex Bessel functions.
    const Complex quarterSquare(0, square(x) / 4);
    int order = 12 + static_cast<int>(x);
    Complex tail = order;
    while (--order > 0)
        tail = static_cast<double>(order) + quarterSquare / tail;
    return tail;
}

Complex Conductor::internalImpedance(double frequency) const {
    const Complex one = meanRadius > 0
                            ? resistance + jOmega(frequency) * mu0 / (2 * pi) * std::log(radius / meanRadius)
                            : resistance * skinFactor(std::sqrt(2 * frequency * mu0 * permeability / resistance));
    return one / static_cast<double>(count);
}

} // namespace earthreturn
