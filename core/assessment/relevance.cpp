#include "core/assessment/relevance.h"

#include "core/catalogue/noise_weights.h"
#include "core/effects/noise.h"
#include "core/victims/leakage.h"

namespace earthreturn {
namespace {

/// For real heights, harmonics and screens that raise the far field a little.
constexpr double margin = 1.3;
constexpr double farthestReach = 2e6; // m
constexpr double usualPath = 20e3;    // m of power line that lie about equally far from a distant telecom line

} // namespace

double pathShareOf(const Network& network, std::size_t line, double length, double longest) {
    return std::min(1.0, length / std::min(longest, network.groups()[network.groupOf(line)].length));
}

Relevance::Relevance(const Layout& layout, std::size_t line, WorstCurrent worst, double leastShare)
    : m_study(layout.study), m_power(*layout.power[line]), m_leastShare(leastShare), m_current(worst.current),
      m_share(pathShareOf(*layout.powerNetwork, line, m_power.route.length(), usualPath)) {
    const Study& study = m_study;
    const PowerLine& power = m_power;
    const auto negligible = [&](Effect effect) {
        return m_leastShare * study.limits.allowed(effect, worst.clearingTime).value_or(infinity);
    };
    double trains = 1;
    double intoSoil = 0;
    for (const PowerStretch& stretch : power.stretches) {
        trains = std::max(trains, stretch.trains);
        intoSoil = std::max(intoSoil, stretch.faultCurrent * (power.faultCurve.empty() ? 1 : 2));
    }
    m_faultLimit =
        std::min({negligible(Effect::FaultEmf), negligible(Effect::FaultVoltage), negligible(Effect::TotalVoltage)});
    m_pipeFaultLimit = m_leastShare * study.limits.leastOnPipes(worst.clearingTime);
    m_load = (power.isThreePhase() ? power.residualCurrent() : power.loadCurrent * trains) + 1e-9;
    m_loadCoupling = std::min(negligible(Effect::LoadEmf), negligible(Effect::LoadVoltage)) / m_load;
    m_telegraphCoupling = negligible(Effect::Telegraph) / 1e3 / m_load;
    double disturbing = 1e-18; // A²
    for (const PowerLine::Disturbance& source : power.disturbances)
        disturbing += square(psophometricWeight(source.frequency) * source.earthReturn);
    m_noiseCoupling = negligible(Effect::Noise) / 1e3 / std::sqrt(trains * disturbing);

    // Kilometres away, the kernel hardly depends on the wires' heights. Each soil's own is an upper bound for it.
    double resistivity = 0;
    for (std::size_t soil = 0; soil < study.soil.soils.size(); ++soil) {
        for (const double frequency : {power.frequency, 800.0})
            m_kernels.push_back(&study.kernels->element({soil, 1, frequency}, 30, 10));
        resistivity = std::max(resistivity, study.kernels->electrode(soil).boundBeyond(stripReach));
    }
    m_potentialReach =
        resistivity * intoSoil /
        (2 * pi * std::min({negligible(Effect::EarthPotential), negligible(Effect::TotalVoltage), m_pipeFaultLimit}));
}

double Relevance::reach(const std::vector<const TelecomLine*>& telecom, double longest) const {
    double coupling = infinity;
    for (const TelecomLine* line : telecom)
        if (line->isMetalwork() || line->circuit != CircuitKind::Pair || line->testVoltage || line->balance < 46 ||
            coupling == infinity)
            coupling = std::min(coupling, negligibleCoupling(*line));
    coupling = std::min(coupling, m_share * m_noiseCoupling * 199); // any pair balanced to 46 dB or better
    double distance = std::max(stripReach, m_study.settings.sections.maxSeparation);
    while (distance < farthestReach &&
           (distance < m_potentialReach || kernelBound(distance) * m_power.route.length() * longest > coupling))
        distance *= 1.2;
    return distance;
}

double Relevance::negligibleCoupling(const TelecomLine& telecom) const {
    if (telecom.isMetalwork()) {
        const auto steady = [&](Effect effect) {
            return m_study.limitsOn(telecom).allowed(effect, 0).value_or(infinity);
        };
        const double volts =
            std::min(steady(Effect::LoadVoltage),
                     steady(Effect::CurrentDensity) / (highestDensityPerVolt(m_study, telecom) + 1e-12));
        return m_share * std::min(negligibleInFaults(telecom), m_leastShare * volts / m_load);
    }
    return m_share *
           std::min(
               {negligibleInFaults(telecom), m_loadCoupling, m_noiseCoupling / sensitivityOf(telecom),
                telecom.circuit == CircuitKind::Telegraph ? m_telegraphCoupling * telecom.circuitImpedance : infinity});
}

double Relevance::negligibleInFaults(const TelecomLine& telecom) const {
    return std::min(m_faultLimit, telecom.isPipeline() ? m_pipeFaultLimit
                                                       : m_leastShare * 0.6 * telecom.testVoltage.value_or(infinity)) /
           m_current;
}

double Relevance::kernelBound(double distance) const {
    double bound = 0;
    for (const KernelTable* kernel : m_kernels)
        bound = std::max(bound, kernel->boundBeyond(distance));
    return margin * bound;
}

double Relevance::couplingBound(const Run& onPower, const Route& telecom, const Run& onTelecom, double enough) const {
    const double gap = gapBetween(onPower, onTelecom) * m_study.plane.groundScale(onPower.middle());
    const double coarse = kernelBound(gap) * onPower.length() * onTelecom.length();
    const bool splitsPower = onPower.length() > onTelecom.length();
    if (coarse < enough / 16 || (splitsPower ? onPower : onTelecom).length() < std::max(gap / 3, 500.0))
        return coarse;
    double sum = 0;
    for (const Run& part : splitsPower ? m_power.route.split(onPower) : telecom.split(onTelecom))
        if (sum <= enough)
            sum += splitsPower ? couplingBound(part, telecom, onTelecom, enough)
                               : couplingBound(onPower, telecom, part, enough);
    return sum;
}

bool Relevance::mayMatter(const TelecomLine& telecom, double distance, double share) const {
    if (telecom.isMetalFree())
        return false;
    if (distance <= std::max(stripReach, m_potentialReach))
        return true;
    const double enough = share * negligibleCoupling(telecom);
    return kernelBound(distance) * m_power.route.length() * telecom.route.length() > enough &&
           couplingBound(m_power.route.whole(), telecom.route, telecom.route.whole(), enough) > enough;
}

} // namespace earthreturn
