#include "core/assessment/lister.h"

#include "core/effects/remote_faults.h"

namespace earthreturn {
namespace {

constexpr unsigned steady = OnLoad | OnElectric | OnNoise;

constexpr std::size_t mostLeaders = 2; // for each effect of a fault

} // namespace

Lister::Lister(const Encounter& encounter, const Encounter* apart, const Candidates& candidates, const Request& request)
    : search(encounter), m_encounter(encounter), m_candidates(candidates), m_request(request) {
    if (apart)
        m_apart.emplace(*apart);
}

void Lister::addNear(const Exposed& exposed) {
    m_added.insert(exposed.power);
    if (!exposed.sections.empty() || !exposed.crossings.empty())
        list(entryOf(exposed.power, true, true));
    else if (inducesByItself(exposed.power))
        listIfItMatters(entryOf(exposed.power, true, true), true);
    else
        m_weak[exposed.power] = true;
}

void Lister::addRemote(std::size_t power) {
    m_added.insert(power);
    if (inducesByItself(power))
        m_others.push_back(entryOf(power, true, false));
    else
        m_weak[power] = false;
}

void Lister::conclude(bool farther, const Progress& progress) {
    const bool faults = (m_request.bearing & OnFault) != 0 && (farther || !m_weak.empty()) && anyFaultMayMatter();
    std::vector<std::size_t> weak;
    weak.reserve(m_weak.size());
    for (const auto& entry : m_weak)
        weak.push_back(entry.first);
    const std::set<std::size_t> worst = faults ? search.worstAmong(weak, leaders()) : std::set<std::size_t>();
    for (const auto& [power, isNear] : m_weak) {
        progress.check();

        if (isNear)
            listIfItMatters(entryOf(power, worst.contains(power), false), false);
        else
            m_others.push_back(entryOf(power, worst.contains(power), false));
    }
    if (faults && farther)
        for (const std::size_t power : remoteFaults(m_encounter, search.survey(), m_added))
            m_others.push_back(entryOf(power, true, false));
    std::vector<std::pair<double, std::size_t>> order;
    for (const Entry& entry : m_others)
        order.emplace_back(-entry.pair.standing().ratio, order.size());
    std::sort(order.begin(), order.end());
    for (const auto& next : order) {
        Entry& entry = m_others[next.second];
        const std::vector<Finding>& findings = entry.pair.findings;
        if (std::any_of(findings.begin(), findings.end(), [&](const Finding& own) { return exceedsListed(own); }))
            list(std::move(entry));
        else
            keepSteady(entry);
    }
    shortenSheets();
}

/// Every circuit beyond an exposure has its sections on the worst path, and the worst pair's sheet shows them all.
void Lister::shortenSheets() {
    const auto weaker = [](const PairResult& a, const PairResult& b) { return a.sheet.emf < b.sheet.emf; };
    const auto milder = [](const PairResult& a, const PairResult& b) {
        return a.standing().ratio < b.standing().ratio;
    };
    const auto highest = std::max_element(result.pairs.begin(), result.pairs.end(), weaker);
    const auto worst = std::max_element(result.pairs.begin(), result.pairs.end(), milder);
    for (auto pair = result.pairs.begin(); pair != result.pairs.end(); ++pair)
        if (pair != highest && pair != worst)
            pair->sheet.shorten(pair->power, pair->telecom);
}

Lister::Entry Lister::entryOf(std::size_t power, bool faults, bool inFull) {
    // Loads are taken on the faults' paths too, so a trial of either must seek the same paths as a whole assessment.
    const unsigned widest = m_request.bearing | ((m_request.bearing & OnMagnetic) != 0 ? OnFault : 0U);
    Entry entry{{search, m_apart ? &*m_apart : nullptr, power, faults ? widest : widest & ~OnFault}, faults};
    judge(entry, inFull);
    return entry;
}

void Lister::judge(Entry& entry, bool inFull) {
    const unsigned bearing = entry.hasFaults ? m_request.bearing : m_request.bearing & ~OnFault;
    const Pairing& pairing = entry.judge.pairing();

    entry.isFull = inFull && !m_request.isTrial;
    const Detail detail = m_request.depth == Depth::Listing ? Detail::Paths
                          : entry.isFull                    ? Detail::Curves
                                                            : Detail::Profiles;
    Judgement judgement =
        entry.judge.judged(bearing, entry.isFull, {1, detail, m_request.stopsAtFailure, m_request.listener});

    if (m_request.depth != Depth::Full)
        judgement.sheet.rows = std::vector<HandbookSheet::Row>();
    entry.pair = {pairing.line,
                  m_encounter.reach.line,
                  {},
                  {},
                  {},
                  std::move(judgement.sheet),
                  std::move(judgement.findings),
                  m_encounter.reach.cutShort};
}

/// False only where a fault's current would do next to nothing in this circuit alone.
bool Lister::inducesByItself(std::size_t power) {
    const Layout& layout = m_encounter.layout;
    const PowerLine& line = *layout.power[power];
    if ((m_request.bearing & OnMagnetic) == 0 || !layout.powerNetwork->isJoined(power) || line.followsCurve() ||
        layout.telecom[m_encounter.reach.line]->isMetalFree())
        return true;
    double current = 0;
    for (const PowerStretch& stretch : line.stretches)
        current = std::max(current, stretch.faultCurrent);
    const auto limitOf = [&](Effect effect) {
        return layout.study.limitsOn(*layout.telecom[m_encounter.reach.line])
            .allowed(effect, line.clearingTime)
            .value_or(0);
    };
    return current * search.boundingSurvey().strengthOfLine(power) >=
           negligibleShare * std::min(limitOf(Effect::FaultEmf), limitOf(Effect::FaultVoltage));
}

/// False where the highest current of the group would do next to nothing, even in all of its lines at once.
bool Lister::anyFaultMayMatter() {
    if (!result.pairs.empty() || m_added.empty())
        return !m_added.empty();
    const TelecomLine& telecom = *m_encounter.layout.telecom[m_encounter.reach.line];
    return search.boundingSurvey().strength() >= m_candidates.relevanceOf(*m_added.begin()).negligibleInFaults(telecom);
}

/// The circuits whose faults do the most so far.
std::set<std::size_t> Lister::leaders() const {
    std::set<std::size_t> found;
    for (const Effect effect : {Effect::FaultEmf, Effect::FaultVoltage}) {
        std::vector<std::pair<double, std::size_t>> ranked;
        const auto rank = [&](const PairResult& pair) {
            if (const Finding* finding = findEffect(pair.findings, effect))
                ranked.emplace_back(-finding->ratio.value_or(0), pair.power);
        };
        std::for_each(result.pairs.begin(), result.pairs.end(), rank);
        for (const Entry& entry : m_others)
            rank(entry.pair);
        std::sort(ranked.begin(), ranked.end());
        for (std::size_t k = 0; k < std::min(ranked.size(), mostLeaders); ++k)
            found.insert(ranked[k].second);
    }
    return found;
}

bool Lister::exceedsListed(const Finding& finding) const {
    const double listed = m_highest[static_cast<std::size_t>(finding.effect)];
    return finding.ratio >= negligibleShare &&
           (*finding.ratio > clearlyHigher * listed || (*finding.ratio > 1 && listed <= 1));
}

void Lister::listIfItMatters(Entry entry, bool faultsCount) {
    const auto matters = [&](const Finding& own) {
        return own.verdictForLine() == Verdict::NotAssessed ||
               (own.ratio >= negligibleShare && (faultsCount || (bearingOf(own.effect) & OnFault) == 0));
    };
    if (std::any_of(entry.pair.findings.begin(), entry.pair.findings.end(), matters))
        list(std::move(entry));
    else
        m_others.push_back(std::move(entry));
}

void Lister::list(Entry entry) {
    if (!entry.hasFaults) {
        list(entryOf(entry.pair.power, true, true));
        return;
    }
    if (!entry.isFull && !m_request.isTrial)
        judge(entry, true);
    PairResult& pair = entry.pair;
    if (const Exposed* exposed = m_encounter.ownExposure(pair.power); exposed && !m_request.isTrial) {
        pair.closest = exposed->exposure.closest;
        pair.crossings = exposed->crossings;
        pair.sections = exposed->sections;
    } else if (!m_request.isTrial) {
        pair.closest = closestApproach(entry.judge.pairing().power.route, entry.judge.pairing().telecom.route);
    }
    if (m_request.depth >= Depth::Listing)
        entry.judge.annotate(m_request.bearing, pair.findings);
    for (const Finding& finding : pair.findings)
        if (double& highest = m_highest[static_cast<std::size_t>(finding.effect)]; finding.ratio > highest)
            highest = *finding.ratio;
    for (Finding& finding : pair.findings)
        if (m_request.depth == Depth::Listing && isFaultEffect(finding.effect))
            finding.profile = {};
    pair.findings.shrink_to_fit();
    result.pairs.push_back(std::move(pair));
}

void Lister::keepSteady(Entry& entry) {
    PairResult& pair = entry.pair;
    if (!m_encounter.layout.powerNetwork->isJoined(pair.power) && m_encounter.reach.lines.size() == 1)
        return;
    std::erase_if(pair.findings, [](const Finding& own) { return isFaultEffect(own.effect); });
    if (m_request.depth >= Depth::Listing && pair.standing().ratio >= negligibleShare)
        entry.judge.annotate(m_request.bearing & steady, pair.findings);
    for (Finding& finding : pair.findings)
        finding.pickUp = {};
    pair.sheet = {};
    pair.findings.shrink_to_fit();
    result.minor.push_back(std::move(pair));
}

} // namespace earthreturn
