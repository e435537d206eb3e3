#include "core/protection/trial.h"

#include "core/assessment/combined.h"
#include "core/assessment/judgement.h"

namespace earthreturn {
namespace {

bool anyFails(const std::vector<Finding>& findings) {
    return std::any_of(findings.begin(), findings.end(),
                       [](const Finding& own) { return own.verdict == Verdict::Fail; });
}

} // namespace

Trial::Trial(const Study& study, const Assessment& assessment, std::size_t telecom, Progress progress)
    : m_study(study), m_telecom(telecom), m_progress(std::move(progress)) {
    for (const PairResult& pair : assessment.pairs)
        if (pair.telecom == telecom && study.power[pair.power].notAssessed.empty())
            m_pairs.push_back({&pair});
    std::stable_sort(m_pairs.begin(), m_pairs.end(), [](const Exposed& a, const Exposed& b) {
        return a.result->standing().ratio > b.result->standing().ratio;
    });
}

bool Trial::involves(std::size_t power) const {
    return std::any_of(m_pairs.begin(), m_pairs.end(), [&](const Exposed& own) { return own.result->power == power; });
}

bool Trial::passes(const Measures& measures, unsigned bearing) {
    return !anyFails(evaluate(measures, bearing, true));
}

std::vector<Finding> Trial::findings(const Measures& measures, unsigned bearing) {
    return evaluate(measures, bearing, false);
}

std::vector<Finding> Trial::evaluate(const Measures& measures, unsigned bearing, bool stopsAtFailure) {
    const TelecomLine telecom = protectedTelecom(m_study, m_telecom, measures);
    if (telecom.kind == TelecomKind::MetalFree)
        return {};
    const std::vector<Section> none;
    std::vector<std::vector<Finding>> byPair(m_pairs.size());
    std::vector<Contribution> contributions;
    for (auto pair = m_pairs.begin(); pair != m_pairs.end(); ++pair) {
        m_progress.check();
        const PairResult& result = *pair->result;
        const PowerLine power = protectedPower(m_study, result.power, measures);
        if (!pair->exposure)
            pair->exposure.emplace(m_study, power, telecom, result.closest,
                                   findApproach(m_study, power, telecom, result.closest).pieces);
        const Exposure& exposure = *pair->exposure;
        const double passes = (bearing & OnFault) != 0 ? 1 + static_cast<double>(telecom.arresters.size()) : 1;
        m_work += 500 + passes * static_cast<double>(((bearing & OnMagnetic) != 0 ? exposure.powerCuts.size() : 5) *
                                                     (exposure.telecomCuts.size() + 2 * telecom.isolators.size()));
        std::vector<Finding>& own = byPair[contributions.size()];
        own = judgePair({m_study, power, telecom, exposure, 1, true},
                        m_study.settings.method == Method::Handbook ? result.sections : none, bearing)
                  .findings;
        if (stopsAtFailure && anyFails(own)) {
            std::rotate(m_pairs.begin(), pair, pair + 1);
            return own;
        }
        contributions.push_back({power.frequency, &own});
    }
    std::vector<Finding> all = combine(contributions);
    for (std::vector<Finding>& own : byPair)
        std::move(own.begin(), own.end(), std::back_inserter(all));
    return all;
}

} // namespace earthreturn
