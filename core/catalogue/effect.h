#pragma once

#include <array>

namespace earthreturn {

enum class Effect {
    FaultEmf,
    FaultVoltage,
    Insulation,
    EarthPotential,
    StepVoltage,
    TotalVoltage,
    CoatingStress,
    JointVoltage,
    Withstand,
    ArresterCurrent,
    LoadEmf,
    LoadVoltage,
    CurrentDensity,
    BodyCurrent,
    AcousticShock,
    Noise,
    Telegraph
};
inline constexpr std::array effectNames{"fault_emf",       "fault_voltage",    "insulation",     "earth_potential",
                                        "step_voltage",    "total_voltage",    "coating_stress", "joint_voltage",
                                        "withstand",       "arrester_current", "load_emf",       "load_voltage",
                                        "current_density", "body_current",     "acoustic_shock", "noise",
                                        "telegraph"};
/// Values and limits of each effect are in these units.
inline constexpr std::array effectUnits{"V", "V", "V", "V",    "V",  "V",  "V",  "V", "V",
                                        "A", "V", "V", "A/m²", "mA", "mJ", "mV", "mA"};

[[nodiscard]] constexpr bool isFaultEffect(Effect effect) {
    return effect <= Effect::ArresterCurrent;
}
[[nodiscard]] constexpr bool isInterference(Effect effect) {
    return effect >= Effect::Noise;
}

} // namespace earthreturn
