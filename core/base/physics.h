#pragma once

#include <complex>
#include <concepts>
#include <limits>
#include <numbers>

namespace earthreturn {

/// An rms phasor, with time dependence e^(jωt).
using Complex = std::complex<double>;

inline constexpr double pi = std::numbers::pi;
inline constexpr double mu0 = 4e-7 * pi;             // H/m
inline constexpr double epsilon0 = 8.8541878128e-12; // F/m
inline constexpr double infinity = std::numeric_limits<double>::infinity();

[[nodiscard]] inline Complex jOmega(double frequency) {
    return {0, 2 * pi * frequency};
}

template <std::same_as<float> Float> // so that whole numbers still become doubles
[[nodiscard]] constexpr float square(Float value) {
    return value * value;
}

[[nodiscard]] constexpr double square(double value) {
    return value * value;
}

/// |z| without the overflow care of std::abs, which is several times slower.
[[nodiscard]] inline double magnitude(Complex z) {
    return std::sqrt(square(z.real()) + square(z.imag()));
}

} // namespace earthreturn
