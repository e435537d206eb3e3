#include "core/catalogue/conductor.h"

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

namespace {

/// From the core outwards through thin copper shells, each a shunt conductance and a series inductance.
Complex cladImpedance(const Conductor& wire, double frequency) {
    constexpr double steelToCopper = 0.01785 / 0.139; // in conductivity
    constexpr double steelPermeability = 120;
    constexpr int shells = 60;
    const double copper =
        1 / (wire.resistance * pi * (square(wire.radius) - (1 - steelToCopper) * square(wire.steelCore))); // S/m
    const double core = 1 / (steelToCopper * copper * pi * square(wire.steelCore));
    Complex impedance = core * skinFactor(std::sqrt(2 * frequency * mu0 * steelPermeability / core));
    const double thickness = (wire.radius - wire.steelCore) / shells;
    for (int k = 0; k < shells; ++k) {
        const double middle = wire.steelCore + (k + 0.5) * thickness;
        const Complex half = jOmega(frequency) * mu0 * thickness / (4 * pi * middle);
        impedance = half + 1.0 / (1.0 / (impedance + half) + 2 * pi * middle * thickness * copper);
    }
    return impedance;
}

} // namespace

Complex Conductor::internalImpedance(double frequency) const {
    if (wall > 0) { // x is the wall's thickness over its complex skin depth
        const Complex x = std::sqrt(jOmega(frequency) * mu0 * permeability * wall / (2 * pi * radius * resistance));
        return resistance * x / std::tanh(x);
    }
    if (steelCore > 0)
        return cladImpedance(*this, frequency) / static_cast<double>(count);
    const Complex one = meanRadius > 0
                            ? resistance + jOmega(frequency) * mu0 / (2 * pi) * std::log(radius / meanRadius)
                            : resistance * skinFactor(std::sqrt(2 * frequency * mu0 * permeability / resistance));
    return one / static_cast<double>(count);
}

} // namespace earthreturn
