#include "core/assessment/relevance.h"

#include "core/catalogue/noise_weights.h"
#include "core/effects/steady_effects.h"

namespace earthreturn {
namespace {

/// For real heights, harmonics and screens that raise the far field a little.
constexpr double margin = 1.3;
constexpr double farthest = 2e6; // m

} // namespace

Relevance::Relevance(const Study& study, const PowerLine& power, std::span<const TelecomLine> telecom)
    : m_study(study), m_power(power) {
    const auto negligible = [&](Effect effect) {
        return negligibleShare * study.limits.allowed(effect, power.clearingTime).value_or(infinity);
    };
    m_faultLimit = std::min(negligible(Effect::FaultEmf), negligible(Effect::FaultVoltage));
    const double load = power.loadCurrent * (power.isThreePhase() ? power.residual : 1) + 1e-9;
    m_loadCoupling = std::min(negligible(Effect::LoadEmf), negligible(Effect::LoadVoltage)) / load;
    m_telegraphCoupling = negligible(Effect::Telegraph) / 1e3 / load;
    double disturbing = 1e-18; // A²
    for (const PowerLine::Disturbance& source : power.disturbances)
        disturbing += square(psophometricWeight(source.frequency) * source.earthReturn);
    m_noiseCoupling = negligible(Effect::Noise) / 1e3 / std::sqrt(disturbing);

    // Kilometres away, the kernel hardly depends on the wires' heights. Each soil's own is an upper bound for it.
    double resistivity = 0;
    for (std::size_t soil = 0; soil < study.soil.soils.size(); ++soil) {
        for (const double frequency : {power.frequency, 800.0})
            m_kernels.push_back(&study.kernels->element({soil, 1, frequency}, 30, 10));
        resistivity = std::max(resistivity, study.kernels->electrode(soil).boundBeyond(stripReach));
    }
    const double intoSoil = power.faultCurrent * (power.faultCurve.empty() ? 1 : 2);
    m_potentialReach = resistivity * intoSoil / (2 * pi * negligible(Effect::EarthPotential));

    double longest = 0;
    double coupling = infinity;
    for (const TelecomLine& line : telecom) {
        longest = std::max(longest, line.route.length());
        if (line.circuit != CircuitKind::Pair || line.testVoltage || line.balance < 46 || coupling == infinity)
            coupling = std::min(coupling, negligibleCoupling(line));
    }
    coupling = std::min(coupling, m_noiseCoupling * 199); // any pair balanced to 46 dB or better
    m_reach = std::max(stripReach, study.settings.sections.maxSeparation);
    while (m_reach < farthest &&
           (m_reach < m_potentialReach || kernelBound(m_reach) * power.route.length() * longest > coupling))
        m_reach *= 1.2;
}

double Relevance::negligibleCoupling(const TelecomLine& telecom) const {
    const double fault = std::min(m_faultLimit, negligibleShare * 0.6 * telecom.testVoltage.value_or(infinity));
    return std::min(
        {fault / m_power.faultCurrent, m_loadCoupling, m_noiseCoupling / sensitivityOf(telecom),
         telecom.circuit == CircuitKind::Telegraph ? m_telegraphCoupling * telecom.circuitImpedance : infinity});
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

bool Relevance::mayMatter(const TelecomLine& telecom, double distance) const {
    if (telecom.kind == TelecomKind::MetalFree)
        return false;
    if (distance <= std::max(stripReach, m_potentialReach))
        return true;
    const double enough = negligibleCoupling(telecom);
    return kernelBound(distance) * m_power.route.length() * telecom.route.length() > enough &&
           couplingBound(m_power.route.whole(), telecom.route, telecom.route.whole(), enough) > enough;
}

} // namespace earthreturn
