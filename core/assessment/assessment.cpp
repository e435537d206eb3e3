#include "core/assessment/assessment.h"

#include "core/assessment/combined.h"
#include "core/assessment/group_assessor.h"
#include "core/assessment/pair_sorter.h"
#include "core/base/sorting.h"

#include <set>
#include <thread>

namespace earthreturn {
namespace {

constexpr std::size_t fewestJobs = 16;
constexpr double largeShare = 0.02; // of all the work, from which a job must not be left until the end

/// One group of power lines with some plants, of which neighbours share their couplings.
struct Job {
    std::size_t group = 0;
    std::vector<const Reaches*> plants{};
    std::size_t size = 0; // candidates
};

std::vector<Job> jobsFor(const Layout& layout, const Candidates& candidates,
                         const std::vector<std::optional<Reaches>>& plants) {
    std::map<std::tuple<std::size_t, std::size_t, std::size_t>, std::size_t>
        tasks; // both groups and the plant: candidates
    for (std::size_t plant = 0; plant < plants.size(); ++plant)
        for (const std::size_t line : plants[plant] ? plants[plant]->joined.reach.lines : std::vector<std::size_t>())
            for (const Candidate& candidate : candidates.of(line))
                if (layout.power[candidate.power]->notAssessed.empty())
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
    // The others stay in the order of their groups, so that the first pairs are ready early.
    const auto firstSmall = std::stable_partition(jobs.begin(), jobs.end(), [&](const Job& job) {
        return static_cast<double>(job.size) > largeShare * static_cast<double>(total);
    });
    sortStably(jobs.begin(), firstSmall, [](const Job& a, const Job& b) { return a.size > b.size; });
    return jobs;
}

void moveInto(std::vector<PairResult>& all, std::vector<PairResult>& some) {
    std::move(some.begin(), some.end(), std::back_inserter(all));
    some = std::vector<PairResult>();
}

GroupResult run(const Job& job, const Layout& layout, const Candidates& candidates, Depth depth,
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
            *job.plants[k], {depth}, progress.part(static_cast<double>(k) / count, static_cast<double>(k + 1) / count));
        moveInto(all.pairs, ofPlant.pairs);
        moveInto(all.minor, ofPlant.minor);
        assessor.release([&](std::size_t line) { return lastUse[line] > k; });
    }
    return all;
}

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
    const auto addOf = [&](const Line& line) {
        for (const Assumption& doubt : line.doubts)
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
        !doubtsIn(study).empty())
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
              const Progress& progress, Assessment& assessment, const PairListener& listener) {
    if (std::count(power.begin(), power.end(), true) == 0 || std::count(telecom.begin(), telecom.end(), true) == 0)
        return;
    const ReachMaker maker(layout, progress);
    std::vector<std::size_t> assessed;
    for (std::size_t line = 0; line < telecom.size() && depth != Depth::Geometry; ++line)
        if (telecom[line])
            assessed.push_back(line);
    std::vector<ReachMaker::Batch> batches = maker.batchesOf(assessed);
    std::vector<std::vector<std::size_t>> around;
    std::vector<bool> inReach = telecom;
    for (const ReachMaker::Batch& batch : batches) {
        progress.check();
        for (const std::size_t line : around.emplace_back(maker.linesAround(batch)))
            inReach[line] = true;
    }
    const Candidates candidates(layout, power, inReach, depth == Depth::Geometry, progress.part(0, 0.04));
    std::vector<std::optional<Reaches>> plants(batches.size());
    parallelFor(batches.size(), progress.part(0.04, 0.05), [&](std::size_t k) {
        if (std::any_of(around[k].begin(), around[k].end(),
                        [&](std::size_t line) { return !candidates.of(line).empty(); }))
            plants[k].emplace(maker.reachesOf(maker.reachOf(std::move(batches[k]))));
    });

    const std::vector<Job> jobs = jobsFor(layout, candidates, plants);
    std::vector<double> sizes;
    std::vector<std::size_t> jobCounts(layout.powerNetwork->groups().size());
    for (const Job& job : jobs) {
        ++jobCounts[job.group];
        sizes.push_back(static_cast<double>(job.size));
    }
    PairSorter sorter(layout, std::move(jobCounts));
    parallelFor(telecom.size(), progress.part(0.05, jobs.empty() ? 1 : 0.05), [&](std::size_t k) {
        if (telecom[k])
            sorter.add(uncalculatedPairs(layout, candidates, k, depth));
    });
    const auto passOn = [&] {
        sorter.moveInto(assessment.pairs, assessment.minor);
        if (listener)
            listener(assessment.pairs);
    };
    const std::thread::id caller = std::this_thread::get_id();
    parallelFor(sizes, progress.part(0.05, 1), [&](std::size_t k, const Progress& ofJob) {
        sorter.finishJob(jobs[k].group, run(jobs[k], layout, candidates, depth, ofJob));
        if (std::this_thread::get_id() == caller)
            passOn();
    });
    passOn();
}

Assessment assess(const Layout& layout, Depth depth, const Progress& progress, const PairListener& listener) {
    Assessment assessment;
    addPairs(layout, std::vector(layout.power.size(), true), std::vector(layout.telecom.size(), true), depth, progress,
             assessment, listener);
    assessment.conclude(layout, progress);
    return assessment;
}

} // namespace earthreturn
