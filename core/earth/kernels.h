#pragma once

#include "core/model/earth.h"

namespace earthreturn {

/// Two wires over one earth at one frequency. Heights are in m; a depth is negative.
struct WirePair {
    Earth earth;
    double frequency = 50;
    double firstHeight = 0;
    double secondHeight = 0;
};

/// Carson's mutual impedance of infinite parallel wires, in Ω/m, by quadrature.
/// For a wire's own external impedance, give its height twice and its radius as `separation`.
[[nodiscard]] Complex mutualImpedance(const WirePair& wires, double separation);

/// Horizontal distances on a logarithmic grid from 1 mm to 8,000 km.
struct DistanceGrid {
    static constexpr double first = 1.0 / 1024;           // m
    static constexpr double step = std::numbers::ln2 / 8; // in ln r
    static constexpr int count = 33 * 8 + 1;
};

/// Carson's z(a) on the grid, in Ω/m.
[[nodiscard]] std::vector<Complex> parallelKernel(const WirePair& wires);
/// Sunde's p(r) for two wire elements on the grid, in Ω/m².
[[nodiscard]] std::vector<Complex> elementKernel(const WirePair& wires);
/// 2πr times the surface potential of 1 A of direct current fed into one point, on the grid, in Ω·m.
/// Over uniform earth it is the resistivity.
[[nodiscard]] std::vector<Complex> electrodeKernel(const Earth& earth);

} // namespace earthreturn
