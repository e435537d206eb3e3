#include "core/effects/noise.h"

#include "core/catalogue/noise_weights.h"
#include "core/effects/steady_field.h"
#include "core/sources/balanced_field.h"
#include "core/victims/victim.h"

namespace earthreturn {
namespace {

constexpr double circuitImpedance = 600;   // Ω, of a telephone circuit
constexpr double referenceNoise = 24.5e-6; // V: 1 pW in 600 Ω, or 0 dBrn
constexpr double trainsExponent = 0.5;     // trains are independent sources

/// The EMF in the loop of an open-wire pair, from the field's gradient, on the circuit in reach where it is highest.
double directEmf(const Pairing& pairing, double resistivityFactor, const PowerLine::Disturbance& source) {
    double highest = 0;
    for (const Induction* induction : pairing.encounter.inductions) {
        const Exposed* exposed = induction->find(pairing.line);
        if (!exposed || exposed->exposure.closest.distance > loopReach || pairing.telecom.circuit != CircuitKind::Pair)
            continue;
        const Pair pair = induction->pairOf(*exposed, resistivityFactor);
        if (!pair.telecom.has(TelecomKind::OpenWire))
            continue;
        const auto inReach = [&](double chainage) {
            return pairing.plant.reach.contains({induction->telecom(), chainage});
        };
        const double balanced = source.balanced > 0 ? loopEmf(pair, balancedField(pair, source.frequency), inReach) : 0;
        // No credit for computed screens, whose own gradient may add or subtract this close.
        const WireField earthReturn(pair, source.frequency, [&](std::size_t index) {
            const PowerStretch& stretch = pair.power.stretches[index];
            return std::vector<CarryingWire>{
                {0, stretch.height, stretch.screen.value_or(1) * std::pow(stretch.trains, trainsExponent)}};
        });
        highest =
            std::max(highest, source.balanced * balanced + source.earthReturn * loopEmf(pair, earthReturn, inReach));
    }
    return highest;
}

} // namespace

double sensitivityOf(const TelecomLine& line) {
    return line.circuit == CircuitKind::Pair ? std::pow(10, -line.balance / 20) : 1;
}

void addNoise(const Pairing& pairing, const Conditions& conditions, const ElectricInduction& electric,
              std::vector<Finding>& findings) {
    const double sensitivity = sensitivityOf(pairing.telecom);
    const double factor = conditions.resistivityFactor;
    const bool isPair = pairing.telecom.circuit == CircuitKind::Pair;
    Finding noise{.effect = Effect::Noise};
    double psophometric = 0; // V²
    double cMessage = 0;
    double loudest = -1; // of one frequency, which gives the path
    for (const PowerLine::Disturbance& source : pairing.power.disturbances) {
        const SteadyField field(
            pairing, {.frequency = source.frequency, .resistivityFactor = factor, .trainsExponent = trainsExponent},
            source.earthReturn, source.balanced);
        const Victim victim(pairing.plant, source.frequency, factor, field.cases.fields());
        const PathEmfs emfs = victim.summedEmfs();
        const Index worst = emfs.worstCase();
        // A capacitive current grows with frequency, and makes an EMF of itself times the circuit's impedance.
        const double perAmpere = source.voltageShare * source.frequency / pairing.power.frequency * circuitImpedance;
        const double direct = directEmf(pairing, factor, source);
        const double electrical = isPair ? std::sqrt(square(sensitivity * source.voltageShare * electric.voltage) +
                                                     square(perAmpere * electric.loopCurrent))
                                         : perAmpere * electric.wireCurrent;
        const double squared = square(sensitivity * emfs.values[worst]) + square(direct) + square(electrical);
        const double weight = psophometricWeight(source.frequency);
        if (conditions.listener)
            conditions.listener->hear(pairing, Effect::Noise, victim.onWires(worst), 1e3 * sensitivity * weight);
        psophometric += square(weight) * squared;
        cMessage += square(cMessageWeight(source.frequency)) * squared;
        if (square(weight) * squared > loudest && conditions.detail >= Detail::Paths) {
            loudest = square(weight) * squared;
            field.describe(worst, emfs.courses[worst], noise);
            if (conditions.detail == Detail::Curves)
                noise.terms = {{"freq_hz", source.frequency},     {"earth_a", source.earthReturn},
                               {"phase_a", source.balanced},      {"along_mv", 1e3 * emfs.values[worst]},
                               {"sensitivity", sensitivity},      {"direct_mv", 1e3 * direct},
                               {"electric_mv", 1e3 * electrical}, {"weight", weight}};
        }

        Curve pickUp = conditions.detail < Detail::Curves ? Curve() : victim.pickUp(worst);
        noise.pickUp.positions = std::move(pickUp.positions);
        noise.pickUp.values.resize(pickUp.values.size());
        for (std::size_t k = 0; k < pickUp.values.size(); ++k)
            noise.pickUp.values[k] =
                std::sqrt(square(noise.pickUp.values[k]) + square(1e3 * sensitivity * weight * pickUp.values[k]));
    }
    if (pairing.power.system != System::Railway)
        noise.state = electric.state;
    noise.value = 1e3 * std::sqrt(psophometric);
    if (!noise.terms.empty())
        noise.terms.push_back({"others_mv", 1e3 * std::sqrt(std::max(0.0, psophometric - loudest))});
    if (cMessage > 0) // the terminals get half the EMF
        noise.dbrnc = 20 * std::log10(std::sqrt(cMessage) / 2 / referenceNoise);
    findings.push_back(std::move(noise));
}

} // namespace earthreturn
