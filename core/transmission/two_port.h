#pragma once
#include "core/base/physics.h"

#include <array>

namespace earthreturn {

inline constexpr double decibelsPerNeper = 20 / std::numbers::ln10;

/// A chain matrix: (V1, I1) = e^growth · [a b; c d] · (V2, I2). The factor keeps a long line from overflowing.
struct TwoPort {
    Complex a = 1;
    Complex b = 0;
    Complex c = 0;
    Complex d = 1;
    double growth = 0;

    [[nodiscard]] static TwoPort series(Complex impedance) { return {1, impedance, 0, 1}; }
    [[nodiscard]] static TwoPort shunt(Complex admittance) { return {1, 0, admittance, 1}; }
    /// A uniform line with this total series impedance and shunt admittance.
    [[nodiscard]] static TwoPort line(Complex impedance, Complex admittance) {
        const Complex angle = std::sqrt(impedance * admittance);
        const Complex forward = std::polar(0.5, angle.imag());
        const Complex backward = std::polar(0.5 * std::exp(-2 * angle.real()), -angle.imag());
        const Complex sinhOverAngle = std::abs(angle) < 1e-6 ? 1 : (forward - backward) / angle;
        return {forward + backward, impedance * sinhOverAngle, admittance * sinhOverAngle, forward + backward,
                angle.real()};
    }

    /// This one, then `next`.
    [[nodiscard]] TwoPort operator*(const TwoPort& next) const {
        const std::array product{a * next.a + b * next.c, a * next.b + b * next.d, c * next.a + d * next.c,
                                 c * next.b + d * next.d};
        const double size = std::max(1.0, magnitude(product[0]));
        return {product[0] / size, product[1] / size, product[2] / size, product[3] / size,
                growth + next.growth + std::log(size)};
    }
    [[nodiscard]] Complex inputImpedance(Complex load) const { return (a * load + b) / (c * load + d); }
    /// Np: the power that the source could give, against the power in the load. It includes all reflection.
    [[nodiscard]] double operatingLoss(double source, double load) const {
        return growth +
               std::log(magnitude(a * load + b + c * source * load + d * source) / (2 * std::sqrt(source * load)));
    }
    /// Np, for one of an endless chain of symmetrical sections.
    [[nodiscard]] double chainLoss() const {
        return growth > 20 ? growth + std::log(2 * magnitude(a)) : std::abs(std::acosh(a * std::exp(growth)).real());
    }
    [[nodiscard]] Complex chainImpedance() const { return std::sqrt(b / c); }
};

} // namespace earthreturn
