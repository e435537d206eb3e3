#include "processing/results/caveats.h"

#include "core/assessment/reaches.h"

#include <set>

namespace earthreturn {

std::vector<std::string> doubtWarningsOf(const Study& study) {
    constexpr std::size_t mostShown = 20;
    std::vector<std::string> warnings = doubtsIn(study);
    if (const std::size_t count = warnings.size(); count > mostShown) {
        warnings.resize(mostShown);
        warnings.push_back(
            message("%1 more inputs are as doubtful. The notes of the findings name them.", count - mostShown));
    }
    return warnings;
}

std::string omissionWarningOf(const Study& study) {
    std::vector<std::string> reasons;
    for (const Omission& omission : study.omissions)
        if (!omission.harmless || omission.isRemote || omission.isOutOfService)
            reasons.push_back(omission.reason);
    return listOfFaults(reasons);
}

std::vector<std::string> unjudgedEffectsOf(const Standing& standing) {
    std::vector<std::string> names;
    for (std::size_t k = 0; k < effectNames.size(); ++k)
        if (standing.unjudged[k])
            names.emplace_back(effectNames[k]);
    return names;
}

std::vector<std::string> assessmentCaveatsOf(const Study& study, const Assessment& assessment) {
    std::vector<std::string> caveats;
    if (const std::vector<std::string> names = unjudgedEffectsOf(assessment.standing()); !names.empty())
        caveats.push_back(message(
            "Not judged, since the limits have no row for them: %1. The verdict says nothing about these effects.",
            joined(names, ", ")));
    const auto borrowsLimit = [&](const PairResult& pair) {
        return study.telecom[pair.telecom].isMetalwork() && study.limits.lendsToPipes(Effect::FaultVoltage);
    };
    if (std::any_of(assessment.pairs.begin(), assessment.pairs.end(), borrowsLimit))
        caveats.push_back(
            message("No limit is chosen for the touch voltage on pipelines and fences in a fault. It passes "
                    "under the curve of EN 50522, and fails over the limit for telecom lines."));
    std::set<std::size_t> lines;
    for (const PairResult& pair : assessment.pairs)
        if (pair.pathCutShort)
            lines.insert(pair.telecom);
    if (!lines.empty())
        caveats.push_back(message("Telecom lines whose metal runs on beyond the %1 km that were followed: %2. They "
                                  "pass only if they do so on paths "
                                  "of up to %3 km. Give the exchanges, at which the paths end.",
                                  study.settings.longestPath / 1e3, lines.size(),
                                  furthestPathFactorOf(study) * study.settings.longestPath / 1e3));
    return caveats;
}

} // namespace earthreturn
