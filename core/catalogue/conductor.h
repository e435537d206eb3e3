#pragma once

#include "core/base/physics.h"

#include <string>
#include <vector>

namespace earthreturn {

/// A round conductor, or several equal ones in parallel.
struct Conductor {
    std::string name{};
    double radius = 0;           ///< m; of several, their geometric mean distance.
    double resistance = 0;       ///< Ω/m of one, with direct current.
    double permeability = 1;     ///< Relative.
    double meanRadius = 0;       ///< m. Where given, `resistance` is the AC figure and skin effect is not added.
    double shortTimeCurrent = 0; ///< A for 1 s; 0 where unknown.
    int count = 1;
    double temperatureCoefficient = 0.0039; ///< 1/K, of the resistance at 20 °C.
    double steelCore = 0;                   ///< m, the radius of a copper-clad wire's core.
    double mass = 0;                        ///< kg/m; 0 where it is no telecom wire.
    double wall = 0;                        ///< m, of a pipe; 0 for a solid wire.

    /// At a temperature in °C.
    [[nodiscard]] Conductor at(double temperature) const {
        Conductor warmed = *this;
        warmed.resistance *= 1 + temperatureCoefficient * (temperature - 20);
        return warmed;
    }

    /// Ω/m, without the field outside the conductor.
    [[nodiscard]] Complex internalImpedance(double frequency) const;

    friend bool operator==(const Conductor&, const Conductor&) = default;
};

/// A conductor in a cross-section.
struct Wire {
    double x = 0;      ///< m, positive to the left of the route.
    double height = 0; ///< m; a depth is negative.
    Conductor conductor{};

    friend bool operator==(const Wire&, const Wire&) = default;
};

/// Wires bonded to each other all along.
using Bundle = std::vector<Wire>;

/// Internal impedance over DC resistance of a round wire, for x = r·√(ωμσ).
[[nodiscard]] Complex skinFactor(double x);

} // namespace earthreturn
