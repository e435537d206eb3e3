#include "core/assessment/group_assessor.h"

#include "core/assessment/judgement.h"
#include "core/effects/supply_search.h"
#include "core/sources/balanced_field.h"

#include <deque>

namespace earthreturn {
namespace {

constexpr unsigned steady = OnLoad | OnElectric | OnNoise;

/// In entries of a ladder's matrices, or what takes about as long.
double workOf(const Pairing& pairing, unsigned bearing) {
    constexpr double perPair = 500;
    constexpr double perPathSearch = 3000;
    constexpr double perLadderCell = 60;
    const Plant& plant = pairing.plant;
    const bool isNetwork = plant.reach.paths.size() > 1 || plant.layout.powerNetwork->isJoined(pairing.line);
    const auto faults = static_cast<double>(std::max(pairing.faults.cuts().size(), pairing.faults.feeds().size() / 2));
    double cases = (bearing & OnFault) != 0 ? faults : 5;
    for (const std::size_t line : (bearing & OnFault) != 0 ? plant.reach.lines : std::vector<std::size_t>())
        cases += static_cast<double>(plant.layout.telecom[line]->arresters.size()) * faults;
    const double perCell = plant.isIdeal ? cases : (cases + perLadderCell) * static_cast<double>(plant.courses.size());
    return perPair + (isNetwork ? perPathSearch : 0) + perCell * static_cast<double>(plant.cells.count());
}

/// Judges the circuits of one encounter, and sorts them into listed and minor ones.
class Lister {
public:
    Lister(const Encounter& encounter, const Encounter* apart, const Request& request)
        : search(encounter), m_encounter(encounter), m_request(request) {
        if (apart)
            m_apart.emplace(*apart);
    }

    /// For a circuit that comes near the telecom line itself. It is listed if it meets the line or does anything by
    /// itself. One that only draws its faults' current past the line waits for listOthers.
    void addNear(const Exposed& exposed) {
        const bool meets = !exposed.sections.empty() || !exposed.crossings.empty();
        const bool faultsCount = meets || m_request.isTrial || inducesByItself(exposed.power);
        Judge judge = judgeOf(exposed.power);
        PairResult pair = judged(judge, faultsCount);
        const auto matters = [&](const Finding& own) {
            return own.verdictForLine() == Verdict::NotAssessed ||
                   (own.ratio >= negligibleShare && (faultsCount || bearingOf(own.effect) != OnFault));
        };
        if (meets || std::any_of(pair.findings.begin(), pair.findings.end(), matters))
            list(judge, faultsCount ? std::move(pair) : judged(judge, true));
        else
            m_others.emplace_back(std::move(judge), std::move(pair));
    }

    /// For one that acts through the network only.
    void addRemote(std::size_t power) {
        Judge judge = judgeOf(power);
        PairResult pair = judged(judge, false);
        m_others.emplace_back(std::move(judge), std::move(pair));
    }

    /// Lists each circuit that is left if it does more than all the listed ones.
    void listOthers() {
        std::vector<std::pair<double, std::size_t>> order;
        for (const auto& other : m_others)
            order.emplace_back(-other.second.standing().ratio, order.size());
        std::sort(order.begin(), order.end());
        for (const auto& entry : order) {
            auto& [judge, pair] = m_others[entry.second];
            if (std::none_of(pair.findings.begin(), pair.findings.end(),
                             [&](const Finding& own) { return exceedsListed(own); }))
                keepSteady(judge, std::move(pair));
            else
                list(judge, m_request.isTrial ? std::move(pair) : judged(judge, true));
        }
    }

    PathSearch search;
    GroupResult result;

private:
    [[nodiscard]] Judge judgeOf(std::size_t power) { return {search, m_apart ? &*m_apart : nullptr, power}; }

    [[nodiscard]] bool exceedsListed(const Finding& finding) const {
        const double listed = m_highest[static_cast<std::size_t>(finding.effect)];
        return finding.ratio >= negligibleShare &&
               (*finding.ratio > clearlyHigher * listed || (*finding.ratio > 1 && listed <= 1));
    }

    /// False only where a fault's current would do next to nothing in this circuit alone.
    [[nodiscard]] bool inducesByItself(std::size_t power) {
        const Layout& layout = m_encounter.layout;
        const PowerLine& line = *layout.power[power];
        if (!layout.powerNetwork->isJoined(power) || line.followsCurve())
            return true;
        double current = 0;
        for (const PowerStretch& stretch : line.stretches)
            current = std::max(current, stretch.faultCurrent);
        return current * search.survey().strengthOfLine(power) >=
               negligibleShare * layout.study.limits.allowed(Effect::FaultEmf, line.clearingTime).value_or(0);
    }

    /// `inFull` adds the sheet and the curves, unless this is a trial.
    PairResult judged(Judge& judge, bool inFull) {
        const Pairing& pairing = judge.pairing();
        result.work += workOf(pairing, m_request.bearing);
        inFull = inFull && !m_request.isTrial;
        Judgement judgement = judge.judged(m_request.bearing, inFull, !inFull);
        if (m_request.depth != Depth::Full)
            judgement.sheet.rows = std::vector<HandbookSheet::Row>();
        return {pairing.line,
                m_encounter.reach.line,
                {},
                {},
                {},
                std::move(judgement.sheet),
                std::move(judgement.findings),
                m_encounter.reach.cutShort};
    }

    void list(Judge& judge, PairResult pair) {
        if (const Exposed* exposed = m_encounter.ownExposure(pair.power); exposed && !m_request.isTrial) {
            pair.closest = exposed->exposure.closest;
            pair.crossings = exposed->crossings;
            pair.sections = exposed->sections;
        } else if (!m_request.isTrial) {
            pair.closest = closestApproach(judge.pairing().power.route, judge.pairing().telecom.route);
        }
        if (m_request.depth >= Depth::Findings)
            judge.annotate(m_request.bearing, pair.findings);
        for (const Finding& finding : pair.findings)
            if (double& highest = m_highest[static_cast<std::size_t>(finding.effect)]; finding.ratio > highest)
                highest = *finding.ratio;
        result.pairs.push_back(std::move(pair));
    }

    void keepSteady(Judge& judge, PairResult pair) {
        if (!m_encounter.layout.powerNetwork->isJoined(pair.power) && m_encounter.reach.lines.size() == 1)
            return;
        std::erase_if(pair.findings, [](const Finding& own) { return isFaultEffect(own.effect); });
        if (m_request.depth >= Depth::Findings && pair.standing().ratio >= negligibleShare)
            judge.annotate(m_request.bearing & steady, pair.findings);
        for (Finding& finding : pair.findings)
            finding.pickUp = {};
        pair.sheet = {};
        pair.findings.shrink_to_fit();
        result.minor.push_back(std::move(pair));
    }

    const Encounter& m_encounter;
    const Request& m_request;
    std::optional<PathSearch> m_apart;
    std::deque<std::pair<Judge, PairResult>> m_others;  // not listed so far
    std::array<double, effectNames.size()> m_highest{}; // ratios of the listed pairs
};

/// True when a circuit that comes near another line of the reach does so within the reach.
bool actsInReach(const Encounter& encounter, const Induction& induction, const Exposed& exposed, PathSearch& search,
                 double negligible) {
    if (encounter.reach.contains({induction.telecom(), exposed.exposure.closest.onSecond}) &&
        exposed.exposure.closest.distance <= loopReach)
        return true;
    return search.survey().strengthOfLine(exposed.power) >= negligible;
}

} // namespace

Encounter GroupAssessor::encounterWith(const Reach& reach, const PathGrid& grid) {
    Encounter encounter{m_layout, reach, grid, {}, m_supplies};
    for (const std::size_t line : reach.lines) {
        auto found = m_inductions.find(line);
        if (found == m_inductions.end())
            found =
                m_inductions.try_emplace(line, m_layout, line, m_candidates.expose(m_group, line, m_progress)).first;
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
    Lister lister(encounter, apart ? &*apart : nullptr, request);
    std::vector<const Exposed*> near;
    for (const Exposed& exposed : m_inductions.at(telecom).exposed())
        if (exposed.near)
            near.insert(exposed.power == m_lastFailing ? near.begin() : near.end(), &exposed);
    std::set<std::size_t> assessed;
    for (const Exposed* exposed : near) {
        m_progress.check();
        assessed.insert(exposed->power);
        lister.addNear(*exposed);
        if (request.stopsAtFailure && !lister.result.pairs.empty() &&
            lister.result.pairs.back().standing().verdict == Verdict::Fail) {
            m_lastFailing = exposed->power;
            return std::move(lister.result);
        }
    }

    for (const Induction* induction : encounter.inductions) {
        for (const Exposed& exposed : induction->exposed()) {
            if (exposed.near && !assessed.contains(exposed.power) &&
                actsInReach(encounter, *induction, exposed, lister.search,
                            m_candidates.negligibleCoupling(exposed.power, telecom))) {
                assessed.insert(exposed.power);
                lister.addRemote(exposed.power);
            }
        }
    }
    if ((request.bearing & OnFault) != 0 && !assessed.empty() && !m_layout.telecom[telecom]->isMetalFree() &&
        assessed.size() < m_layout.powerNetwork->groups()[m_group].lines.size())
        for (const std::size_t line : remoteFaults(encounter, lister.search.survey(), assessed))
            lister.addRemote(line);
    m_progress.check();
    lister.listOthers();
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
