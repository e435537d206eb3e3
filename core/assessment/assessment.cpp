#include "core/assessment/assessment.h"

#include "core/assessment/combined.h"
#include "core/assessment/group_assessor.h"
#include "core/assessment/range_ends.h"
#include "core/base/sorting.h"

#include <set>

namespace earthreturn {
namespace {

constexpr std::size_t fewestJobs = 16;

/// One group of power lines with some plants, of which neighbours share their couplings.
struct Job {
    std::size_t group = 0;
    std::vector<const Reaches*> plants{};
    std::size_t size = 0; // candidates
};

/// Says whether a power line is a reason to assess a plant, by its position, with that line's group.
using Counts = std::function<bool(std::size_t plant, std::size_t power)>;

std::vector<Job> jobsFor(const Layout& layout, const Candidates& candidates,
                         const std::vector<std::optional<Reaches>>& plants, const Counts& counts) {
    std::map<std::tuple<std::size_t, std::size_t, std::size_t>, std::size_t>
        tasks; // both groups and the plant: candidates
    for (std::size_t plant = 0; plant < plants.size(); ++plant)
        for (const std::size_t line : plants[plant] ? plants[plant]->joined.reach.lines : std::vector<std::size_t>())
            for (const Candidate& candidate : candidates.of(line))
                if (layout.power[candidate.power]->notAssessed.empty() && counts(plant, candidate.power))
                    ++tasks[{layout.powerNetwork->groupOf(candidate.power), layout.telecomNetwork->groupOf(line),
                             plant}];
    std::size_t total = 0;
    for (const auto& task : tasks)
        total += task.second;

    std::vector<Job> jobs;
    for (const auto& [task, size] : tasks) {
        if (jobs.empty() || jobs.back().group != std::get<0>(task) || jobs.back().size * fewestJobs > total)
            jobs.push_back({std::get<0>(task)});
        jobs.back().plants.push_back(&*plants[std::get<2>(task)]);
        jobs.back().size += size;
    }
    const auto eastingOf = [&](const Reaches* plant) {
        return layout.telecom[plant->joined.reach.assessed.front()]->route.whole().middle().x;
    };
    for (Job& job : jobs) // neighbours in turn, so that the couplings that they share are soon freed
        sortStably(job.plants.begin(), job.plants.end(),
                   [&](const Reaches* a, const Reaches* b) { return eastingOf(a) < eastingOf(b); });
    sortStably(jobs.begin(), jobs.end(),
               [](const Job& a, const Job& b) { return a.size > b.size; }); // none waits at the end
    return jobs;
}

void moveInto(std::vector<PairResult>& all, std::vector<PairResult>& some) {
    std::move(some.begin(), some.end(), std::back_inserter(all));
    some = std::vector<PairResult>();
}

GroupResult run(const Job& job, const Layout& layout, const Candidates& candidates, const Request& request,
                const Progress& progress) {
    std::map<std::size_t, std::size_t> lastUse;
    for (std::size_t k = 0; k < job.plants.size(); ++k)
        for (const std::size_t line : job.plants[k]->joined.reach.lines)
            lastUse[line] = k;
    GroupAssessor assessor(layout, candidates, job.group);
    GroupResult all;
    const auto count = static_cast<double>(job.plants.size());
    for (std::size_t k = 0; k < job.plants.size(); ++k) {
        GroupResult ofPlant = assessor.assess(
            *job.plants[k], request, progress.part(static_cast<double>(k) / count, static_cast<double>(k + 1) / count));
        moveInto(all.pairs, ofPlant.pairs);
        moveInto(all.minor, ofPlant.minor);
        assessor.release([&](std::size_t line) { return lastUse[line] > k; });
    }
    return all;
}

void runAll(const std::vector<Job>& jobs, const Layout& layout, const Candidates& candidates, const Request& request,
            const Progress& progress, Assessment& assessment) {
    std::vector<double> sizes;
    sizes.reserve(jobs.size());
    for (const Job& job : jobs)
        sizes.push_back(static_cast<double>(job.size));
    std::vector<GroupResult> results(jobs.size());
    parallelFor(sizes, progress, [&](std::size_t k, const Progress& ofJob) {
        results[k] = run(jobs[k], layout, candidates, request, ofJob);
    });
    for (GroupResult& result : results) {
        moveInto(assessment.pairs, result.pairs);
        moveInto(assessment.minor, result.minor);
    }
}

/// The telecom lines that a mask allows, as plants.
class Plants {
public:
    Plants(const Layout& layout, const std::vector<bool>& telecom, Depth depth, const Progress& progress)
        : inReach(telecom), m_maker(layout, progress) {
        std::vector<std::size_t> assessed;
        for (std::size_t line = 0; line < telecom.size() && depth != Depth::Geometry; ++line)
            if (telecom[line])
                assessed.push_back(line);
        m_batches = m_maker.batchesOf(assessed);
        const ReachMaker further(layout, progress, depth >= Depth::Listing ? furthestPathFactorOf(layout.study) : 1);
        for (const ReachMaker::Batch& batch : m_batches) {
            progress.check();
            around.push_back(m_maker.linesAround(batch));
            for (const std::size_t line : further.linesAround(batch))
                inReach[line] = true;
        }
    }

    /// Nothing for a plant without any candidate that counts. It can be called once.
    [[nodiscard]] std::vector<std::optional<Reaches>> reaches(const Candidates& candidates, const Counts& counts,
                                                              const Progress& progress) {
        std::vector<std::optional<Reaches>> all(m_batches.size());
        parallelFor(all.size(), progress, [&](std::size_t k) {
            const auto hasCandidate = [&](std::size_t line) {
                return std::any_of(candidates.of(line).begin(), candidates.of(line).end(),
                                   [&](const Candidate& candidate) { return counts(k, candidate.power); });
            };
            if (std::any_of(around[k].begin(), around[k].end(), hasCandidate))
                all[k].emplace(m_maker.reachesOf(m_maker.reachOf(std::move(m_batches[k]))));
        });
        return all;
    }

    std::vector<std::vector<std::size_t>> around; ///< By plant: the lines that it can have at most.
    std::vector<bool> inReach;                    ///< By line: some calculation of a plant may take it in.

private:
    ReachMaker m_maker;
    std::vector<ReachMaker::Batch> m_batches;
};

/// The pairs that need no calculation: all where only the geometry is wanted, and else those of lines such as DC ones.
std::vector<PairResult> uncalculatedPairs(const Layout& layout, const Candidates& candidates, std::size_t telecom,
                                          Depth depth) {
    std::vector<PairResult> pairs;
    for (const Candidate& candidate : candidates.of(telecom)) {
        const PowerLine& power = *layout.power[candidate.power];
        if (depth != Depth::Geometry && power.notAssessed.empty())
            continue;
        Approach approach = findApproach(layout.study, power, *layout.telecom[telecom], candidate.closest);
        PairResult pair{candidate.power,
                        telecom,
                        candidate.closest,
                        std::move(approach.crossings),
                        std::move(approach.sections),
                        {},
                        {}};
        if (depth != Depth::Geometry)
            pair.findings.push_back({.notes = {power.notAssessed}});
        if (depth != Depth::Geometry || !pair.sections.empty() || !pair.crossings.empty())
            pairs.push_back(std::move(pair));
    }
    return pairs;
}

} // namespace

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

std::vector<std::string> doubtsIn(const Study& study) {
    std::vector<std::string> texts;
    std::set<std::string> known; // one column may put many lines in doubt
    const auto addOf = [&](const Line& line) {
        for (const Assumption& doubt : line.doubts)
            if (known.insert(doubt.text).second)
                texts.push_back(doubt.text);
    };
    std::for_each(study.power.begin(), study.power.end(), addOf);
    std::for_each(study.telecom.begin(), study.telecom.end(), addOf);
    return texts;
}

Standing standingOf(const Study& study, const Assessment& assessment) {
    Standing standing = assessment.standing();
    if (std::any_of(study.omissions.begin(), study.omissions.end(),
                    [](const Omission& own) { return !own.harmless; }) ||
        !doubtsIn(study).empty() ||
        ((study.power.empty() || study.telecom.empty()) &&
         std::any_of(study.omissions.begin(), study.omissions.end(), std::mem_fn(&Omission::isOutOfService))))
        standing.verdict = std::max(standing.verdict, Verdict::NotAssessed);
    return standing;
}

void Assessment::conclude(const Layout& layout, const Progress& progress) {
    std::vector<std::vector<const PairResult*>> contributions(layout.telecom.size());
    for (std::vector<PairResult>* list : {&pairs, &minor}) {
        std::sort(list->begin(), list->end(), [](const PairResult& a, const PairResult& b) {
            return std::pair(a.power, a.telecom) < std::pair(b.power, b.telecom);
        });
        for (const PairResult& pair : *list)
            contributions[pair.telecom].push_back(&pair);
    }
    combined.assign(contributions.size(), {});
    parallelFor(combined.size(), {{}, progress.cancelled, progress.threads}, [&](std::size_t k) {
        combined[k] = {k, combine(layout, contributions[k])};
    });
    std::erase_if(combined, [](const CombinedResult& own) { return own.findings.empty(); });
}

void addPairs(const Layout& layout, const std::vector<bool>& power, const std::vector<bool>& telecom, Depth depth,
              const Progress& progress, Assessment& assessment) {
    if (std::count(power.begin(), power.end(), true) == 0 || std::count(telecom.begin(), telecom.end(), true) == 0)
        return;
    Plants plants(layout, telecom, depth, progress);
    const Candidates candidates(layout, power, plants.inReach, depth == Depth::Geometry, progress.part(0, 0.04));
    const Counts always = [](std::size_t, std::size_t) { return true; };
    const std::vector<std::optional<Reaches>> reaches = plants.reaches(candidates, always, progress.part(0.04, 0.05));
    const std::vector<Job> jobs = jobsFor(layout, candidates, reaches, always);
    std::vector<std::vector<PairResult>> uncalculated(telecom.size());
    parallelFor(telecom.size(), progress.part(0.05, jobs.empty() ? 1 : 0.05), [&](std::size_t k) {
        if (telecom[k])
            uncalculated[k] = uncalculatedPairs(layout, candidates, k, depth);
    });
    for (std::vector<PairResult>& pairs : uncalculated)
        moveInto(assessment.pairs, pairs);
    const StudiesBySoil soils(layout.study);
    runAll(jobs, layout, candidates, {.depth = depth, .soils = &soils}, progress.part(0.05, 1), assessment);
}

std::vector<std::size_t> addFarPairs(const Layout& layout, Depth depth, const Progress& progress,
                                     Assessment& assessment) {
    std::vector<bool> passes(layout.telecom.size(), true);
    for (const PairResult& pair : assessment.pairs)
        passes[pair.telecom] = passes[pair.telecom] && pair.standing().verdict == Verdict::Pass;
    if (depth < Depth::Listing || layout.power.empty() || std::count(passes.begin(), passes.end(), true) == 0)
        return {};
    const StudiesBySoil soils(layout.study);
    Picks picks = cornerOf(Family::Steady, Direction::Up, *layout.study.ranges);
    picks[Unknown::OtherInfeeds] = {Pick::High};
    VariedLayout worst(layout, soils, picks, Family::Steady);
    worst.varyAll();

    Plants plants(layout, passes, depth, progress);
    const std::vector power(layout.power.size(), true);
    const Candidates before(layout, power, plants.inReach, false, progress.part(0, 0.05));
    const Candidates candidates(layout, power, plants.inReach, false, progress.part(0.05, 0.1), &worst.layout());
    std::vector<std::set<std::size_t>> known(plants.around.size());
    for (std::size_t plant = 0; plant < known.size(); ++plant)
        for (const std::size_t line : plants.around[plant])
            for (const Candidate& candidate : before.of(line))
                known[plant].insert(candidate.power);
    const Counts isNew = [&](std::size_t plant, std::size_t line) { return !known[plant].contains(line); };
    const std::vector<std::optional<Reaches>> reaches = plants.reaches(candidates, isNew, progress.part(0.1, 0.1));
    const std::vector<Job> jobs = jobsFor(layout, candidates, reaches, isNew);

    std::set<std::pair<std::size_t, std::size_t>> repeated; // a group and a telecom line
    std::set<std::size_t> lines;
    for (const Job& job : jobs) {
        for (const Reaches* plant : job.plants) {
            for (const std::size_t line : plant->joined.reach.assessed) {
                repeated.emplace(job.group, line);
                lines.insert(line);
            }
        }
    }
    for (std::vector<PairResult>* pairs : {&assessment.pairs, &assessment.minor})
        std::erase_if(*pairs, [&](const PairResult& pair) {
            return repeated.contains({layout.powerNetwork->groupOf(pair.power), pair.telecom});
        });
    runAll(jobs, layout, candidates, {.depth = depth, .soils = &soils}, progress.part(0.1, 1), assessment);
    return {lines.begin(), lines.end()};
}

Assessment assess(const Layout& layout, Depth depth, const Progress& progress) {
    Assessment assessment;
    const double nearShare = depth >= Depth::Listing ? 0.9 : 1;
    addPairs(layout, std::vector(layout.power.size(), true), std::vector(layout.telecom.size(), true), depth,
             progress.part(0, nearShare), assessment);
    addFarPairs(layout, depth, progress.part(nearShare, 1), assessment);
    assessment.conclude(layout, progress);
    return assessment;
}

} // namespace earthreturn
