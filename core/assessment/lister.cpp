#include "core/assessment/lister.h"

#include "core/assessment/annotation.h"
#include "core/assessment/deciders.h"
#include "core/assessment/remote_faults.h"
#include "core/assessment/spreads.h"
#include "core/base/sorting.h"
#include "core/search/search.h"
#include "core/sources/balanced_field.h"

#include <utility>

namespace earthreturn {
namespace {

/// A result counts as higher than another only by this factor, so that the search's tolerance lists no circuit.
constexpr double clearlyHigher = 1 + 2 * searchTolerance;

bool meets(const Exposed* exposed) {
    return exposed && exposed->isNear && (!exposed->sections.empty() || !exposed->crossings.empty());
}

bool isOfSoil(Effect effect) {
    return effect == Effect::EarthPotential || effect == Effect::StepVoltage;
}

template <typename Wanted>
void addTargets(PairResult& pair, Wanted wanted, Targets& targets) {
    for (Finding& finding : pair.findings)
        if (wanted(finding))
            targets.push_back({pair.power, pair.telecom, &finding});
}

Targets targetsIn(std::vector<PairResult>& pairs, Targets targets = {}) {
    for (PairResult& pair : pairs)
        addTargets(
            pair, [](const Finding&) { return true; }, targets);
    return targets;
}

/// Every circuit beyond an exposure has its sections on the worst path, so only a line's worst sheets show them all.
void shortenSheets(std::vector<PairResult>& pairs) {
    std::map<std::size_t, std::array<const PairResult*, 2>> worst; // by line: by the sheet's sum, and by the ratio
    for (const PairResult& pair : pairs) {
        auto& [highest, severest] = worst.try_emplace(pair.telecom, std::array{&pair, &pair}).first->second;
        highest = pair.sheet.emf > highest->sheet.emf ? &pair : highest;
        severest = pair.standing().ratio > severest->standing().ratio ? &pair : severest;
    }
    for (PairResult& pair : pairs)
        if (const auto [highest, severest] = worst[pair.telecom]; &pair != highest && &pair != severest)
            pair.sheet.shorten(pair.power, pair.telecom);
}

} // namespace

Lister::Lister(Judge& judge, const Candidates& candidates, const Request& request)
    : m_judge(judge), m_encounter(judge.encounter()), m_candidates(candidates), m_request(request),
      m_highest(m_encounter.reach.assessed.size()) {}

void Lister::findCouplingBounds() {
    m_encounter.forEachBranchField({.frequency = m_encounter.frequency, .computedScreens = false},
                                   [&](std::size_t branch, const Single* field) {
                                       m_couplingBounds[branch] = m_encounter.plant.cells.variationOf(field);
                                   });
}

/// For a circuit that comes near another line of the reach than the assessed ones.
bool Lister::actsInReach(std::size_t power, double couplingBound) const {
    for (const Induction* induction : m_encounter.inductions)
        if (const Exposed* exposed = induction->find(power);
            exposed && exposed->exposure.closest.distance <= loopReach &&
            m_encounter.reach.contains({induction->telecom(), exposed->exposure.closest.onSecond}))
            return true;
    return couplingBound >= m_candidates.relevanceOf(power).negligibleCoupling(m_encounter.plant.line(0));
}

void Lister::sortCircuits() {
    const Network& network = *m_encounter.layout.powerNetwork;
    const bool isMetalFree = m_encounter.plant.line(0).isMetalFree();
    for (const PowerCells::Line& line : m_encounter.power.lines()) {
        if (!m_encounter.isNear(line))
            continue;
        double couplingBound = 0;
        for (std::size_t branch = network.firstBranch(line.line); branch < network.firstBranch(line.line + 1); ++branch)
            couplingBound += m_couplingBounds[branch];
        const Pairing first(m_encounter, line.line, 0);
        const double limit =
            std::min(first.allowed(Effect::FaultEmf).value_or(0), first.allowed(Effect::FaultVoltage).value_or(0));
        const bool induces = (m_request.bearing & OnMagnetic) == 0 || !network.isJoined(line.line) ||
                             first.power.followsCurve() || isMetalFree ||
                             first.power.highestFaultCurrent() * couplingBound >= negligibleShare * limit;
        bool isNear = false;
        bool isStrong = false;
        for (const std::size_t telecom : m_encounter.reach.assessed) {
            const Exposed* exposed = m_encounter.exposureOf(line.line, telecom);
            isNear = isNear || (exposed && exposed->isNear);
            isStrong = isStrong || meets(exposed) || (isNear && induces);
        }
        if (isStrong || isNear || actsInReach(line.line, couplingBound))
            (isStrong ? m_strong : m_weak).push_back({line.line, induces});
    }
}

bool Lister::wantsSpreads() const {
    return m_request.depth >= Depth::Listing && !m_encounter.plant.line(0).isMetalFree();
}

/// False where the highest current of the group would do next to nothing, even in all of its lines at once.
bool Lister::anyFaultMayMatter() const {
    if (!m_result.pairs.empty() || m_strong.size() + m_weak.size() == 0)
        return !m_result.pairs.empty();
    double couplingBound = 0;
    for (const auto& entry : m_couplingBounds)
        couplingBound += entry.second;
    const std::size_t power = (m_strong.empty() ? m_weak : m_strong).front().power;
    return couplingBound >= m_candidates.relevanceOf(power).negligibleInFaults(m_encounter.plant.line(0));
}

Conditions Lister::inFull(const Progress& progress) const {
    const Detail detail = m_request.isTrial                   ? Detail::Profiles
                          : m_request.depth == Depth::Listing ? Detail::Paths
                                                              : Detail::Curves;
    return {.detail = detail,
            .withSheet = !m_request.isTrial,
            .withClearances = !m_request.isTrial,
            .stopsAtFailure = m_request.stopsAtFailure,
            .listener = m_request.listener,
            .progress = progress};
}

bool Lister::isInPotentialReach(const Pairing& pairing) const {
    return pairing.exposure() && pairing.exposure()->isNear &&
           pairing.exposure()->exposure.closest.distance <= m_candidates.relevanceOf(pairing.source).potentialReach();
}

/// A weak circuit's faults, and the sources' grids in them, act through the circuits on the way.
bool Lister::mattersByItself(const Pairing& pairing, const InducingLine& circuit,
                             const std::vector<Finding>& findings) const {
    const auto matters = [&](const Finding& finding) {
        const bool isOwn = isOfSoil(finding.effect) ? circuit.inducesByItself || isInPotentialReach(pairing)
                                                    : circuit.inducesByItself || !isFaultEffect(finding.effect);
        return isOwn && (finding.verdictForLine() == Verdict::NotAssessed || finding.ratio >= negligibleShare);
    };
    return meets(pairing.exposure()) ||
           (pairing.exposure() && pairing.exposure()->isNear && std::any_of(findings.begin(), findings.end(), matters));
}

bool Lister::exceedsListed(const PairResult& pair) const {
    const auto& highest = m_highest[*m_encounter.reach.positionOf(pair.telecom)];
    return std::any_of(pair.findings.begin(), pair.findings.end(), [&](const Finding& finding) {
        const double listed = highest[static_cast<std::size_t>(finding.effect)];
        return finding.ratio >= negligibleShare &&
               (*finding.ratio > clearlyHigher * listed || (*finding.ratio > 1 && listed <= 1));
    });
}

void Lister::addListed(PairResult pair) {
    for (const Finding& finding : pair.findings) {
        double& highest =
            m_highest[*m_encounter.reach.positionOf(pair.telecom)][static_cast<std::size_t>(finding.effect)];
        highest = std::max(highest, finding.ratio.value_or(0));
    }
    m_result.pairs.push_back(std::move(pair));
}

void Lister::take(Calculation calculation, const InducingLine& circuit, bool isFull) {
    for (std::size_t line = 0; line < calculation.byLine.size(); ++line) {
        const Pairing pairing(m_encounter, calculation.power, line);
        Judgement& judgement = calculation.byLine[line];
        PairResult pair{calculation.power,
                        pairing.victim(),
                        {},
                        {},
                        {},
                        std::move(judgement.sheet),
                        std::move(judgement.findings),
                        m_encounter.reach.cutShort};
        if (!mattersByItself(pairing, circuit, pair.findings)) {
            m_others.push_back({std::move(pair), isFull});
            continue;
        }
        if (!isFull)
            m_toRepeat.insert(pair.power);
        addListed(std::move(pair));
    }
}

/// Returns false where it has stopped at a failure.
bool Lister::judgeStrong(const Progress& progress) {
    std::map<std::size_t, double> distances;
    for (std::size_t k = 0; k < m_strong.size() && m_request.focus; ++k)
        distances[m_strong[k].power] =
            m_encounter.layout.power[m_strong[k].power]->route.nearest(*m_request.focus).distance();
    sortStably(m_strong.begin(), m_strong.end(),
               [&](const InducingLine& a, const InducingLine& b) { return distances[a.power] < distances[b.power]; });

    // The circuit that is likeliest to fail goes first and alone, where that ends the work.
    for (std::size_t first = 0, end = 0; first < m_strong.size(); first = end) {
        end = m_request.stopsAtFailure && first == 0 ? 1 : m_strong.size();
        std::vector<std::size_t> circuits;
        for (std::size_t k = first; k < end; ++k)
            circuits.push_back(m_strong[k].power);
        std::vector<Calculation> calculations = m_judge.judged(circuits, m_request.bearing, inFull(progress));
        for (std::size_t k = first; k < end; ++k)
            take(std::move(calculations[k - first]), m_strong[k], true);
        const auto fails = [](const PairResult& pair) { return pair.standing().verdict == Verdict::Fail; };
        if (m_request.stopsAtFailure && std::any_of(m_result.pairs.begin(), m_result.pairs.end(), fails))
            return false;
    }
    return true;
}

void Lister::judgeOthers(const Progress& progress) {
    const bool hasFaults = (m_request.bearing & OnFault) != 0 && !m_encounter.plant.line(0).isMetalFree() &&
                           (wantsSpreads() || anyFaultMayMatter());
    std::vector<std::size_t> circuits;
    for (const InducingLine& circuit : m_weak)
        circuits.push_back(circuit.power);
    const auto floorOf = [&](const Pairing& pairing, Effect effect) {
        const double listed =
            m_highest[*m_encounter.reach.positionOf(pairing.victim())][static_cast<std::size_t>(effect)];
        const double ratio = isOfSoil(effect) && isInPotentialReach(pairing) ? 0
                             : listed <= 1                                   ? std::min(1.0, clearlyHigher * listed)
                                                                             : clearlyHigher * listed;
        return pairing.allowed(effect).value_or(infinity) * std::max(ratio, negligibleShare);
    };
    const Conditions conditions{
        .detail = Detail::Paths, .listener = m_request.listener, .floorOf = floorOf, .progress = progress};
    std::vector<Calculation> calculations =
        m_judge.judged(circuits, hasFaults ? m_request.bearing : m_request.bearing & ~OnFault, conditions);
    for (std::size_t k = 0; k < calculations.size(); ++k)
        take(std::move(calculations[k]), m_weak[k], false);
    if (!hasFaults || m_strong.size() + m_weak.size() == 0)
        return;

    double leastRatio = infinity;
    for (const auto& highest : m_highest)
        leastRatio =
            std::min(leastRatio, std::max(negligibleShare, highest[static_cast<std::size_t>(Effect::FaultVoltage)]));
    for (Calculation& calculation : m_judge.judged(remoteFaults(m_encounter, m_couplingBounds, leastRatio, progress),
                                                   m_request.bearing & (OnFault | OnPotential), conditions)) {
        const InducingLine circuit{calculation.power};
        take(std::move(calculation), circuit, false);
    }
}

void Lister::listOthers(const Progress& progress) {
    std::vector<double> ratios;
    for (const Other& other : m_others)
        ratios.push_back(other.pair.standing().ratio);
    for (const std::size_t k :
         stableOrder(ratios.size(), [&](std::size_t a, std::size_t b) { return ratios[a] > ratios[b]; }))
        if (exceedsListed(m_others[k].pair))
            listOther(m_others[k]);
    repeatInFull(progress);
}

/// Leaves it without findings.
void Lister::listOther(Other& other) {
    if (!other.isFull)
        m_toRepeat.insert(other.pair.power);
    addListed(std::exchange(other.pair, {}));
}

void Lister::repeatInFull(const Progress& progress) {
    const std::vector<std::size_t> circuits(m_toRepeat.begin(), m_toRepeat.end());
    Conditions conditions = inFull(progress);
    conditions.listener = nullptr; // it has heard them
    std::vector<Calculation> calculations = m_judge.judged(circuits, m_request.bearing, conditions);
    for (PairResult& pair : m_result.pairs) {
        if (const auto found = std::lower_bound(circuits.begin(), circuits.end(), pair.power);
            found != circuits.end() && *found == pair.power) {
            Judgement& judgement =
                calculations[found - circuits.begin()].byLine[*m_encounter.reach.positionOf(pair.telecom)];
            pair.findings = std::move(judgement.findings);
            pair.sheet = std::move(judgement.sheet);
        }
    }
    m_toRepeat.clear();
}

/// A pair that is not listed may still be the one that could fail its line. So on each line that passes so far, the
/// faults of the other pairs are searched for whether they can exceed a limit, and the worst that can is listed.
void Lister::findHighs(const Recalculator& calculator, const Progress& progress) {
    const Layout& layout = m_encounter.layout;
    const auto widen = [&](Targets targets, bool onlyOverLimit) {
        startSpreads(layout, targets);
        for (Target& target : targets)
            target.floor = onlyOverLimit ? target.finding->spread->lowestAllowed / eitherWayFactor : 0;
        widenSpreads(calculator, Direction::Up, targets);
        for (const Target& target : targets)
            target.finding->judgeSpread();
    };
    Targets targets = targetsIn(m_result.pairs);
    for (Other& other : m_others)
        addTargets(
            other.pair, [](const Finding& finding) { return !isFaultEffect(finding.effect); }, targets);
    widen(std::exchange(targets, {}), false);

    std::set<std::size_t> notPassing; // the lines that a listed pair keeps from passing
    for (const PairResult& pair : m_result.pairs)
        if (pair.standing().verdict != Verdict::Pass)
            notPassing.insert(pair.telecom);
    for (Other& other : m_others)
        if (!notPassing.contains(other.pair.telecom))
            addTargets(
                other.pair, [](const Finding& finding) { return isFaultEffect(finding.effect); }, targets);
    widen(std::exchange(targets, {}), true);

    std::map<std::size_t, std::pair<double, Other*>> worst; // by line
    for (Other& other : m_others)
        for (const Finding& finding : other.pair.findings)
            if (finding.verdict == Verdict::Open && !notPassing.contains(other.pair.telecom) &&
                finding.highestRatio() > worst[other.pair.telecom].first)
                worst[other.pair.telecom] = {finding.highestRatio(), &other};
    for (const auto& entry : worst)
        listOther(*entry.second.second);
    const std::set<std::size_t> repeated = m_toRepeat;
    repeatInFull(progress);
    for (PairResult& pair : m_result.pairs)
        if (repeated.contains(pair.power) || worst.contains(pair.telecom))
            addTargets(
                pair, [](const Finding&) { return true; }, targets);
    widen(std::move(targets), false);
}

void Lister::keepMinor() {
    for (auto& [pair, isFull] : m_others) {
        std::erase_if(pair.findings, [](const Finding& finding) { return isFaultEffect(finding.effect); });
        for (Finding& finding : pair.findings)
            finding.pickUp = {};
        pair.sheet = {};
        if (!pair.findings.empty())
            m_result.minor.push_back(std::move(pair));
    }
}

void Lister::findLows(const Recalculator& calculator) {
    widenSpreads(calculator, Direction::Down, targetsIn(m_result.minor, targetsIn(m_result.pairs)));
    findDeciders(calculator, targetsIn(m_result.pairs));
}

void Lister::finish(const Progress& progress) {
    if (m_request.isTrial)
        return;
    std::vector<PairResult*> all;
    for (std::vector<PairResult>* pairs : {&m_result.pairs, &m_result.minor})
        for (PairResult& pair : *pairs)
            all.push_back(&pair);
    if (m_request.depth >= Depth::Listing)
        annotate(m_judge, all, m_request.bearing, progress);

    const Layout& layout = m_encounter.layout;
    for (PairResult& pair : m_result.pairs) {
        if (const Exposed* exposed = m_encounter.exposureOf(pair.power, pair.telecom)) {
            pair.closest = exposed->exposure.closest;
            pair.crossings = exposed->crossings;
            pair.sections = exposed->sections;
        } else {
            pair.closest = closestApproach(layout.power[pair.power]->route, layout.telecom[pair.telecom]->route);
        }
        if (m_request.depth != Depth::Full)
            pair.sheet.rows = std::vector<HandbookSheet::Row>();
    }
    shortenSheets(m_result.pairs);
    for (PairResult* pair : all)
        pair->findings.shrink_to_fit();
}

GroupResult Lister::list(const Progress& progress) {
    const double judging = wantsSpreads() ? 0.2 : 1; // the share of the work that the typical values take
    findCouplingBounds();
    sortCircuits();
    if (judgeStrong(progress.part(0, 0.9 * judging))) {
        judgeOthers(progress.part(0.9 * judging, 0.95 * judging));
        listOthers(progress.part(0.95 * judging, judging));
        if (wantsSpreads()) {
            const Recalculator calculator(m_judge, *m_request.soils, progress);
            findHighs(calculator, progress.nested());
            progress.advance(0.45);
            keepMinor();
            findLows(calculator);
        } else {
            keepMinor();
        }
        finish(progress.part(std::max(judging, 0.8), 1));
    }
    return std::move(m_result);
}

} // namespace earthreturn
