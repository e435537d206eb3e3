#include "core/assessment/spreads.h"

namespace earthreturn {
namespace {

/// On a line that would pass, the unknowns that may move a finding either way are tried from this share of a limit on.
constexpr double leastTriedRatio = 0.03;
/// Between two soils that are tried, a value that does not simply rise with the soil has exceeded both by up to 4% in
/// tests.
constexpr double betweenSoils = 1.05;

/// Widens the spreads of some findings of one family in one direction.
class SpreadWidener {
public:
    SpreadWidener(const Recalculator& calculator, Family family, Direction direction, const Targets& targets)
        : m_calculator(calculator), m_table(*calculator.layout().study.ranges), m_family(family),
          m_direction(direction), m_targets(targets), m_bearings(calculator.effectsMovedBy(targets)),
          m_corner(cornerOf(family, direction, m_table)) {
        for (const Unknown unknown : allUnknowns) {
            m_bearings[unknown] &= bearingOf(family);
            m_corner[unknown] = m_bearings[unknown] != 0 ? m_corner[unknown] : Pick();
        }
        m_variesSoil = m_bearings[Unknown::Resistivity] != 0 && (m_table.differs(Unknown::Resistivity, Pick::Low) ||
                                                                 m_table.differs(Unknown::Resistivity, Pick::High));
        m_coversLowerSoils = m_variesSoil && isUp();
    }

    void widen() {
        Picks ofValues = m_corner;
        ofValues[Unknown::ClearingTime] = {}; // it moves only the limit
        const bool isTypical = ofValues.values == Picks().values;
        const std::vector<Outcome> outcomes =
            m_calculator.outcomesAt(m_corner, m_family, isTypical ? Targets() : m_targets, m_coversLowerSoils);
        for (std::size_t k = 0; k < m_targets.size(); ++k)
            m_atCorner[m_targets[k].finding] = isTypical ? Outcome::of(*m_targets[k].finding) : outcomes[k];
        m_widest = m_atCorner;
        chooseTried();
        chooseSamples();
        for (const Unknown unknown : allUnknowns)
            if (m_bearings[unknown] != 0)
                isTriedOnAll(unknown) ? tryOnAll(unknown) : tryOnSamples(unknown);
        for (const Target& target : m_targets) {
            Spread& spread = *target.finding->spread;
            double& value = isUp() ? spread.high : spread.low;
            double& judged = isUp() ? spread.highJudged : spread.lowJudged;
            value = farther(value, m_widest[target.finding].value);
            judged = farther(judged, m_widest[target.finding].judged);
        }
    }

private:
    using ByFinding = std::map<const Finding*, Outcome>;

    [[nodiscard]] bool isUp() const { return m_direction == Direction::Up; }
    [[nodiscard]] double farther(double a, double b) const { return isUp() ? std::max(a, b) : std::min(a, b); }

    /// The kind of a line and the earthing of its ends change which path is the worst, so no finding can stand for
    /// another in its high end.
    [[nodiscard]] bool isTriedOnAll(Unknown unknown) const {
        return needsAllLines(unknown) ||
               (isUp() && (unknown == Unknown::Kind || unknown == Unknown::Ends || unknown == Unknown::PipeEnds));
    }

    [[nodiscard]] std::vector<Pick> otherPicksOf(Unknown unknown) const {
        const SmallVector<int, 8> columns = columnsToTry(unknown, m_family, m_direction, m_table);
        std::vector<Pick> picks;
        for (std::size_t k = 1; k < columns.size(); ++k)
            picks.push_back({columns[k]});
        if (unknown == Unknown::TransformerSpacing && !picks.empty()) // each spacing puts them in other places
            picks.insert(picks.end(), {{Pick::Low, 0.5}, {Pick::High, 0.5}});
        return picks;
    }

    [[nodiscard]] double ratioAtCorner(const Target& target) const {
        const Spread& spread = *target.finding->spread;
        return m_atCorner.at(target.finding).judged / (isUp() ? spread.lowestAllowed : spread.highestAllowed);
    }

    [[nodiscard]] bool mayTurn(const Target& target) const {
        const double ratio = ratioAtCorner(target);
        return isUp() ? ratio <= 1 && ratio > 1 / eitherWayFactor : ratio > 1 && ratio < eitherWayFactor;
    }

    /// A high end that is over its limit already stays that of the corner.
    void chooseTried() {
        const bool movesEitherWay = std::any_of(allUnknowns.begin(), allUnknowns.end(), [&](Unknown unknown) {
            return m_bearings[unknown] != 0 && !isTriedOnAll(unknown) &&
                   (unknown == Unknown::Resistivity ? m_variesSoil : !otherPicksOf(unknown).empty());
        });
        for (const Target& target : m_targets)
            if (ratioAtCorner(target) > (isUp() ? 1 : eitherWayFactor))
                m_settledLines.insert(target.telecom);
        for (const Target& target : m_targets) {
            const double ratio = ratioAtCorner(target);
            const bool isSettled = m_settledLines.contains(target.telecom);
            const bool counts = isUp() && (mayTurn(target) || (!isSettled && ratio > leastTriedRatio));
            const double factor = isUp() ? eitherWayFactor : 1 / eitherWayFactor;
            if (counts || !m_calculator.isNetwork())
                m_tried.push_back(target);
            else if (movesEitherWay && !(isUp() && ratio > 1))
                apply({factor, factor}, target.finding);
        }
    }

    /// The highest finding of each effect on the plant is a sample. So is the highest on each line which may still
    /// turn, and every finding that may keep its line from passing. Any other takes the factors of the sample on its
    /// line, or else of that on the plant.
    void chooseSamples() {
        std::map<std::pair<std::optional<std::size_t>, Effect>, const Target*> leaders;
        for (const Target& target : m_tried)
            for (const std::optional<std::size_t> line : {std::optional(target.telecom), std::optional<std::size_t>()})
                if (const Target*& leader = leaders[{line, target.finding->effect}];
                    !leader || m_atCorner[target.finding].judged > m_atCorner[leader->finding].judged)
                    leader = &target;
        for (const Target& target : m_tried) {
            const Target* sample = leaders[{target.telecom, target.finding->effect}];
            sample = mayTurn(*sample) ? sample : leaders[{std::nullopt, target.finding->effect}];
            if (mayTurn(target) && !m_settledLines.contains(target.telecom))
                sample = &target;
            m_sampleOf[target.finding] = sample->finding;
            if (sample == &target)
                m_samples.push_back({target.power, target.telecom, target.finding});
        }
    }

    [[nodiscard]] ByFinding outcomesOn(const Recalculator& calculator, const Picks& picks,
                                       const Targets& targets) const {
        const std::vector<Outcome> outcomes = calculator.outcomesAt(picks, m_family, targets, m_coversLowerSoils);
        ByFinding found;
        for (std::size_t k = 0; k < targets.size(); ++k)
            found[targets[k].finding] = outcomes[k];
        return found;
    }

    /// Takes each of `factors` as far as the outcome over that `before` goes.
    void includeRatios(const ByFinding& outcomes, const ByFinding& before, ByFinding& factors) const {
        for (const auto& [finding, outcome] : outcomes) {
            Outcome& factor = factors.try_emplace(finding, Outcome{1, 1}).first->second;
            for (const auto member : {&Outcome::value, &Outcome::judged})
                if (const double base = before.at(finding).*member; base > 0)
                    factor.*member = farther(factor.*member, outcome.*member / base);
        }
    }

    void apply(const Outcome& factor, const Finding* finding) {
        m_widest[finding] = {m_widest[finding].value * factor.value, m_widest[finding].judged * factor.judged};
    }

    /// A longer path, and in a network another kind or other ends, are tried only where that can change a verdict.
    /// What a longer path does is kept as a decider, since it takes long to calculate.
    void tryOnAll(Unknown unknown) {
        Targets targets = targetsOn(m_bearings[unknown], m_targets);
        std::set<std::size_t> failing;
        for (const Target& target : m_targets)
            if (target.finding->verdict == Verdict::Fail)
                failing.insert(target.telecom);
        std::erase_if(targets, [&](const Target& target) {
            const bool isSettled = m_settledLines.contains(target.telecom);
            if (unknown == Unknown::MaxPath)
                return failing.contains(target.telecom) || (isSettled && !mayTurn(target));
            return !needsAllLines(unknown) && m_calculator.isNetwork() && isSettled && !mayTurn(target);
        });
        ByFinding factors;
        for (const Pick other : otherPicksOf(unknown)) {
            Picks picks = m_corner;
            picks[unknown] = other;
            includeRatios(outcomesOn(m_calculator, picks, targets), m_atCorner, factors);
        }
        for (std::size_t k = 0; k < targets.size() && !factors.empty(); ++k) {
            apply(factors[targets[k].finding], targets[k].finding);
            if (unknown == Unknown::MaxPath)
                targets[k].finding->spread->byLongerPaths = factors[targets[k].finding].judged;
        }
    }

    [[nodiscard]] ByFinding samplesAt(Unknown unknown, Pick pick, const Targets& samples) {
        Picks picks = m_corner;
        picks[Unknown::Ways] = {};
        if (m_family == Family::Faults)
            picks[Unknown::TowerWidth] = {}; // one phase will do
        if (!m_forRatios && !samples.empty())
            m_atBase = outcomesOn(m_forRatios.emplace(m_calculator.forRatiosOf(m_samples)), picks, m_samples);
        picks[unknown] = pick;
        return samples.empty() ? ByFinding() : outcomesOn(*m_forRatios, picks, samples);
    }

    /// A higher resistivity couples more, but it also keeps more of the current in the return conductors, and less of
    /// it passes a footing. So the worst soil may lie anywhere in the range. It is tried in steps of about five, and of
    /// about two where a finding does not simply rise with it.
    void sweepSoil(const Targets& samples, ByFinding& factors) {
        std::vector<Pick> steps{{Pick::Low}, {}, {Pick::High, 0.5}, {Pick::High}};
        if (isUp())
            std::reverse(steps.begin(), steps.end());
        else // the phases' field and that of the earth wire's current may cancel there
            steps.insert(steps.begin() + 1, {Pick::Low, 0.5});
        std::set<const Finding*> turning;
        ByFinding before;
        for (std::size_t k = 1; k < steps.size(); ++k) {
            ByFinding outcomes = samplesAt(Unknown::Resistivity, steps[k], samples);
            includeRatios(outcomes, m_atBase, factors);
            for (const auto& [finding, outcome] : outcomes)
                if (const double last = (k == 1 ? m_atBase : before)[finding].value;
                    farther(outcome.value, last) != last)
                    turning.insert(finding);
            before = std::move(outcomes);
        }
        Targets uneven = samples;
        std::erase_if(uneven, [&](const Target& target) { return !turning.contains(target.finding); });
        for (const Pick between : {Pick{Pick::Low, 0.5}, {Pick::High, 0.25}, {Pick::High, 0.75}})
            includeRatios(samplesAt(Unknown::Resistivity, between, uneven), m_atBase, factors);
        for (const Finding* finding : turning)
            for (const auto member : {&Outcome::value, &Outcome::judged})
                factors[finding].*member *= isUp() ? betweenSoils : 1 / betweenSoils;
    }

    void tryOnSamples(Unknown unknown) {
        const Targets samples = targetsOn(m_bearings[unknown], m_samples);
        ByFinding factors;
        if (unknown == Unknown::Resistivity && m_variesSoil)
            sweepSoil(samples, factors);
        for (const Pick other : otherPicksOf(unknown)) {
            const ByFinding outcomes = samplesAt(unknown, other, samples);
            includeRatios(outcomes, m_atBase, factors);
        }
        for (const Target& target : m_tried)
            if (const auto factor = factors.find(m_sampleOf[target.finding]); factor != factors.end())
                apply(factor->second, target.finding);
    }

    const Recalculator& m_calculator;
    const RangeTable& m_table;
    Family m_family;
    Direction m_direction;
    const Targets& m_targets;
    ByUnknown<unsigned> m_bearings;
    Picks m_corner;
    bool m_variesSoil = false;
    bool m_coversLowerSoils = false;
    ByFinding m_atCorner;
    ByFinding m_widest;
    std::set<std::size_t> m_settledLines; // no other value of an unknown can change their verdict
    Targets m_tried;
    Targets m_samples; // of those
    std::map<const Finding*, const Finding*> m_sampleOf;
    std::optional<Recalculator> m_forRatios; // made when it is first needed
    ByFinding m_atBase;                      // what that gives for the samples at the corner
};

} // namespace

void startSpreads(const Layout& layout, const Targets& targets) {
    for (const Target& target : targets) {
        const auto [value, judged] = Outcome::of(*target.finding);
        const LimitRange limits =
            target.finding->allowed ? limitRangeOf(layout, target) : LimitRange{infinity, infinity};
        target.finding->spread = {value, value, judged, judged, limits.lowest, limits.highest};
    }
}

LimitRange limitRangeOf(const Layout& layout, const Target& target, std::optional<Unknown> unknown) {
    const Study& study = layout.study;
    const PowerLine& power = *layout.power[target.power];
    const TelecomLine& telecom = *layout.telecom[target.telecom];
    const Effect effect = target.finding->effect;
    const double allowed = *target.finding->allowed;
    LimitRange range{allowed, allowed};
    const auto include = [&](double limit) { range = {std::min(range.lowest, limit), std::max(range.highest, limit)}; };
    const bool variesTime = unknown != Unknown::Limit && power.assumptionOn(Unknown::ClearingTime);
    for (const int column : {Pick::Typical, Pick::Low, Pick::High}) {
        if (!isFaultEffect(effect) || (column != Pick::Typical && !variesTime))
            continue;
        const double time = power.rangeOf(Unknown::ClearingTime, *study.ranges).numberAt({column}, power.clearingTime);
        if (const ArresterType tube{{}, 1}; effect == Effect::ArresterCurrent)
            include(allowed * tube.allowedFor(time) / tube.allowedFor(power.clearingTime));
        else if (effect != Effect::Withstand) // a table that ends before that time lets nothing pass
            include(allowedFor(effect, study, time, telecom).value_or(0));
        if (telecom.isMetalwork() && unknown != Unknown::ClearingTime && study.limits.lendsToPipes(effect))
            include(Limits::touchVoltageAt(time));
    }
    return range;
}

void widenSpreads(const Recalculator& calculator, Direction direction, const Targets& targets) {
    for (const Family family : {Family::Faults, Family::Steady})
        if (const Targets ofFamily = targetsOn(bearingOf(family), targets); !ofFamily.empty())
            SpreadWidener(calculator, family, direction, ofFamily).widen();
}

Targets targetsOn(unsigned bearing, Targets targets) {
    std::erase_if(targets, [&](const Target& target) { return (bearingOf(target.finding->effect) & bearing) == 0; });
    return targets;
}

} // namespace earthreturn
