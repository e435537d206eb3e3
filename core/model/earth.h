#pragma once

#include "core/tables/quantity.h"

#include <vector>

namespace earthreturn {

inline constexpr Range resistivityRange{"Ω·m", 0.01, 1e6};

/// Horizontal layers from the surface down. The last has no floor.
struct Earth {
    std::vector<double> resistivities{100}; ///< Ω·m
    std::vector<double> thicknesses{};      ///< m; one fewer than the resistivities.

    [[nodiscard]] static Earth uniform(double resistivity) { return {{resistivity}, {}}; }
    /// Reads "100" or "30/40/3000": resistivity, thickness, resistivity and so on.
    [[nodiscard]] static Earth parse(std::string_view text, const std::string& place);

    [[nodiscard]] std::string describe() const;
    /// Every resistivity times `factor`.
    [[nodiscard]] Earth scaled(double factor) const;
    /// The surface value u(λ) of the TE recursion, in 1/m. Analytic for |arg λ| < 45°.
    [[nodiscard]] Complex surfaceWavenumber(Complex lambda, double frequency) const;
    /// The uniform earth with the same plane-wave surface impedance magnitude, in Ω·m.
    [[nodiscard]] double equivalentResistivity(double frequency) const;

    friend bool operator==(const Earth&, const Earth&) = default;
};

/// In m.
[[nodiscard]] inline double skinDepth(double resistivity, double frequency) {
    return std::sqrt(resistivity / (pi * frequency * mu0));
}

} // namespace earthreturn
