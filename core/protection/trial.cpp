#include "core/protection/trial.h"

#include "core/assessment/combined.h"

#include <set>
#include <utility>

namespace earthreturn {
namespace {

constexpr std::size_t mostKeptPasses = 8;
constexpr std::size_t mostKeptCells = 1'000'000; // about 50 MB

} // namespace

bool anyFails(const std::vector<Finding>& findings) {
    return std::any_of(findings.begin(), findings.end(),
                       [](const Finding& own) { return own.verdict == Verdict::Fail; });
}

Trial::Trial(const Study& study, const Assessment& assessment, const std::vector<std::size_t>& telecom,
             const Progress& progress)
    : m_layout(study), m_maker(m_layout), m_inReach(study.telecom.size()) {
    std::vector<bool> acts(study.power.size());
    for (const std::size_t line : telecom) {
        Subject& subject = m_subjects.emplace_back(Subject{{m_layout, m_maker.of(line)}});
        for (const std::size_t other : subject.reaches.joined.lines)
            m_inReach[other] = true;
        std::map<std::size_t, double> ratios;
        for (const std::vector<PairResult>* pairs : {&assessment.pairs, &assessment.minor}) {
            for (const PairResult& pair : *pairs) {
                if (pair.telecom == line && study.power[pair.power].notAssessed.empty()) {
                    double& ratio = ratios[study.powerNetwork.groupOf(pair.power)];
                    ratio = std::max(ratio, pair.standing().ratio);
                }
            }
        }
        for (const auto& [group, ratio] : ratios) {
            subject.groups.push_back(group);
            for (const std::size_t power : study.powerNetwork.groups()[group].lines)
                acts[power] = true;
        }
        std::stable_sort(subject.groups.begin(), subject.groups.end(),
                         [&](std::size_t a, std::size_t b) { return ratios[a] > ratios[b]; });
    }
    m_candidates.emplace(m_layout, acts, m_inReach, false, progress);
    for (const Subject& subject : m_subjects)
        for (const std::size_t group : subject.groups)
            m_assessors.try_emplace(group, m_layout, *m_candidates, group, progress);
}

bool Trial::dependsOn(const Measure& measure) const {
    return isOnPower(measure.kind) ? m_assessors.contains(m_layout.powerNetwork->groupOf(measure.line))
                                   : m_inReach[measure.line];
}

void Trial::trim(const std::vector<std::size_t>& kept) {
    std::size_t size = 0;
    for (const auto& entry : m_assessors)
        size += entry.second.size();
    if (size > mostKeptCells)
        for (auto& entry : m_assessors)
            entry.second.release([&](std::size_t line) { return std::count(kept.begin(), kept.end(), line) > 0; });
}

void Trial::apply(const Measures& measures) {
    const Study& study = m_layout.study;
    Measures onPower;
    std::set<std::size_t> telecom;
    for (const Measure& measure : measures) {
        if (dependsOn(measure) && isOnPower(measure.kind))
            onPower.push_back(measure);
        else if (dependsOn(measure))
            telecom.insert(measure.line);
    }
    if (onPower != m_onPower) {
        for (const Measure& measure : onPower + m_onPower) {
            m_layout.power[measure.line] =
                &m_power.insert_or_assign(measure.line, protectedPower(study, measure.line, onPower)).first->second;
            m_assessors.at(study.powerNetwork.groupOf(measure.line)).forgetCouplings();
        }
        m_onPower = onPower;
    }
    for (const auto& entry : m_telecom)
        telecom.insert(entry.first);
    bool pathsChange = false;
    for (const std::size_t line : telecom) {
        const bool wasMetalFree = m_layout.telecom[line]->isMetalFree();
        m_layout.telecom[line] =
            &m_telecom.insert_or_assign(line, protectedTelecom(study, line, measures)).first->second;
        pathsChange = pathsChange || m_layout.telecom[line]->isMetalFree() != wasMetalFree;
    }
    for (Subject& subject : m_subjects) {
        Measures own = onPower;
        std::copy_if(measures.begin(), measures.end(), std::back_inserter(own), [&](const Measure& measure) {
            return !isOnPower(measure.kind) && std::count(subject.lines.begin(), subject.lines.end(), measure.line) > 0;
        });
        if (std::exchange(subject.measures, own) != own)
            subject.reaches = {m_layout, pathsChange ? m_maker.of(subject.lines.front()) : Reaches(subject.reaches)};
    }
}

std::vector<Finding> Trial::evaluate(Subject& subject, const Request& request) {
    if (m_layout.telecom[subject.reaches.joined.line]->isMetalFree())
        return {};
    trim(subject.lines);
    std::vector<GroupResult> results;
    for (auto group = subject.groups.begin(); group != subject.groups.end(); ++group) {
        GroupResult& result = results.emplace_back(m_assessors.at(*group).assess(subject.reaches, request));
        m_work += result.work;
        for (PairResult& pair : result.pairs) {
            if (request.stopsAtFailure && anyFails(pair.findings)) {
                std::rotate(subject.groups.begin(), group, group + 1);
                return std::move(pair.findings);
            }
        }
    }
    std::vector<const PairResult*> contributions;
    for (const GroupResult& result : results)
        for (const std::vector<PairResult>* pairs : {&result.pairs, &result.minor})
            for (const PairResult& pair : *pairs)
                contributions.push_back(&pair);
    std::vector<Finding> all = combine(m_layout, contributions);
    for (GroupResult& result : results)
        for (PairResult& pair : result.pairs)
            std::move(pair.findings.begin(), pair.findings.end(), std::back_inserter(all));
    return all;
}

bool Trial::passes(Subject& subject, unsigned bearing) {
    for (const auto& [measures, families] : subject.passed)
        bearing &= measures == subject.measures ? ~families : ~0U;
    if (bearing == 0)
        return true;
    if (anyFails(evaluate(subject, {Depth::Verdicts, bearing, true, true})))
        return false;
    subject.passed.emplace_front(subject.measures, bearing);
    subject.passed.resize(std::min(subject.passed.size(), mostKeptPasses));
    return true;
}

bool Trial::passes(const Measures& measures, unsigned bearing) {
    apply(measures);
    for (auto subject = m_subjects.begin(); subject != m_subjects.end(); ++subject) {
        if (!passes(*subject, bearing)) {
            std::rotate(m_subjects.begin(), subject, subject + 1);
            return false;
        }
    }
    return true;
}

Trial::Findings Trial::findings(const Measures& measures, unsigned bearing) {
    apply(measures);
    Findings all;
    for (Subject& subject : m_subjects)
        all[subject.reaches.joined.line] = evaluate(subject, {Depth::Verdicts, bearing, true, false});
    return all;
}

} // namespace earthreturn
