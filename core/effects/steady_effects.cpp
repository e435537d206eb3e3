#include "core/effects/steady_effects.h"

#include "core/catalogue/noise_weights.h"
#include "core/sources/balanced_field.h"
#include "core/sources/feeds.h"
#include "core/victims/victim.h"

namespace earthreturn {
namespace {

constexpr double circuitImpedance = 600;   // Ω, of a telephone circuit
constexpr double referenceNoise = 24.5e-6; // V: 1 pW in 600 Ω, or 0 dBrn

using Sequences = std::vector<std::vector<CarryingWire>>;

/// The phase between the balanced and the earth-return part is unknown, so they add in full, in either sequence.
SteadyCases withBalanced(const SteadyCases& earthReturn, const Pair& pair, const Sequences& sequences, double frequency,
                         double current) {
    if (sequences.empty())
        return earthReturn;
    const Index count = earthReturn.emfs.cols();
    SteadyCases cases{earthReturn.emfs.replicate(1, std::ssize(sequences)), {}};
    for (const std::vector<CarryingWire>& wires : sequences) {
        const ComplexMatrix balanced = current * balancedEmf(pair, wires, frequency);
        for (Index k = 0; k < count; ++k) {
            cases.emfs.col(std::ssize(cases.states)) += alignedWith(earthReturn.emfs.col(k).sum(), balanced);
            cases.states.push_back(earthReturn.states[k]);
        }
    }
    return cases;
}

Index highestOf(const std::vector<double>& values) {
    return std::max_element(values.begin(), values.end()) - values.begin();
}

/// The EMF in the loop of an open-wire pair, from the field's gradient.
double directEmf(const Pair& pair, const Sequences& sequences, const PowerLine::Disturbance& source) {
    if (pair.telecom.kind != TelecomKind::OpenWire || pair.telecom.circuit != CircuitKind::Pair)
        return 0;
    double balanced = 0;
    for (const std::vector<CarryingWire>& wires : sequences)
        balanced = std::max(balanced, loopEmf(pair, wires, source.frequency));
    // No credit for computed screens, whose own gradient may add or subtract this close.
    const double earthReturn =
        loopEmf(pair, {{{0, pair.power.height}, pair.power.screen.value_or(1)}}, source.frequency);
    return pair.telecom.screen.value_or(1) * (source.balanced * balanced + source.earthReturn * earthReturn);
}

} // namespace

double sensitivityOf(const TelecomLine& line) {
    return line.circuit == CircuitKind::Pair ? std::pow(10, -line.balance / 20) : 1;
}

void addLoadEffects(const Pair& pair, const RunningCoupling& coupling, const ElectricInduction& electric,
                    std::vector<Finding>& findings) {
    const PowerLine& power = pair.power;
    const SteadyCases cases =
        withBalanced(steadyCases(power, coupling, power.loadCurrent * (power.isThreePhase() ? power.residual : 1)),
                     pair, balancedCurrents(pair, power.frequency), power.frequency, power.loadCurrent);
    const Victim victim(pair, power.frequency, cases.emfs);
    const std::vector<double> emfs = victim.emfs();
    const Index worst = highestOf(emfs);
    Finding& emf =
        findings.emplace_back(Finding{.effect = Effect::LoadEmf, .value = emfs[worst], .state = cases.states[worst]});
    const auto normalCases = std::count(cases.states.begin(), cases.states.end(), std::string_view("normal"));
    if (emf.state == "forced")
        emf.notes.push_back(message("With every substation in service: %1 V.",
                                    *std::max_element(emfs.begin(), emfs.begin() + normalCases)));

    const Victim::Voltages voltages = victim.voltages(false);
    findings.push_back({.effect = Effect::LoadVoltage,
                        .value = voltages.toEarth.peak(),
                        .state = cases.states[voltages.worstCase],
                        .profile = voltages.toEarth});
    if (pair.telecom.circuit == CircuitKind::Telegraph)
        findings.push_back(
            {.effect = Effect::Telegraph,
             .value = 1e3 * std::hypot(emfs[worst] / pair.telecom.circuitImpedance, electric.wireCurrent),
             .state = cases.states[worst]});
}

void addElectricEffects(const Pair& pair, const ElectricInduction& electric, std::vector<Finding>& findings) {
    Finding finding{.effect = Effect::BodyCurrent,
                    .value = 1e3 * electric.bodyCurrent,
                    .inducedVoltage = electric.voltage,
                    .state = electric.state};
    if (electric.screened)
        finding.notes.emplace_back("A sheath or the soil screens the electric field.");
    findings.push_back(finding);
    if (!electric.screened &&
        (pair.power.system != System::Earthed || pair.study.limits.allowed(Effect::AcousticShock, 0))) {
        finding.effect = Effect::AcousticShock;
        finding.value = 1e3 * electric.energy;
        findings.push_back(finding);
    }
}

void addNoise(const Pair& pair, const ElectricInduction& electric, std::vector<Finding>& findings) {
    const double sensitivity = sensitivityOf(pair.telecom);
    const bool isPair = pair.telecom.circuit == CircuitKind::Pair;
    Finding noise{.effect = Effect::Noise, .state = electric.state};
    double psophometric = 0; // V²
    double cMessage = 0;
    for (const PowerLine::Disturbance& source : pair.power.disturbances) {
        const Sequences sequences = source.balanced > 0 ? balancedCurrents(pair, source.frequency) : Sequences();
        const SteadyCases cases =
            withBalanced(steadyCases(pair.power, steadyCoupling(pair, source.frequency), source.earthReturn), pair,
                         sequences, source.frequency, source.balanced);
        const Victim victim(pair, source.frequency, cases.emfs);
        const std::vector<double> emfs = victim.summedEmfs();
        const Index worst = highestOf(emfs);
        if (pair.power.system == System::Railway)
            noise.state = cases.states[worst];
        // A capacitive current grows with frequency, and makes an EMF of itself times the circuit's impedance.
        const double perAmpere = source.voltageShare * source.frequency / pair.power.frequency * circuitImpedance;
        const double squared = square(sensitivity * emfs[worst]) + square(directEmf(pair, sequences, source)) +
                               (isPair ? square(sensitivity * source.voltageShare * electric.voltage) +
                                             square(perAmpere * electric.loopCurrent)
                                       : square(perAmpere * electric.wireCurrent));
        const double weight = psophometricWeight(source.frequency);
        psophometric += square(weight) * squared;
        cMessage += square(cMessageWeight(source.frequency)) * squared;

        const Curve pickUp = pair.valuesOnly ? Curve() : victim.pickUp(worst);
        noise.pickUp.positions = pickUp.positions;
        noise.pickUp.values.resize(pickUp.values.size());
        for (std::size_t k = 0; k < pickUp.values.size(); ++k)
            noise.pickUp.values[k] =
                std::sqrt(square(noise.pickUp.values[k]) + square(1e3 * sensitivity * weight * pickUp.values[k]));
    }
    noise.value = 1e3 * std::sqrt(psophometric);
    if (cMessage > 0) // the terminals get half the EMF
        noise.dbrnc = 20 * std::log10(std::sqrt(cMessage) / 2 / referenceNoise);
    findings.push_back(std::move(noise));
}

} // namespace earthreturn
