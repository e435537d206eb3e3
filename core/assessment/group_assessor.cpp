#include "core/assessment/group_assessor.h"

#include "core/assessment/lister.h"
#include "core/base/sorting.h"
#include "core/sources/balanced_field.h"

namespace earthreturn {
namespace {

/// True when a circuit that comes near another line of the reach does so within the reach.
bool actsInReach(const Encounter& encounter, const Induction& induction, const Exposed& exposed, PathSearch& search,
                 double negligible) {
    if (encounter.reach.contains({induction.telecom(), exposed.exposure.closest.onSecond}) &&
        exposed.exposure.closest.distance <= loopReach)
        return true;
    return search.boundingSurvey().strengthOfLine(exposed.power) >= negligible;
}

} // namespace

Encounter GroupAssessor::encounterWith(const Reach& reach, const PathGrid& grid) {
    Encounter encounter{m_layout, reach, grid, {}, m_supplies};
    for (const std::size_t line : reach.lines) {
        auto found = m_inductions.find(line);
        if (found == m_inductions.end())
            found = m_inductions
                        .try_emplace(line, m_layout, line,
                                     m_candidates.expose(m_group, line, *m_layout.telecom[line], m_progress))
                        .first;
        if (!found->second.exposed().empty())
            encounter.inductions.push_back(&found->second);
    }
    return encounter;
}

GroupResult GroupAssessor::assess(const GriddedReaches& reaches, const Request& request) {
    m_supplies.trim();
    const std::size_t telecom = reaches.joined.line;

    const Encounter encounter = encounterWith(reaches.joined, reaches.joinedGrid);
    const std::optional<Encounter> apart =
        reaches.apart ? std::optional(encounterWith(*reaches.apart, *reaches.apartGrid)) : std::nullopt;
    Lister lister(encounter, apart ? &*apart : nullptr, m_candidates, request);

    std::vector<const Exposed*> nearby;
    for (const Exposed& exposed : m_inductions.at(telecom).exposed())
        if (exposed.isNear)
            nearby.push_back(&exposed);
    if (request.focus) {
        std::map<std::size_t, double> distances;
        for (const Exposed* exposed : nearby)
            distances[exposed->power] = m_layout.power[exposed->power]->route.nearest(*request.focus).distance();
        sortStably(nearby.begin(), nearby.end(),
                   [&](const Exposed* a, const Exposed* b) { return distances[a->power] < distances[b->power]; });
    }
    std::set<std::size_t> assessed;
    for (const Exposed* exposed : nearby) {
        m_progress.check();
        assessed.insert(exposed->power);
        lister.addNear(*exposed);
        if (request.stopsAtFailure && !lister.result.pairs.empty() &&
            lister.result.pairs.back().standing().verdict == Verdict::Fail)
            return std::move(lister.result);
    }

    for (const Induction* induction : encounter.inductions) {
        for (const Exposed& exposed : induction->exposed()) {
            if (exposed.isNear && !assessed.contains(exposed.power) &&
                actsInReach(encounter, *induction, exposed, lister.search,
                            m_candidates.relevanceOf(exposed.power).negligibleCoupling(*m_layout.telecom[telecom]))) {
                assessed.insert(exposed.power);
                lister.addRemote(exposed.power);
            }
        }
    }
    lister.conclude(!m_layout.telecom[telecom]->isMetalFree() &&
                        assessed.size() < m_layout.powerNetwork->groups()[m_group].lines.size(),
                    m_progress);
    return std::move(lister.result);
}

void GroupAssessor::release(const std::function<bool(std::size_t)>& isNeeded) {
    std::erase_if(m_inductions, [&](const auto& entry) { return !isNeeded(entry.first); });
}

void GroupAssessor::forgetCouplings() {
    for (auto& entry : m_inductions)
        entry.second.forget();
}

} // namespace earthreturn
