#include "core/assessment/recalculator.h"

#include "core/effects/untried_ways.h"

namespace earthreturn {
namespace {

double summedHeightsOf(const TelecomLine& line) {
    double sum = 0;
    for (const Stretch& stretch : line.stretches)
        sum += stretch.height;
    return sum;
}

/// The same metal, for a layout with varied lines.
Reaches laidOutIn(const Layout& layout, const Reaches& reaches, bool withParts) {
    Reaches again{{layout, reaches.joined.reach}, {}, reaches.gapClosesRing};
    for (std::size_t k = 0; k < reaches.apart.size() && withParts; ++k)
        again.apart.emplace_back(layout, reaches.apart[k].reach);
    return again;
}

} // namespace

Recalculator Recalculator::forRatiosOf(const Targets& targets) const {
    Recalculator quicker(m_typical, m_soils, m_progress);
    for (const Target& target : targets) {
        quicker.m_inducing.insert(target.power);
        quicker.m_inducing.insert(target.finding->viaPower.begin(), target.finding->viaPower.end());
    }
    const PowerCells& cells = m_typical.encounter().power;
    if (std::none_of(quicker.m_inducing.begin(), quicker.m_inducing.end(),
                     [&](std::size_t line) { return cells.find(line); }))
        quicker.m_inducing.insert(cells.lines().front().line); // an encounter needs one
    return quicker;
}

/// Varies the lines that it takes. The typical geometry holds unless the telecom line's heights or a map's soils
/// change.
Induction Recalculator::inductionIn(std::size_t telecom, VariedLayout& varied) const {
    const Layout& lines = varied.layout();
    const Induction& typical = m_typical.inductionOf()(telecom);
    std::vector<std::size_t> inducing;
    for (const Exposed& exposed : typical.exposed())
        if (m_inducing.empty() || m_inducing.contains(exposed.power))
            varied.varyPower(inducing.emplace_back(exposed.power));
    const auto exposeAgain = [&] {
        std::vector<Exposed> all;
        for (const std::size_t power : inducing) {
            m_progress.check();
            const Exposed& before = *typical.find(power);
            all.push_back(exposureOf(lines, power, telecom, before.exposure.closest, before.isNear));
        }
        return all;
    };
    if (&lines.study != &layout().study && lines.study.soil.lookUp)
        return {lines, telecom, exposeAgain()};
    const double heights = summedHeightsOf(*lines.telecom[telecom]);
    if (heights == summedHeightsOf(*layout().telecom[telecom]) && inducing.size() == typical.exposed().size())
        return {lines, typical};
    auto known = m_geometries.find({telecom, heights});
    if (known == m_geometries.end())
        known = m_geometries.try_emplace({telecom, heights}, layout(), telecom, exposeAgain()).first;
    return {lines, known->second};
}

std::vector<Outcome> Recalculator::outcomesAt(const Picks& picks, Family family, const Targets& targets,
                                              bool coversLowerSoils) const {
    if (targets.empty())
        return {};
    const Layout& typical = layout();
    std::optional<Reaches> followedFurther;
    if (const Pick path = picks[Unknown::MaxPath]; path.column != Pick::Typical) {
        const ReachMaker maker(typical, m_progress, typical.study.ranges->of(Unknown::MaxPath).numberAt(path, 1));
        followedFurther.emplace(maker.reachesOf(maker.reachOf(targets.front().telecom)));
    }
    const Reaches& metal = followedFurther ? *followedFurther : m_typical.reaches();

    VariedLayout varied(typical, m_soils, picks, family);
    const Layout& lines = varied.layout();
    std::set<std::size_t> circuits;
    std::map<std::tuple<std::size_t, std::size_t, Effect>, double> floors;
    unsigned bearing = 0;
    for (const Target& target : targets) {
        circuits.insert(target.power);
        varied.varyPower(target.power);
        floors[{target.power, target.telecom, target.finding->effect}] = target.floor;
        bearing |= calculatedWith(target.finding->effect);
    }
    std::map<std::size_t, Induction> inductions;
    const auto takeLinesOf = [&](const Metal& part) {
        for (const std::size_t line : part.reach.lines) {
            varied.varyTelecom(line);
            if (!inductions.contains(line))
                inductions.emplace(line, inductionIn(line, varied));
        }
    };
    const bool usesAllPowerLines = m_inducing.empty();
    takeLinesOf(metal.joined);
    for (std::size_t k = 0; k < metal.apart.size() && usesAllPowerLines; ++k)
        takeLinesOf(metal.apart[k]);

    const Reaches reaches = laidOutIn(lines, metal, usesAllPowerLines);
    Judge judge(
        lines, reaches, [&](std::size_t line) -> Induction& { return inductions.at(line); },
        m_typical.encounter().supplies, m_progress);
    const auto floorOf = [&](const Pairing& pairing, Effect effect) {
        const auto floor = floors.find({pairing.source, pairing.victim(), effect});
        return floor == floors.end() ? infinity : floor->second;
    };
    const std::vector<Calculation> calculations =
        judge.values({circuits.begin(), circuits.end()}, bearing,
                     {.detail = Detail::Values,
                      .takesEveryWay = picks[Unknown::Ways].column != Pick::Typical,
                      .coversLowerSoils = coversLowerSoils,
                      .takesOneVariant = !usesAllPowerLines,
                      .floorOf = floorOf,
                      .progress = m_progress});

    std::vector<Outcome> outcomes;
    outcomes.reserve(targets.size());
    for (const Target& target : targets) {
        const auto circuit = std::partition_point(calculations.begin(), calculations.end(),
                                                  [&](const Calculation& one) { return one.power < target.power; });
        const Finding* found = findEffect(circuit->byLine[*reaches.joined.reach.positionOf(target.telecom)].findings,
                                          target.finding->effect);
        // A handbook value moves as the exact one does, but the exact one governs where it fails.
        const Finding& first = *target.finding;
        const double scale = first.exact > 0.0 ? std::max(1.0, *first.value / *first.exact) : 1;
        const Outcome outcome = found ? Outcome::of(*found) : Outcome();
        outcomes.push_back({scale * outcome.value, scale * outcome.judged});
    }
    return outcomes;
}

ByUnknown<unsigned> Recalculator::effectsMovedBy(const Targets& targets) const {
    const Encounter& encounter = m_typical.encounter();
    ByUnknown<unsigned> bearings;
    const auto addOf = [&](const Line& line) {
        for (const Assumption& assumption : line.assumed)
            if (assumption.unknown)
                bearings[*assumption.unknown] |= assumption.bearing;
    };
    std::set<std::size_t> circuits;
    for (const Target& target : targets)
        circuits.insert(target.power);
    for (const PowerCells::Line& line : encounter.power.lines())
        if (encounter.isNear(line))
            circuits.insert(line.line);
    for (const std::size_t line : circuits)
        addOf(*layout().power[line]);
    for (const std::size_t line : encounter.reach.lines)
        addOf(*layout().telecom[line]);
    bearings[Unknown::Resistivity] = layout().study.settings.soilGiven ? 0U : OnAll;
    bearings[Unknown::Ways] = hasUntriedWays(encounter) ? OnFault : 0U;
    bearings[Unknown::MaxPath] = encounter.reach.cutShort ? OnAll : 0U;
    return bearings;
}

} // namespace earthreturn
