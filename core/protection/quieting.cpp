#include "core/protection/quieting.h"

#include "core/effects/noise.h"

#include <utility>

namespace earthreturn {
namespace {

constexpr std::array betterBalances{46.0, 52.0, 56.0, 60.0, 66.0, 70.0, 76.0}; // dB
constexpr double bestOpenWireBalance = 70;                                     // dB, typical
constexpr std::array closerSpacings{800.0, 400.0, 200.0, 100.0, 50.0};         // m

} // namespace

Quieting::Quieting(const Means& means, const LineService& service)
    : m_means(means), m_service(service),
      m_addsWire(means.telecom().circuit != CircuitKind::Pair && means.costs.allows(MeasureKind::MetallicPair)),
      m_balances{means.telecom().balance}, m_spacings{means.telecom().untransposed} {
    const TelecomLine& line = means.telecom();
    if (line.circuit != CircuitKind::Pair && !m_addsWire)
        return;
    const bool isOpen = line.has(TelecomKind::OpenWire);
    for (const double balance : betterBalances)
        if (means.costs.allows(MeasureKind::Balance) && balance > line.balance &&
            (!isOpen || balance <= bestOpenWireBalance))
            m_balances.push_back(balance);
    for (const double spacing : closerSpacings)
        if (means.costs.allows(MeasureKind::Transposition) && isOpen && spacing < line.untransposed)
            m_spacings.push_back(spacing);
    m_balance = m_balances.size() - 1;
}

Measures Quieting::measuresFor(std::size_t balance, std::size_t spacing) const {
    const double length = m_means.telecom().route.length();
    Measures measures;
    if (m_addsWire)
        measures.push_back({MeasureKind::MetallicPair, m_means.line, 0, length});
    if (balance > 0)
        measures.push_back({MeasureKind::Balance, m_means.line, 0, length, m_balances[balance]});
    if (spacing > 0)
        measures.push_back({MeasureKind::Transposition, m_means.line, 0, length, m_spacings[spacing]});
    return measures;
}

double Quieting::gain() const {
    return sensitivityOf(protectedTelecom(m_means.study, m_means.line, measures())) / sensitivityOf(m_means.telecom());
}

bool Quieting::tryTransposing(Trial& trial, const Measures& others, double ratio) {
    if (std::exchange(m_triedTransposing, true) || m_spacings.size() == 1 ||
        trial.outcome(others + measuresFor(m_balance, m_spacings.size() - 1), OnNoise).highest() > 0.9 * ratio)
        return false;
    m_spacing = m_spacings.size() - 1;
    while (m_spacing > 0 && !m_service.allowsTransposition(m_spacings[m_spacing], trial.progress))
        --m_spacing;
    return m_spacing > 0;
}

Measures Quieting::least(Trial& trial, const Measures& others, double& ratio, double target) const {
    std::size_t balance = m_balance;
    std::size_t spacing = m_spacing;
    const auto passes = [&](const Measures& own) {
        const double found = trial.outcome(others + own, OnNoise).highest();
        ratio = found <= target ? found : ratio;
        return found <= target;
    };
    while (spacing > 0 && passes(measuresFor(balance, spacing - 1)) &&
           (spacing == 1 || m_service.allowsTransposition(m_spacings[spacing - 1], trial.progress)))
        --spacing;
    // Noise rises with a worse balance in proportion at most, and by less only where a part of it is induced directly.
    const double lowest = m_balances[balance] + 20 * std::log10(ratio / target);
    for (; balance > 0 && m_balances[balance - 1] >= lowest; --balance)
        ratio *= std::pow(10, (m_balances[balance] - m_balances[balance - 1]) / 20);
    while (balance > 0 && spacing > 0 && passes(measuresFor(balance - 1, spacing)))
        --balance;
    return measuresFor(balance, spacing);
}

} // namespace earthreturn
