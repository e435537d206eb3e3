#include "core/effects/pairing.h"

namespace earthreturn {

std::optional<double> allowedFor(Effect effect, const Study& study, double clearingTime, const TelecomLine& telecom) {
    constexpr double insulationShare = 0.6; // of the DC test voltage
    if (effect == Effect::Insulation && telecom.testVoltage)
        return insulationShare * *telecom.testVoltage;
    return study.limitsOn(telecom).allowed(effect, clearingTime);
}

std::optional<double> Pairing::allowed(Effect effect) const {
    return allowedFor(effect, study, power.clearingTime, telecom);
}

} // namespace earthreturn
