#include "core/effects/load.h"

#include "core/coupling/cells.h"
#include "core/effects/steady_field.h"
#include "core/victims/leakage.h"

namespace earthreturn {
namespace {

/// On a border, the higher of its two sides.
Curve densityAlong(const Pairing& pairing, double resistivityFactor, const Curve& voltage) {
    Curve density;
    for (const double place : withCuts(voltage.positions, pairing.telecom.localSoils.cuts)) {
        const auto perVolt = [&](double step) {
            return Bedding{pairing.study, pairing.telecom, place + step, resistivityFactor}.densityPerVolt();
        };
        density.add(place, voltage.at(place) * std::max(perVolt(-besideCut), perVolt(besideCut)));
    }
    return density;
}

void addFindings(const Pairing& pairing, SteadyField& field, SteadyValue value, const ElectricInduction& electric,
                 const Conditions& conditions, std::vector<Finding>& findings) {
    if (conditions.listener)
        reportCellEmfs(*conditions.listener, pairing, Effect::LoadEmf, value.cellEmfs, 1);
    Finding emf{.effect = Effect::LoadEmf, .value = value.emf};
    Finding voltage{.effect = Effect::LoadVoltage, .value = value.voltage.peak()};
    if (conditions.detail >= Detail::Paths) {
        field.describe(pairing, value.ofEmf, emf);
        field.describe(pairing, value.ofVoltage, voltage);
    }
    if (pairing.telecom.circuit == CircuitKind::Telegraph) {
        findings.push_back(emf);
        findings.back().effect = Effect::Telegraph;
        findings.back().value = 1e3 * std::hypot(value.emf / pairing.telecom.circuitImpedance, electric.wireCurrent);
    }
    if (emf.state == "forced" && value.inService > 0)
        emf.notes.push_back(message("With every substation in service: %1 V.", value.inService));
    const auto noteInService = [](Finding& finding, double inService) {
        if (finding.state == oneCircuitOut)
            finding.notes.push_back(
                message("With every circuit in service: %1 %2.", inService, nameOf(effectUnits, finding.effect)));
    };
    noteInService(emf, value.inService);
    findings.push_back(std::move(emf));
    const Curve inService{value.voltage.positions, std::move(value.voltagesInService)};

    if (pairing.telecom.hasBuriedPipe()) {
        Finding& density = findings.emplace_back(voltage);
        density.effect = Effect::CurrentDensity;
        density.profile = densityAlong(pairing, conditions.resistivityFactor, value.voltage);
        density.value = density.profile.peak();
        noteInService(density, densityAlong(pairing, conditions.resistivityFactor, inService).peak());
        if (const double volts = value.voltage.at(density.profile.peakPosition());
            conditions.detail == Detail::Curves && density.value > 0.0)
            density.terms = {{"voltage_v", volts}, {"rho", densityFactor * volts / *density.value}};
    }
    noteInService(voltage, inService.peak());
    voltage.profile = std::move(value.voltage);
    findings.push_back(std::move(voltage));
}

} // namespace

void addLoadEffects(Encounter& encounter, const Conditions& conditions, const std::vector<ElectricByLine>& electric,
                    std::vector<Calculation>& circuits) {
    std::vector<SteadyField::Load> loads;
    for (const Calculation& circuit : circuits) {
        const PowerLine& power = *encounter.layout.power[circuit.power];
        loads.push_back(
            {circuit.power, power.isThreePhase() ? power.residualCurrent() : power.loadCurrent, power.loadCurrent});
    }
    SteadyField field(
        encounter,
        {.frequency = encounter.frequency,
         .resistivityFactor = conditions.resistivityFactor,
         .phase = FaultedPhase::everyPhase,
         .trainsExponent = 1,
         .isSteady = true,
         .isFarSide = conditions.isFarSide},
        std::move(loads),
        {.isFault = false, .paths = conditions.detail >= Detail::Paths, .fields = conditions.listener != nullptr},
        conditions);
    for (std::size_t k = 0; k < circuits.size(); ++k) {
        std::vector<SteadyValue> values = field.valuesOf(k);
        for (std::size_t line = 0; line < values.size(); ++line)
            addFindings({encounter, circuits[k].power, line}, field, std::move(values[line]), electric[k][line],
                        conditions, circuits[k].byLine[line].findings);
        conditions.progress.advance(static_cast<double>(k + 1) / static_cast<double>(circuits.size()));
    }
}

} // namespace earthreturn
