#include "core/earth/kernels.h"

#include <algorithm>
#include <array>

// Both kernels are integrals over λ of a smooth term times cos(λa) or J0(λr). Each oscillating factor is half a wave
// that dies away above the real axis plus half one that dies away below it. On rays turned by ±22.5° the trapezoid
// rule in ln λ then converges geometrically. With equal steps in ln λ and ln r, the waves depend on the sum of the
// two indices alone, and a whole table is one convolution.

namespace earthreturn {
namespace {

constexpr double gridStep = DistanceGrid::step;
constexpr double firstWavenumber = 1e-16; // 1/m
constexpr int wavenumberCount = 570;      // up to 2.5e5/m, enough for a wire of 0.5 mm radius

Complex wavenumberAt(int index) {
    return std::polar(firstWavenumber * std::exp(gridStep * index), pi / 8);
}

double heightSum(const WirePair& wires) {
    return std::max(0.0, wires.firstHeight + wires.secondHeight);
}

/// 2λⁿ/(λ + u) · e^(−λ(h1 + h2)) · dλ/2 on the upper and on the lower ray.
std::array<std::vector<Complex>, 2> earthTerms(const WirePair& wires, bool timesWavenumber) {
    std::array<std::vector<Complex>, 2> terms;
    for (int k = 0; k < wavenumberCount; ++k) {
        for (int ray = 0; ray < 2; ++ray) {
            const Complex lambda = ray == 0 ? wavenumberAt(k) : std::conj(wavenumberAt(k));
            const Complex term = gridStep * lambda * std::exp(-lambda * heightSum(wires)) /
                                 (lambda + wires.earth.surfaceWavenumber(lambda, wires.frequency));
            terms[ray].push_back(timesWavenumber ? term * lambda : term);
        }
    }
    return terms;
}

Complex planeWave(Complex x) {
    return std::exp(Complex(0, 1) * x);
}

/// The Hankel function H0⁽¹⁾(x) = (2/πj) ∫ e^(jx·cosh t) dt over t > 0, for x above the real axis.
Complex cylinderWave(Complex x) {
    constexpr double pace = 0.05;
    Complex sum = planeWave(x) / 2.0;
    for (int k = 1; x.imag() * std::cosh(k * pace) < 45; ++k)
        sum += planeWave(x * std::cosh(k * pace));
    return sum * pace * 2.0 / Complex(0, pi);
}

std::vector<Complex> tabulateWave(Complex (*wave)(Complex)) {
    std::vector<Complex> values(wavenumberCount + DistanceGrid::count);
    for (std::size_t k = 0; k < values.size(); ++k)
        if (const Complex x = wavenumberAt(static_cast<int>(k)) * DistanceGrid::first; x.imag() < 45)
            values[k] = wave(x);
    return values;
}

const std::vector<Complex>& cylinderWaves() {
    static const std::vector<Complex> waves = tabulateWave(cylinderWave);
    return waves;
}

/// The earth's integral at each grid distance, finished by `withDirectField(r, integral)`.
template <typename Finish>
std::vector<Complex> convolve(const std::array<std::vector<Complex>, 2>& terms, const std::vector<Complex>& wave,
                              Finish withDirectField) {
    std::vector<Complex> values(DistanceGrid::count);
    for (int distance = 0; distance < DistanceGrid::count; ++distance) {
        Complex sum = 0;
        for (int k = 0; k < wavenumberCount && wave[k + distance] != 0.0; ++k)
            sum += terms[0][k] * wave[k + distance] + terms[1][k] * std::conj(wave[k + distance]);
        values[distance] = withDirectField(DistanceGrid::first * std::exp(gridStep * distance), sum);
    }
    return values;
}

/// R1², and R2² − R1², which is kept apart because it is tiny beside R1² far away.
std::pair<double, double> slantTerms(const WirePair& wires, double distance) {
    const double rise = square(wires.firstHeight - wires.secondHeight);
    return {square(distance) + rise, square(heightSum(wires)) - rise};
}

Complex carson(const WirePair& wires, double separation, Complex integral) {
    const auto [direct, excess] = slantTerms(wires, separation);
    return jOmega(wires.frequency) * mu0 / (2 * pi) * (std::log1p(excess / direct) / 2 + integral);
}

} // namespace

Complex mutualImpedance(const WirePair& wires, double separation) {
    separation = std::max(std::abs(separation), 5e-4);
    const auto terms = earthTerms(wires, false);
    Complex integral = 0;
    for (int k = 0; k < wavenumberCount; ++k) {
        const Complex wave = planeWave(wavenumberAt(k) * separation);
        integral += terms[0][k] * wave + terms[1][k] * std::conj(wave);
    }
    return carson(wires, separation, integral);
}

std::vector<Complex> parallelKernel(const WirePair& wires) {
    static const std::vector<Complex> wave = tabulateWave(planeWave);
    return convolve(earthTerms(wires, false), wave,
                    [&](double separation, Complex integral) { return carson(wires, separation, integral); });
}

std::vector<Complex> electrodeKernel(const Earth& earth) {
    const double top = earth.resistivities.front();
    std::array<std::vector<Complex>, 2> terms;
    for (int k = 0; k < wavenumberCount; ++k) {
        const Complex lambda = wavenumberAt(k);
        Complex below = earth.resistivities.back(); // the resistivity transform, from the bottom up
        for (std::size_t layer = earth.thicknesses.size(); layer-- > 0;) {
            const double own = earth.resistivities[layer];
            const Complex reflection = (below - own) / (below + own) * std::exp(-2 * earth.thicknesses[layer] * lambda);
            below = own * (1.0 + reflection) / (1.0 - reflection);
        }
        terms[0].push_back(gridStep * lambda * (below - top) / 2.0);
        terms[1].push_back(std::conj(terms[0].back()));
    }
    return convolve(terms, cylinderWaves(),
                    [&](double distance, Complex integral) { return top + distance * integral; });
}

std::vector<Complex> elementKernel(const WirePair& wires) {
    return convolve(earthTerms(wires, true), cylinderWaves(), [&](double distance, Complex integral) {
        const auto [direct, excess] = slantTerms(wires, distance);
        const double toWire = std::sqrt(direct);
        const double toImage = std::sqrt(square(distance) + square(heightSum(wires)));
        return jOmega(wires.frequency) * mu0 / (4 * pi) * (excess / (toWire * toImage * (toWire + toImage)) + integral);
    });
}

} // namespace earthreturn
