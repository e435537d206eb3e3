#include "core/effects/load.h"

#include "core/coupling/cells.h"
#include "core/effects/steady_field.h"
#include "core/victims/leakage.h"
#include "core/victims/victim.h"

namespace earthreturn {
namespace {

/// On a border, the higher of its two sides.
Curve densityAlong(const Pairing& pairing, double resistivityFactor, const Curve& voltage) {
    Curve density;
    for (const double place : withCuts(voltage.positions, pairing.telecom.localSoils.cuts)) {
        const auto perVolt = [&](double step) {
            return Bedding{pairing.study, pairing.telecom, place + step, resistivityFactor}.densityPerVolt();
        };
        density.add(place, voltage.at(place) * std::max(perVolt(-0.6), perVolt(0.6)));
    }
    return density;
}

} // namespace

void addLoadEffects(const Pairing& pairing, const Conditions& conditions, const ElectricInduction& electric,
                    std::vector<Finding>& findings) {
    const PowerLine& power = pairing.power;
    const SteadyField field(pairing,
                            {.frequency = power.frequency,
                             .resistivityFactor = conditions.resistivityFactor,
                             .trainsExponent = 1,
                             .isSteady = true},
                            power.loadCurrent * (power.isThreePhase() ? power.residual : 1), power.loadCurrent);
    const Victim victim(pairing.plant, power.frequency, conditions.resistivityFactor, field.cases.fields());
    const PathEmfs emfs = victim.emfs();
    const Index worst = emfs.worstCase();
    if (conditions.listener)
        conditions.listener->hear(pairing, Effect::LoadEmf, victim.onWires(worst), 1);
    Finding emf{.effect = Effect::LoadEmf, .value = emfs.values[worst]};
    if (conditions.detail >= Detail::Paths)
        field.describe(worst, emfs.courses[worst], emf);
    if (pairing.telecom.circuit == CircuitKind::Telegraph) {
        findings.push_back(emf);
        findings.back().effect = Effect::Telegraph;
        findings.back().value = 1e3 * std::hypot(*emf.value / pairing.telecom.circuitImpedance, electric.wireCurrent);
    }
    std::optional<double> inService;
    for (std::size_t k = 0; k < emfs.values.size(); ++k)
        if (field.cases.states()[k] == std::string_view("normal"))
            inService = std::max(inService.value_or(0), emfs.values[k]);
    if (emf.state == "forced" && inService)
        emf.notes.push_back(message("With every substation in service: %1 V.", *inService));
    findings.push_back(std::move(emf));

    Voltages voltages = victim.voltages(false);
    const auto add = [&](Effect effect, Curve profile) {
        const Index index = voltages.worstCaseOf(profile);
        findings.push_back({.effect = effect, .value = profile.peak()});
        findings.back().profile = std::move(profile);
        if (conditions.detail >= Detail::Paths)
            field.describe(index, voltages.worstCourse, findings.back());
    };
    if (pairing.telecom.hasBuriedPipe()) {
        add(Effect::CurrentDensity, densityAlong(pairing, conditions.resistivityFactor, voltages.toEarth));
        Finding& density = findings.back();
        if (const double voltage = voltages.toEarth.at(density.profile.peakPosition());
            conditions.detail == Detail::Curves && density.value > 0.0)
            density.terms = {{"voltage_v", voltage}, {"rho", densityFactor * voltage / *density.value}};
    }
    add(Effect::LoadVoltage, std::move(voltages.toEarth));
}

} // namespace earthreturn
