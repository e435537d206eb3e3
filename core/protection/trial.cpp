#include "core/protection/trial.h"

#include "core/assessment/combined.h"
#include "core/base/sorting.h"
#include "core/topology/whole_metal.h"
#include "core/victims/contacts.h"

#include <utility>

namespace earthreturn {

Bench::Bench(const Study& whole, const Progress& progress)
    : study(whole), layout(whole), candidates(layout, std::vector(whole.power.size(), true),
                                              std::vector(whole.telecom.size(), true), false, progress),
      inReach(whole.telecom.size()), groups(whole.telecom.size()) {
    const ReachMaker maker(layout, progress);
    std::vector<std::size_t> lines(inReach.size());
    std::iota(lines.begin(), lines.end(), 0);
    std::vector<ReachMaker::Batch> batches = maker.batchesOf(lines);
    parallelFor(batches.size(), progress.part(1, 1), [&](std::size_t k) {
        const Reach reach = maker.reachOf(std::move(batches[k]));
        std::set<std::size_t> acting;
        for (const std::size_t other : reach.lines)
            for (const Candidate& candidate : candidates.of(other))
                if (study.power[candidate.power].notAssessed.empty())
                    acting.insert(study.powerNetwork.groupOf(candidate.power));
        for (const std::size_t line : reach.assessed) {
            inReach[line] = reach.lines;
            groups[line] = acting;
        }
    });
}

bool Bench::bearsOn(const Measure& measure, std::size_t line) const {
    return isOnPower(measure.kind) ? groups[line].contains(study.powerNetwork.groupOf(measure.line))
                                   : reaches(line, measure.line);
}

std::vector<const Finding*> Trial::Outcome::findings() const {
    std::vector<const Finding*> all;
    for (const PairResult& pair : pairs)
        for (const Finding& finding : pair.findings)
            all.push_back(&finding);
    for (const Finding& finding : combined)
        all.push_back(&finding);
    return all;
}

double Trial::Outcome::highest(const std::function<bool(Effect)>& counts) const {
    double ratio = 0;
    for (const Finding* finding : findings())
        if (!counts || counts(finding->effect))
            ratio = std::max(ratio, finding->ratio.value_or(0));
    return ratio;
}

std::optional<Failure> Trial::Outcome::worstFailure() const {
    const Finding* worst = nullptr;
    for (const Finding* finding : findings())
        if (finding->verdict == Verdict::Fail && (!worst || finding->ratio > worst->ratio))
            worst = finding;
    if (!worst)
        return std::nullopt;
    return Failure{telecom, worst->effect, *worst->ratio * *worst->allowed, *worst->allowed};
}

Trial::Trial(const Bench& shared, std::size_t subject, Progress host)
    : bench(shared), line(subject), progress(std::move(host)), m_layout(shared.study), m_maker(m_layout, progress) {
    for (const std::size_t group : bench.groups[line])
        m_assessors.try_emplace(group, m_layout, bench.candidates, group);
}

void Trial::setAside(std::size_t other) {
    const auto [entry, isNew] = m_setAside.try_emplace(other, bench.study.telecom[other]);
    if (!isNew)
        return;
    entry->second.isSetAside = true;
    for (TelecomStretch& stretch : entry->second.stretches)
        stretch.kind = TelecomKind::MetalFree;
    m_layout.telecom[other] = &entry->second;
    m_reaches.reset();
}

void Trial::apply(const Measures& measures) {
    const Study& study = bench.study;
    Measures onPower;
    std::map<std::size_t, Measures> onTelecom;
    for (const auto& entry : m_telecom)
        onTelecom.try_emplace(entry.first);
    for (const Measure& measure : measures)
        if (bench.bearsOn(measure, line) && (isOnPower(measure.kind) || !m_setAside.contains(measure.line)))
            (isOnPower(measure.kind) ? onPower : onTelecom[measure.line]).push_back(measure);
    for (const Measure& measure : onPower + m_onPower) {
        if (std::count(onPower.begin(), onPower.end(), measure) ==
            std::count(m_onPower.begin(), m_onPower.end(), measure))
            continue;
        m_layout.power[measure.line] =
            &m_power.insert_or_assign(measure.line, protectedPower(study, measure.line, onPower)).first->second;
        m_assessors.at(study.powerNetwork.groupOf(measure.line)).forgetCouplings();
    }
    m_onPower = onPower;
    bool linesChange = false;
    bool pathsChange = !m_reaches;
    for (const auto& [other, own] : onTelecom) {
        if (const auto known = m_telecom.find(other); known != m_telecom.end() && known->second.first == own)
            continue;
        const bool wasMetalFree = m_layout.telecom[other]->isMetalFree();
        m_layout.telecom[other] =
            &m_telecom.insert_or_assign(other, std::pair(own, protectedTelecom(study, other, own)))
                 .first->second.second;
        linesChange = true;
        pathsChange = pathsChange || m_layout.telecom[other]->isMetalFree() != wasMetalFree;
    }
    if (pathsChange || linesChange)
        m_reaches = m_maker.reachesOf(pathsChange ? m_maker.reachOf(line) : m_reaches->joined.reach);
}

Trial::Outcome Trial::evaluate(const Reaches& reaches, const Request& request) {
    Outcome result{line};
    if (m_layout.telecom[line]->isMetalFree())
        return result;
    std::map<std::size_t, double> distances; // of the groups that act on the metal as it is now
    for (const std::size_t other : reaches.joined.reach.lines) {
        for (const Candidate& candidate : bench.candidates.of(other)) {
            const PowerLine& power = bench.study.power[candidate.power];
            if (!power.notAssessed.empty())
                continue;
            double& distance =
                distances.try_emplace(bench.study.powerNetwork.groupOf(candidate.power), infinity).first->second;
            if (request.focus && other == line && candidate.closest.distance < distance)
                distance = std::min(distance, power.route.nearest(*request.focus).distance());
        }
    }
    std::vector<std::pair<std::size_t, double>> order(distances.begin(), distances.end());
    sortStably(order.begin(), order.end(), [](const auto& a, const auto& b) { return a.second < b.second; });
    std::vector<PairResult> minor;
    for (const auto& next : order) {
        progress.check();
        GroupResult own = m_assessors.at(next.first).assess(reaches, request, progress);
        std::move(own.pairs.begin(), own.pairs.end(), std::back_inserter(result.pairs));
        std::move(own.minor.begin(), own.minor.end(), std::back_inserter(minor));
        if (request.stopsAtFailure && result.worstFailure())
            return result;
    }
    std::vector<const PairResult*> contributions;
    for (std::vector<PairResult>* pairs : {&result.pairs, &minor}) {
        std::sort(pairs->begin(), pairs->end(),
                  [](const PairResult& a, const PairResult& b) { return a.power < b.power; });
        for (const PairResult& pair : *pairs)
            contributions.push_back(&pair);
    }
    result.combined = combine(m_layout, contributions);
    return result;
}

Trial::Outcome Trial::outcome(const Measures& measures, unsigned bearing, FieldListener* listener) {
    apply(measures);
    return evaluate(*m_reaches, {.bearing = bearing, .isTrial = true, .listener = listener});
}

std::optional<Failure> Trial::anyFailure(const Measures& measures, unsigned bearing, double chainage) {
    apply(measures);
    return evaluate(*m_reaches, {.bearing = bearing,
                                 .isTrial = true,
                                 .stopsAtFailure = true,
                                 .focus = bench.study.telecom[line].route.at(chainage)})
        .worstFailure();
}

std::vector<double> Trial::converters() const {
    std::vector<double> nodes = bench.study.telecomNetwork.nodeChainages(line);
    std::erase_if(nodes, [&](double chainage) { return !meetsGlassAt({line, chainage}, m_layout); });
    return nodes;
}

Trial::Outcome Trial::potentials(const Measures& measures) {
    apply(measures);
    TelecomLine buried = bench.study.telecom[line];
    for (TelecomStretch& stretch : buried.stretches)
        stretch.kind = TelecomKind::BuriedCable;
    const TelecomLine* own = std::exchange(m_layout.telecom[line], &buried);
    const Usable isOwn = [&](std::size_t branch) { return bench.study.telecomNetwork.branch(branch).leg.line == line; };
    const Reaches alone{
        {m_layout, *wholeReachOf(bench.study.telecomNetwork, {line}, isOwn, infinity, Rings::Closed, progress)}};
    Outcome result = evaluate(alone, {.bearing = OnPotential, .isTrial = true});
    m_layout.telecom[line] = own;
    return result;
}

} // namespace earthreturn
