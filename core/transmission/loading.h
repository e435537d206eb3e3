#pragma once
#include "core/transmission/circuit.h"

namespace earthreturn {

/// Hz. `capacitance` in F/m.
[[nodiscard]] inline double cutOff(const LoadingSystem& system, double capacitance) {
    return 1 / (pi * std::sqrt(system.inductance * capacitance * system.spacing));
}
/// Half a spacing of cable, a coil, and half a spacing.
[[nodiscard]] TwoPort loadingSection(const LoadingSystem& system, const WirePairKind& pair, double frequency,
                                     const Climate& climate);

struct Coil {
    double chainage = 0;
    double length = 0;    ///< m of cable before it.
    double deviation = 0; ///< Of that from the system's spacing, or from half of it at the start.
    double buildOut = 0;  ///< F that make up for a short length.
    bool fits = true;     ///< False where the length is too great, which no capacitor can mend.
};

struct LoadingPlan {
    LoadingSystem system;
    double cutOff = 0;
    std::vector<Coil> coils; ///< The last entry is the line's end, and has no coil.
    TelecomCircuit loaded;
    std::optional<double> leastInductance{}; ///< H at this spacing that meet the budget at 800 Hz.
    double mostInductance = 0;               ///< H that keep the top frequency clear of the cut-off.
    std::optional<double> mostResistance{};  ///< Ω of the system's coil that meet the budget at 800 Hz.

    [[nodiscard]] bool cutsOffItsTop() const { return loaded.topFrequency() > cutOff; }
    [[nodiscard]] bool fits() const {
        return std::all_of(coils.begin(), coils.end(), [](const Coil& coil) { return coil.fits; });
    }
};

struct LoadingRequest {
    std::string system;         ///< Empty or "auto" takes the one with the least attenuation at 800 Hz.
    double topFrequency = 3400; ///< Hz
    std::vector<Point> sites{}; ///< Manholes or poles. Without any near the line, a coil may stand anywhere.
};

/// Why the circuit cannot be loaded at all; empty when it can.
[[nodiscard]] std::string obstacleToLoading(const TelecomCircuit& circuit);
/// Throws InputError when the top frequency lies above the cut-off, with the cut-off.
[[nodiscard]] LoadingPlan planLoading(const TelecomCircuit& circuit, const LoadingRequest& request,
                                      const Catalogue& catalogue, const Climate& climate);

} // namespace earthreturn
