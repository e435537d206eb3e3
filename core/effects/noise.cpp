#include "core/effects/noise.h"

#include "core/catalogue/noise_weights.h"
#include "core/effects/steady_field.h"
#include "core/sources/balanced_field.h"

namespace earthreturn {
namespace {

constexpr double circuitImpedance = 600;   // Ω, of a telephone circuit
constexpr double referenceNoise = 24.5e-6; // V: 1 pW in 600 Ω, or 0 dBrn
constexpr double trainsExponent = 0.5;     // trains are independent sources

/// The EMF in the loop of an open-wire pair, from the field's gradient, on the circuit in reach where it is highest.
double directEmf(const Encounter& encounter, std::size_t power, double resistivityFactor,
                 const PowerLine::Disturbance& source) {
    double highest = 0;
    for (const Induction* induction : encounter.inductions) {
        const Exposed* exposed = induction->find(power);
        if (!exposed || exposed->exposure.closest.distance > loopReach)
            continue;
        const Pair pair = induction->pairOf(*exposed, resistivityFactor);
        if (!pair.telecom.has(TelecomKind::OpenWire))
            continue;
        const auto inReach = [&](double chainage) {
            return encounter.reach.contains({induction->telecom(), chainage});
        };
        double balanced = 0;
        for (const std::optional<int> circuitOut : pair.power.circuitsOut())
            if (source.balanced > 0)
                balanced =
                    std::max(balanced, loopEmf(pair, balancedField(pair, source.frequency, circuitOut), inReach));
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

/// Adds up the harmonics of one circuit in one line.
class NoiseSum {
public:
    void add(const Pairing& pairing, const PowerLine::Disturbance& source, SteadyField& field, const SteadyValue& along,
             double direct, const ElectricInduction& electric, const Conditions& conditions) {
        const double sensitivity = sensitivityOf(pairing.telecom);
        const bool isPair = pairing.telecom.circuit == CircuitKind::Pair;
        direct = isPair ? direct : 0;
        // A capacitive current grows with frequency, and makes an EMF of itself times the circuit's impedance.
        const double perAmpere = source.voltageShare * source.frequency / pairing.power.frequency * circuitImpedance;
        const double electrical =
            isPair ? std::hypot(sensitivity * source.voltageShare * electric.voltage, perAmpere * electric.loopCurrent)
                   : perAmpere * electric.wireCurrent;
        const double squared = square(sensitivity * along.emf) + square(direct) + square(electrical);
        const double weight = psophometricWeight(source.frequency);
        if (conditions.listener)
            reportCellEmfs(*conditions.listener, pairing, Effect::Noise, along.cellEmfs, 1e3 * sensitivity * weight);
        m_psophometric += square(weight) * squared;
        m_cMessage += square(cMessageWeight(source.frequency)) * squared;
        if (square(weight) * squared > m_loudest && conditions.detail >= Detail::Paths) {
            m_loudest = square(weight) * squared;
            field.describe(pairing, along.ofEmf, m_noise);
            if (conditions.detail == Detail::Curves)
                m_noise.terms = {{"freq_hz", source.frequency},     {"earth_a", source.earthReturn},
                                 {"phase_a", source.balanced},      {"along_mv", 1e3 * along.emf},
                                 {"sensitivity", sensitivity},      {"direct_mv", 1e3 * direct},
                                 {"electric_mv", 1e3 * electrical}, {"weight", weight}};
        }
        m_cellNoise.resize(conditions.detail == Detail::Curves ? along.cellEmfs.size() : 0);
        for (std::size_t cell = 0; cell < m_cellNoise.size(); ++cell)
            m_cellNoise[cell] = std::hypot(m_cellNoise[cell], 1e3 * sensitivity * weight * along.cellEmfs[cell]);
    }

    [[nodiscard]] Finding finding(const Pairing& pairing, const ElectricInduction& electric) {
        if (pairing.power.system != System::Railway && m_noise.state != oneCircuitOut)
            m_noise.state = electric.state;
        m_noise.value = 1e3 * std::sqrt(m_psophometric);
        m_noise.pickUp = pickUpOf(pairing.strand(), m_cellNoise);
        if (!m_noise.terms.empty())
            m_noise.terms.push_back({"others_mv", 1e3 * std::sqrt(std::max(0.0, m_psophometric - m_loudest))});
        if (m_cMessage > 0) // the terminals get half the EMF
            m_noise.dbrnc = 20 * std::log10(std::sqrt(m_cMessage) / 2 / referenceNoise);
        return std::move(m_noise);
    }

private:
    Finding m_noise{.effect = Effect::Noise};
    double m_psophometric = 0;       // V²
    double m_cMessage = 0;           // V²
    double m_loudest = -1;           // V², of the one frequency that gives the path
    std::vector<double> m_cellNoise; // mV
};

} // namespace

double sensitivityOf(const TelecomLine& line) {
    return line.circuit == CircuitKind::Pair ? std::pow(10, -line.balance / 20) : 1;
}

void addNoise(Encounter& encounter, const Conditions& conditions, const std::vector<ElectricByLine>& electric,
              std::vector<Calculation>& circuits) {
    std::map<double, std::vector<std::pair<std::size_t, const PowerLine::Disturbance*>>>
        byFrequency; // each with its circuit's position
    for (std::size_t k = 0; k < circuits.size(); ++k)
        for (const PowerLine::Disturbance& source : encounter.layout.power[circuits[k].power]->disturbances)
            byFrequency[source.frequency].emplace_back(k, &source);

    const std::size_t lineCount = encounter.reach.assessed.size();
    std::vector<NoiseSum> sums(circuits.size() * lineCount);
    const PlantReader::Wanted wanted{.isFault = false,
                                     .voltages = false,
                                     .addsAcrossTransformers = true,
                                     .paths = conditions.detail >= Detail::Paths,
                                     .fields = conditions.listener || conditions.detail == Detail::Curves};
    for (double done = 0; const auto& [frequency, sources] : byFrequency) {
        std::vector<SteadyField::Load> loads;
        for (const auto& [circuit, source] : sources)
            loads.push_back({circuits[circuit].power, source->earthReturn, source->balanced});
        SteadyField field(encounter,
                          {.frequency = frequency,
                           .resistivityFactor = conditions.resistivityFactor,
                           .phase = FaultedPhase::everyPhase,
                           .trainsExponent = trainsExponent,
                           .isFarSide = conditions.isFarSide},
                          std::move(loads), wanted, conditions);
        for (std::size_t k = 0; k < sources.size(); ++k) {
            const auto [circuit, source] = sources[k];
            const std::vector<SteadyValue> values = field.valuesOf(k);
            const double direct = directEmf(encounter, circuits[circuit].power, conditions.resistivityFactor, *source);
            for (std::size_t line = 0; line < lineCount; ++line)
                sums[circuit * lineCount + line].add({encounter, circuits[circuit].power, line}, *source, field,
                                                     values[line], direct, electric[circuit][line], conditions);
        }
        conditions.progress.advance(++done / static_cast<double>(byFrequency.size()));
    }
    for (std::size_t k = 0; k < circuits.size(); ++k)
        for (std::size_t line = 0; line < lineCount; ++line)
            circuits[k].byLine[line].findings.push_back(
                sums[k * lineCount + line].finding({encounter, circuits[k].power, line}, electric[k][line]));
}

} // namespace earthreturn
