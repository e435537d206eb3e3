#include "core/assessment/assessment.h"

#include "core/assessment/combined.h"
#include "core/assessment/relevance.h"
#include "core/geometry/geos.h"

namespace earthreturn {
namespace {

struct Candidate {
    std::size_t power;
    std::size_t telecom;
    Closest closest;
};

std::vector<Candidate> findCandidates(const Study& study, std::span<const PowerLine> power,
                                      std::span<const TelecomLine> telecom, Depth depth, const Progress& progress) {
    std::vector<Box> boxes;
    for (const TelecomLine& line : telecom)
        boxes.push_back(line.route.box());
    const BoxIndex index(boxes);
    const double listed = study.settings.sections.maxSeparation;
    std::vector<std::vector<Candidate>> byPower(power.size());
    parallelFor(power.size(), progress, [&](std::size_t k) {
        const Route& route = power[k].route;
        std::optional<Relevance> relevance;
        if (depth != Depth::Geometry && power[k].notAssessed.empty())
            relevance.emplace(study, power[k], telecom);
        const double reach = 1.05 * (relevance ? relevance->reach() : listed) / study.plane.groundScale(route.at(0));
        for (const std::size_t other : index.find(route.box().grown(reach))) {
            const double atLeast =
                gapBetween(route.whole(), telecom[other].route.whole()) / 1.05 * study.plane.groundScale(route.at(0));
            const auto matters = [&](double distance) {
                return distance <= listed || (relevance && relevance->mayMatter(telecom[other], distance));
            };
            if (!matters(atLeast))
                continue;
            if (const Closest closest = closestApproach(route, telecom[other].route); matters(closest.distance))
                byPower[k].push_back({k, other, closest});
        }
    });
    std::vector<Candidate> candidates;
    for (const std::vector<Candidate>& own : byPower)
        candidates.insert(candidates.end(), own.begin(), own.end());
    return candidates;
}

std::optional<PairResult> assessPair(const Study& study, const PowerLine& power, const TelecomLine& telecom,
                                     const Candidate& candidate, Depth depth) {
    Approach approach = findApproach(study, power, telecom, candidate.closest);
    PairResult result{candidate.power,
                      candidate.telecom,
                      candidate.closest,
                      std::move(approach.crossings),
                      std::move(approach.sections),
                      {},
                      {}};
    const bool meets = !result.sections.empty() || !result.crossings.empty();
    if (depth == Depth::Geometry)
        return meets ? std::optional(std::move(result)) : std::nullopt;
    if (!power.notAssessed.empty()) {
        result.findings.push_back({.notes = {power.notAssessed}});
        return result;
    }
    const Exposure exposure(study, power, telecom, candidate.closest, approach.pieces);
    const Pair pair{study, power, telecom, exposure};
    Judgement judgement = judgePair(pair, result.sections);
    result.sheet = std::move(judgement.sheet);
    result.findings = std::move(judgement.findings);
    if (const Standing standing = result.standing();
        !meets && standing.ratio < negligibleShare && standing.verdict == Verdict::Pass)
        return std::nullopt;
    if (depth == Depth::Full)
        annotate(pair, result.findings);
    return result;
}

} // namespace

Approach findApproach(const Study& study, const PowerLine& power, const TelecomLine& telecom, const Closest& closest) {
    Approach approach{closest, {}, {}, {}};
    const SectionRules& rules = study.settings.sections;
    const double reach = std::max(stripReach, rules.maxSeparation);
    if (closest.distance > reach)
        return approach;
    approach.pieces = findStripPieces(power.route, telecom.route, reach);
    if (closest.distance < 1)
        approach.crossings = findCrossings(power.route, telecom.route);
    const KernelTable& kernel =
        study.kernels->parallel({telecom.soils.at(closest.onSecond), 1, power.frequency > 0 ? power.frequency : 50},
                                power.height, telecom.height);
    approach.sections = cutSections(power.route, telecom.route, approach.pieces, approach.crossings, rules,
                                    [&](double separation) { return magnitude(kernel.at(separation)); });
    return approach;
}

std::vector<std::vector<const std::vector<Finding>*>> Assessment::byTelecom(std::size_t lineCount) const {
    std::vector<std::vector<const std::vector<Finding>*>> result(lineCount);
    for (const PairResult& pair : pairs)
        result[pair.telecom].push_back(&pair.findings);
    for (const CombinedResult& own : combined)
        result[own.telecom].push_back(&own.findings);
    return result;
}

Standing Assessment::standing() const {
    Standing standing;
    for (const PairResult& pair : pairs)
        standing.include(pair.findings);
    for (const CombinedResult& own : combined)
        standing.include(own.findings);
    return standing;
}

Standing standingOf(const Study& study, const Assessment& assessment) {
    Standing standing = assessment.standing();
    if (std::any_of(study.omissions.begin(), study.omissions.end(), [](const Omission& own) { return !own.harmless; }))
        standing.verdict = std::max(standing.verdict, Verdict::NotAssessed);
    return standing;
}

Assessment assess(const Study& study, Depth depth, const Progress& progress) {
    return assess(study, study.power, study.telecom, depth, progress);
}

Assessment assess(const Study& study, std::span<const PowerLine> power, std::span<const TelecomLine> telecom,
                  Depth depth, const Progress& progress) {
    const std::vector<Candidate> candidates = findCandidates(study, power, telecom, depth, progress.part(0, 0.1));
    std::vector<std::optional<PairResult>> results(candidates.size());
    parallelFor(candidates.size(), progress.part(0.1, 1), [&](std::size_t k) {
        results[k] =
            assessPair(study, power[candidates[k].power], telecom[candidates[k].telecom], candidates[k], depth);
    });
    Assessment assessment;
    for (std::optional<PairResult>& result : results)
        if (result)
            assessment.pairs.push_back(std::move(*result));
    assessment.combined = combinedEffects(assessment.pairs, power, telecom.size());
    return assessment;
}

std::vector<CombinedResult> combinedEffects(const std::vector<PairResult>& pairs, std::span<const PowerLine> power,
                                            std::size_t telecomCount) {
    std::vector<std::vector<Contribution>> contributions(telecomCount);
    for (const PairResult& pair : pairs)
        contributions[pair.telecom].push_back({power[pair.power].frequency, &pair.findings});
    std::vector<CombinedResult> combined;
    for (std::size_t k = 0; k < telecomCount; ++k)
        if (std::vector<Finding> findings = combine(contributions[k]); !findings.empty())
            combined.push_back({k, std::move(findings)});
    return combined;
}

} // namespace earthreturn
