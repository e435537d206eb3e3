#include "core/protection/corrections.h"

namespace earthreturn {
namespace {

constexpr double boldestCorrection = 0.5;

/// What a plan that fails by `ratio` is tightened by. It overshoots more each time, so that the search ends even where
/// the excess comes from another line.
double tightening(double ratio, int failures) {
    return std::pow(ratio, 1 + 0.3 * failures) * (1.005 + 0.006 * failures * failures);
}

} // namespace

Corrections::Corrections(const Burden& burden, double target) : m_burden(burden), m_target(target) {
    demands.corrections.fill(std::vector(burden.places.size(), 1 / target));
    m_least.fill(std::vector<double>(burden.places.size()));
}

double Corrections::correctionOf(const Length& length) const {
    const auto steps = std::span(demands.corrections[static_cast<std::size_t>(length.remedy.cure)])
                           .subspan(length.from + 1, length.to - length.from);
    return *std::max_element(steps.begin(), steps.end());
}

std::vector<double> Corrections::ratiosIn(const Proposal& proposal, const Trial::Outcome& outcome) const {
    constexpr double transformerReach = 1.2; // m; nearer to it, a profile has the other side in it
    const std::vector<Length>& lengths = proposal.lengths;
    const auto isMetal = [&](std::size_t k) { return k < lengths.size() && lengths[k].remedy.cure != Cure::MetalFree; };
    const std::vector<const Finding*> findings = outcome.findings();
    std::vector<double> ratios(lengths.size());
    std::vector<double> estimates(lengths.size());
    for (std::size_t k = 0; k < lengths.size(); ++k) {
        if (!isMetal(k))
            continue;
        estimates[k] = lengths[k].estimate * correctionOf(lengths[k]);
        const double from = m_burden.places[lengths[k].from] + (isMetal(k - 1) ? transformerReach : 0);
        const double to = m_burden.places[lengths[k].to] - (isMetal(k + 1) ? transformerReach : 0);
        for (const Finding* finding : findings)
            if (finding->ratio > ratios[k] && !finding->profile.empty())
                ratios[k] = std::max(ratios[k], finding->profile.peakBetween(from, to) / *finding->allowed);
    }
    // What no profile shows, such as an EMF between earthed ends, is put down to the lengths by their estimates.
    const double worst = outcome.highest([](Effect own) { return own != Effect::Noise; });
    const double shown = *std::max_element(ratios.begin(), ratios.end());
    const double likeliest = *std::max_element(estimates.begin(), estimates.end());
    for (std::size_t k = 0; k < ratios.size() && worst > shown; ++k)
        ratios[k] =
            shown > 0.95 * worst ? ratios[k] * worst / shown : std::max(ratios[k], worst * estimates[k] / likeliest);
    return ratios;
}

void Corrections::learnDanger(const Proposal& proposal, const Trial::Outcome& outcome) {
    const std::vector<double> ratios = ratiosIn(proposal, outcome);
    bool fails = false;
    for (std::size_t k = 0; k < ratios.size(); ++k) {
        const Length& length = proposal.lengths[k];
        const double ratio = ratios[k] / m_target;
        if (length.remedy.cure == Cure::MetalFree || (ratio <= 1 && length.estimate < 0.4))
            continue;
        fails = fails || ratio > 1;
        const auto cure = static_cast<std::size_t>(length.remedy.cure);
        std::vector<double>& corrections = demands.corrections[cure];
        std::vector<double>& least = m_least[cure];
        const double correction =
            std::max(boldestCorrection, (ratio > 1 ? tightening(ratio, m_dangerFailures) : ratio) / length.estimate);
        for (std::size_t step = 1; step < corrections.size(); ++step) {
            if (step > length.from && step <= length.to) {
                least[step] = std::max(least[step], ratio > 1 ? correction : boldestCorrection);
                corrections[step] = std::max(least[step], correction);
            } else if (least[step] == 0 && length.remedy.cure != Cure::None) { // a closed form is out alike everywhere
                corrections[step] = std::clamp(correction, 0.8, 1.5);
            }
        }
    }
    m_dangerFailures += fails ? 1 : 0;
}

void Corrections::learnNoise(const Proposal& proposal, double ratio) {
    if (ratio > 1)
        m_mostNoise = std::min(m_mostNoise, 0.97 * proposal.noise / tightening(ratio, m_noiseFailures++));
    if (ratio > 1 || (demands.noise < infinity && proposal.noise > 0))
        demands.noise = std::min(m_mostNoise, 0.97 * proposal.noise / ratio);
}

} // namespace earthreturn
