#include "core/assessment/deciders.h"

#include "core/assessment/basis.h"
#include "core/assessment/spreads.h"
#include "core/base/sorting.h"

#include <set>
#include <utility>

namespace earthreturn {
namespace {

/// An unknown that moves a ratio by less than this factor does not move it at all, to the precision of the method.
constexpr double leastFactor = 1.005;
/// Where all other unknowns together raise a finding by less than this factor, its threshold allows for them.
constexpr double largestFactorOfOthers = 1.1;

/// From here on in the list, the unknowns move a result little. They are tried only where the others explain nothing.
bool isMinor(Unknown unknown) {
    return unknown >= Unknown::Footing;
}

/// The factor by which its ratio must rise or fall to turn its verdict.
double marginOf(const Finding& finding) {
    return std::max(*finding.ratio, 1 / *finding.ratio);
}

bool isExplained(const Finding& finding) {
    double product = 1;
    for (const Decider& decider : finding.turnsOn)
        product *= decider.factor;
    return product > marginOf(finding);
}

void addDecider(Unknown unknown, double factor, Finding& finding) {
    if (factor > std::min(leastFactor, marginOf(finding)))
        finding.turnsOn.push_back({unknown, factor, factor > marginOf(finding)});
}

/// Keeps those that turn it alone, or else the fewest that do so together. A limit that turns it alone comes first.
void keepDecisive(Finding& finding) {
    std::vector<Decider> all = std::exchange(finding.turnsOn, {});
    sortStably(all.begin(), all.end(), [](const Decider& a, const Decider& b) { return a.factor > b.factor; });
    std::stable_partition(all.begin(), all.end(),
                          [](const Decider& one) { return one.unknown == Unknown::Limit && one.turnsVerdictAlone; });
    for (const Decider& decider : all)
        if (decider.turnsVerdictAlone || !isExplained(finding))
            finding.turnsOn.push_back(decider);
}

/// To two digits, towards the side that passes.
double roundedTowards(double typical, double threshold) {
    const double step = std::pow(10, std::floor(std::log10(threshold)) - 1);
    return threshold > typical ? std::max(typical, step * std::floor(threshold / step))
                               : std::min(typical, step * std::ceil(threshold / step));
}

/// Finds the deciders of findings that could all turn in one direction.
class DeciderFinder {
public:
    DeciderFinder(const Recalculator& calculator, Family family, Direction direction, Targets targets)
        : m_calculator(calculator), m_layout(calculator.layout()), m_table(*m_layout.study.ranges), m_family(family),
          m_direction(direction), m_targets(std::move(targets)), m_bearings(calculator.effectsMovedBy(m_targets)),
          m_forRatios(calculator.forRatiosOf(m_targets)) {}

    /// Tries only the unknowns among `wanted`, where that is given.
    void find(const std::optional<Unknowns>& wanted) {
        for (const Target& target : m_targets) {
            for (const Unknown unknown : {Unknown::ClearingTime, Unknown::Limit}) {
                const LimitRange limits = limitRangeOf(m_layout, target, unknown);
                const double allowed = *target.finding->allowed;
                addDecider(unknown, isUp() ? allowed / limits.lowest : limits.highest / allowed, *target.finding);
            }
        }
        std::optional<Targets> unexplained;
        for (const Unknown unknown : allUnknowns) {
            if (isMinor(unknown) && !unexplained)
                std::erase_if(unexplained.emplace(m_targets),
                              [](const Target& one) { return isExplained(*one.finding); });
            if (unknown != Unknown::ClearingTime && (!wanted || wanted->has(unknown)))
                tryAlone(unknown, targetsOn(m_bearings[unknown], unexplained.value_or(m_targets)));
        }
        for (const Target& target : m_targets)
            if (wanted && !isExplained(*target.finding))
                target.finding->turnsOn.clear();
            else
                keepDecisive(*target.finding);
        for (const Unknown unknown : allUnknowns)
            if (isUp() && !isMinor(unknown))
                findThresholds(unknown);
    }

private:
    /// A finding that one unknown turns alone, with the logarithm of its ratio at some shares of the way to that end.
    struct Bracket {
        Target target;
        Decider* decider;
        std::map<double, double> logRatios;
    };

    [[nodiscard]] bool isUp() const { return m_direction == Direction::Up; }

    /// The factor by which each target's ratio changes where one unknown takes another value.
    [[nodiscard]] std::vector<double> changesAt(Unknown unknown, Pick pick, const Targets& targets) {
        if (m_onTypical.empty() && !targets.empty() && !needsAllLines(unknown))
            for (std::size_t k = 0; const Outcome& outcome : m_forRatios.outcomesAt({}, m_family, m_targets))
                m_onTypical[m_targets[k++].finding] = outcome.judged;
        Picks picks;
        picks[unknown] = pick;
        std::vector<double> changes;
        for (const Outcome& outcome :
             (needsAllLines(unknown) ? m_calculator : m_forRatios).outcomesAt(picks, m_family, targets)) {
            const Finding* finding = targets[changes.size()].finding;
            const double before = needsAllLines(unknown) ? Outcome::of(*finding).judged : m_onTypical[finding];
            changes.push_back(outcome.judged == before ? 1 : outcome.judged / before);
        }
        return changes;
    }

    void tryAlone(Unknown unknown, const Targets& targets) {
        std::vector<double> factors;
        for (const Target& target : targets)
            factors.push_back(unknown == Unknown::MaxPath && isUp() ? target.finding->spread->byLongerPaths : 1);
        for (const int column : columnsToTry(unknown, m_family, m_direction, m_table))
            if (column != Pick::Typical && unknown != Unknown::MaxPath)
                for (std::size_t k = 0; const double change : changesAt(unknown, {column}, targets)) {
                    factors[k] = std::max(factors[k], isUp() ? change : 1 / change);
                    ++k;
                }
        for (std::size_t k = 0; k < targets.size(); ++k)
            addDecider(unknown, factors[k], *targets[k].finding);
    }

    /// The number that stands in on the target's own lines, with its row. Nothing where it is no number with a unit of
    /// its own, or where other lines bring that unknown in.
    [[nodiscard]] std::optional<std::pair<double, const UnknownRange*>> numberOn(const Target& target,
                                                                                 Unknown unknown) const {
        if (unknown == Unknown::Limit || unknown == Unknown::Towers)
            return std::nullopt;
        const PowerLine& power = *m_layout.power[target.power];
        const UnknownRange& row = power.rangeOf(unknown, m_table);
        const Assumption* own = power.assumptionOn(unknown);
        own = own ? own : m_layout.telecom[target.telecom]->assumptionOn(unknown);
        if (row.numbers.empty() || row.isFactor() || (!own && unknown != Unknown::Resistivity))
            return std::nullopt;
        return std::pair(own ? own->number : row.typical(), &row);
    }

    void findThresholds(Unknown unknown) {
        const SmallVector<int, 8> columns = columnsToTry(unknown, m_family, m_direction, m_table);
        std::vector<Bracket> brackets;
        for (const Target& target : m_targets) {
            Finding& finding = *target.finding;
            for (Decider& decider : finding.turnsOn) {
                if (decider.unknown != unknown || !decider.turnsVerdictAlone || columns.size() != 1 ||
                    !numberOn(target, unknown) || !(*finding.ratio > 0))
                    continue;
                if (finding.unknowns.has(Unknown::Limit)) // no threshold holds until the limit is chosen
                    continue;
                const double others = finding.highestRatio() / (*finding.ratio * decider.factor);
                decider.holdsWhateverTheOthers = others < largestFactorOfOthers;
                const double ratio = *finding.ratio * (decider.holdsWhateverTheOthers ? std::max(1.0, others) : 1);
                if (ratio >= 1) // the others could turn it too
                    decider.holdsWhateverTheOthers = false;
                const double start = std::log(ratio < 1 ? ratio : *finding.ratio);
                brackets.push_back({target, &decider, {{0, start}, {1, start + std::log(decider.factor)}}});
            }
        }
        if (unknown == Unknown::ClearingTime)
            std::for_each(brackets.begin(), brackets.end(), [this](const Bracket& one) { findLongestTime(one); });
        else if (!brackets.empty())
            bisect(unknown, columns.front(), brackets);
    }

    /// The limits fall in steps, so the longest time that passes is the end of a row's.
    void findLongestTime(const Bracket& bracket) const {
        const auto [power, telecom, finding, floor] = bracket.target;
        const TelecomLine& line = *m_layout.telecom[telecom];
        const double needed = *finding->allowed * std::exp(bracket.logRatios.at(0));
        for (const Limits::Row& row : m_layout.study.limitsOn(line).rows)
            if (row.upTo >= m_layout.power[power]->clearingTime && std::isfinite(row.upTo) &&
                finding->effect != Effect::ArresterCurrent &&
                allowedFor(finding->effect, m_layout.study, row.upTo, line) >= needed)
                bracket.decider->threshold = std::max(bracket.decider->threshold.value_or(0), row.upTo);
    }

    void addRatiosAt(Unknown unknown, Pick pick, const std::vector<Bracket*>& brackets) {
        Targets targets;
        for (const Bracket* bracket : brackets)
            targets.push_back(bracket->target);
        const std::vector<double> changes = changesAt(unknown, pick, targets);
        for (std::size_t k = 0; k < brackets.size(); ++k)
            brackets[k]->logRatios[pick.share] = brackets[k]->logRatios[0] + std::log(changes[k]);
    }

    /// The range is halved once, and where the ratio is no power of the unknown, once more. Within the last interval
    /// the curve lies a quarter as far from its chord as it did in the interval before, which is allowed for.
    void bisect(Unknown unknown, int column, std::vector<Bracket>& brackets) {
        const auto bulgeAt = [](const Bracket& bracket, double share, double step) {
            return bracket.logRatios.at(share) -
                   (bracket.logRatios.at(share - step) + bracket.logRatios.at(share + step)) / 2;
        };
        const auto quarterOf = [](const Bracket& bracket) { return bracket.logRatios.at(0.5) > 0 ? 0.25 : 0.75; };
        for (const double share : {0.5, 0.25, 0.75}) {
            std::vector<Bracket*> wanted;
            for (Bracket& bracket : brackets)
                if (share == 0.5 ||
                    (share == quarterOf(bracket) && std::abs(bulgeAt(bracket, 0.5, 0.5)) > std::log(leastFactor)))
                    wanted.push_back(&bracket);
            addRatiosAt(unknown, {column, share}, wanted);
        }
        for (const Bracket& bracket : brackets) {
            const bool isQuartered = bracket.logRatios.size() > 3;
            const double bulge = isQuartered ? bulgeAt(bracket, quarterOf(bracket), 0.25) : bulgeAt(bracket, 0.5, 0.5);
            const auto over = std::find_if(std::next(bracket.logRatios.begin()), std::prev(bracket.logRatios.end()),
                                           [](const auto& point) { return point.second > 0; });
            const auto [from, passing] = *std::prev(over);
            const double part = std::max(0.0, (-std::max(0.0, bulge) / 4 - passing) / (over->second - passing));
            const auto [typical, row] = *numberOn(bracket.target, unknown);
            bracket.decider->isLowerBound = column == Pick::Low;
            bracket.decider->threshold =
                roundedTowards(typical, row->numberAt({column, std::lerp(from, over->first, part)}, typical));
        }
    }

    const Recalculator& m_calculator;
    const Layout& m_layout;
    const RangeTable& m_table;
    Family m_family;
    Direction m_direction;
    Targets m_targets;
    ByUnknown<unsigned> m_bearings;
    Recalculator m_forRatios;
    std::map<const Finding*, double> m_onTypical; // what that gives on typical values
};

/// Of each line's findings of one effect, the highest on typical values and the one that could be highest.
Targets leadersAmong(const Targets& targets) {
    std::map<std::pair<std::size_t, Effect>, std::array<const Target*, 2>> leaders;
    for (const Target& target : targets) {
        auto& [typical, atWorst] =
            leaders.try_emplace({target.telecom, target.finding->effect}, std::array{&target, &target}).first->second;
        typical = target.finding->ratio > typical->finding->ratio ? &target : typical;
        if (target.finding->verdict == Verdict::Fail)
            atWorst = typical;
        else if (target.finding->highestRatio() > atWorst->finding->highestRatio())
            atWorst = &target;
    }
    Targets chosen;
    for (const auto& [key, both] : leaders) {
        chosen.push_back(*both[0]);
        if (both[1] != both[0])
            chosen.push_back(*both[1]);
    }
    return chosen;
}

/// A finding that was not calculated takes those deciders of its line's leaders that it rests on too.
void shareDeciders(const Targets& leaders, const Targets& targets) {
    std::multimap<std::pair<std::size_t, Effect>, const Finding*> byLine;
    for (const Target& leader : leaders)
        byLine.emplace(std::pair(leader.telecom, leader.finding->effect), leader.finding);
    for (const Target& target : targets) {
        Finding& finding = *target.finding;
        for (auto [leader, end] = byLine.equal_range({target.telecom, finding.effect});
             leader != end && finding.turnsOn.empty(); ++leader)
            if (leader->second != &finding)
                std::copy_if(leader->second->turnsOn.begin(), leader->second->turnsOn.end(),
                             std::back_inserter(finding.turnsOn),
                             [&](const Decider& decider) { return finding.unknowns.has(decider.unknown); });
    }
}

/// Where dangers in a fault could turn a line too, its steady effects are tried only with the unknowns of those. Their
/// own are listed once those are answered.
void findDecidersOf(const Recalculator& calculator, Direction direction, const Targets& targets) {
    const auto findAmong = [&](Family family, const Targets& some, const std::optional<Unknowns>& wanted) {
        if (const Targets leaders = leadersAmong(some); !leaders.empty()) {
            DeciderFinder(calculator, family, direction, leaders).find(wanted);
            shareDeciders(leaders, some);
        }
    };
    const Targets ofFaults = targetsOn(OnFaults, targets);
    findAmong(Family::Faults, ofFaults, std::nullopt);
    std::set<std::size_t> lines;
    Unknowns leading;
    for (const Target& target : ofFaults) {
        lines.insert(target.telecom);
        for (const Decider& decider : target.finding->turnsOn)
            leading.add(decider.unknown);
    }
    std::array<Targets, 2> steady; // of the other lines, and of those
    for (const Target& target : targetsOn(OnSteady, targets))
        steady[lines.count(target.telecom)].push_back(target);
    findAmong(Family::Steady, steady[0], std::nullopt);
    findAmong(Family::Steady, steady[1], leading);
}

/// Of those that bear on the plant, the unknowns of the finding's own lines and of the study.
Unknowns unknownsOf(const Target& target, const Layout& layout, const ByUnknown<unsigned>& bearings) {
    const unsigned bearing = bearingOf(target.finding->effect);
    Unknowns unknowns;
    for (const Assumption* assumption : assumptionsOn(*layout.power[target.power], *layout.telecom[target.telecom],
                                                      bearing, linesOnPathOf(*target.finding, layout)))
        if (assumption->unknown)
            unknowns.add(*assumption->unknown);
    for (const Unknown unknown : {Unknown::Resistivity, Unknown::Ways, Unknown::MaxPath})
        if ((bearings[unknown] & bearing & ~OnElectric) != 0)
            unknowns.add(unknown);
    if (const LimitRange limits = limitRangeOf(layout, target, Unknown::Limit); limits.lowest < limits.highest)
        unknowns.add(Unknown::Limit);
    return unknowns;
}

} // namespace

void findDeciders(const Recalculator& calculator, const Targets& targets) {
    const ByUnknown<unsigned> bearings = calculator.effectsMovedBy(targets);
    std::set<std::size_t> failing;
    std::set<std::size_t> failingOnGiven;
    for (const Target& target : targets) {
        if (Finding& finding = *target.finding;
            finding.allowed && (finding.restsOnTypical() || !isFaultEffect(finding.effect)))
            finding.unknowns = unknownsOf(target, calculator.layout(), bearings);
        if (target.finding->verdict == Verdict::Fail)
            failing.insert(target.telecom);
        if (target.finding->verdict == Verdict::Fail && !target.finding->restsOnTypical())
            failingOnGiven.insert(target.telecom);
    }
    for (const Verdict verdict : {Verdict::Open, Verdict::Fail}) {
        Targets deciding = targets;
        std::erase_if(deciding, [&](const Target& target) {
            return target.finding->verdict != verdict ||
                   (verdict == Verdict::Open ? failing : failingOnGiven).contains(target.telecom);
        });
        findDecidersOf(calculator, verdict == Verdict::Open ? Direction::Up : Direction::Down, deciding);
    }
    for (const Target& target : targets)
        target.finding->nameAllUnknownsUnlessDecided();
}

} // namespace earthreturn
