#include "core/assessment/candidates.h"

#include "core/geometry/geos.h"

namespace earthreturn {
namespace {

/// Of what is negligible, the share from which a line counts as a part of its neighbours' paths. Its integral is as
/// exact as any, but where along the cells it acts may be known that much less well.
constexpr double onPathShare = 0.1;
/// With the unknown inputs at their worst, a pair need only be known to pass. Its EMF and the soil's potential add, and
/// the touch voltage on a pipe may have a lower limit than the one that stands in.
constexpr double worstShare = 0.25;

std::vector<WorstCurrent> worstCurrentsOf(const Layout& layout) {
    std::vector<WorstCurrent> worst(layout.powerNetwork->groups().size());
    for (std::size_t k = 0; k < layout.power.size(); ++k) {
        WorstCurrent& own = worst[layout.powerNetwork->groupOf(k)];
        own.clearingTime = std::max(own.clearingTime, layout.power[k]->clearingTime);
        for (const PowerStretch& stretch : layout.power[k]->stretches)
            own.current = std::max(own.current, stretch.faultCurrent);
    }
    return worst;
}

std::vector<double> jointChainagesOf(const Network& network, std::size_t line) {
    return network.isJoined(line) ? network.nodeChainages(line) : std::vector<double>();
}

} // namespace

Approach findApproach(const Study& study, const PowerLine& power, const TelecomLine& telecom, const Closest& closest) {
    Approach approach;
    const SectionRules& rules = study.settings.sections;
    const double reach = std::max(stripReach, rules.maxSeparation);
    if (closest.distance > reach)
        return approach;
    approach.pieces = findStripPieces(power.route, telecom.route, reach);
    if (closest.distance < 1)
        approach.crossings = findCrossings(power.route, telecom.route);
    const KernelTable& kernel = study.kernels->parallel(
        {power.returnSoilAt(closest.onFirst, closest.distance), 1, power.frequency > 0 ? power.frequency : 50},
        power.at(closest.onFirst).height, telecom.at(closest.onSecond).height);
    approach.sections = cutSections(power.route, telecom.route, approach.pieces, approach.crossings, rules,
                                    [&](double separation) { return magnitude(kernel.at(separation)); });
    return approach;
}

Exposed exposureOf(const Layout& layout, std::size_t power, std::size_t telecom, const Closest& closest, bool isNear) {
    const PowerLine& source = *layout.power[power];
    const TelecomLine& victim = *layout.telecom[telecom];
    Approach approach = findApproach(layout.study, source, victim, closest);
    return {power, isNear,
            Exposure(layout.study, source, victim, closest, approach.pieces,
                     {jointChainagesOf(*layout.powerNetwork, power), jointChainagesOf(*layout.telecomNetwork, telecom)},
                     isNear ? 1 : 1 / onPathShare),
            std::move(approach.crossings), std::move(approach.sections)};
}

Candidates::Candidates(const Layout& layout, const std::vector<bool>& power, const std::vector<bool>& telecom,
                       bool geometryOnly, const Progress& progress, const Layout* worst)
    : m_layout(layout), m_worst(worst), m_relevances(power.size()), m_worstRelevances(power.size()),
      m_byTelecom(telecom.size()) {
    std::vector<std::size_t> positions;
    std::vector<const TelecomLine*> lines;
    std::vector<const TelecomLine*> worstLines;
    std::vector<Box> boxes;
    double longest = 0;
    for (std::size_t k = 0; k < telecom.size(); ++k) {
        if (!telecom[k])
            continue;
        positions.push_back(k);
        worstLines.push_back(worst ? worst->telecom[k] : nullptr);
        boxes.push_back(lines.emplace_back(layout.telecom[k])->route.box());
        longest = std::max(longest, lines.back()->route.length() / shareOf(k));
    }
    const BoxIndex index(boxes);
    const std::array currents{worstCurrentsOf(layout), worstCurrentsOf(worst ? *worst : layout)};
    std::vector<std::vector<std::pair<std::size_t, Closest>>> byPower(power.size());
    parallelFor(power.size(), progress, [&](std::size_t k) {
        if (!power[k])
            return;
        const Route& route = layout.power[k]->route;
        double reach = layout.study.settings.sections.maxSeparation;
        const std::size_t group = layout.powerNetwork->groupOf(k);
        if (!geometryOnly && layout.power[k]->notAssessed.empty())
            reach = m_relevances[k].emplace(layout, k, currents[0][group], negligibleShare).reach(lines, longest);
        if (worst && m_relevances[k])
            reach = std::max(
                reach,
                m_worstRelevances[k].emplace(*worst, k, currents[1][group], worstShare).reach(worstLines, longest));
        for (const std::size_t other :
             index.find(route.box().grown(1.05 * reach / route.plane().groundScale(route.at(0)))))
            if (const std::optional<Closest> closest = closestIfMatters(k, positions[other], 1))
                byPower[k].emplace_back(positions[other], *closest);
    });
    for (std::size_t k = 0; k < power.size(); ++k)
        for (const auto& [line, closest] : byPower[k])
            m_byTelecom[line].push_back({k, closest});
}

double Candidates::shareOf(std::size_t telecom) const {
    return pathShareOf(*m_layout.telecomNetwork, telecom, m_layout.telecom[telecom]->route.length(),
                       m_layout.study.settings.longestPath);
}

std::optional<Closest> Candidates::closestIfMatters(std::size_t power, std::size_t telecom, double share) const {
    const Route& route = m_layout.power[power]->route;
    const TelecomLine& line = *m_layout.telecom[telecom];
    const auto matters = [&](double distance) {
        return distance <= m_layout.study.settings.sections.maxSeparation ||
               (m_relevances[power] && m_relevances[power]->mayMatter(line, distance, share * shareOf(telecom))) ||
               (m_worstRelevances[power] &&
                m_worstRelevances[power]->mayMatter(*m_worst->telecom[telecom], distance, share * shareOf(telecom)));
    };
    if (!matters(gapBetween(route.whole(), line.route.whole()) / 1.05 * route.plane().groundScale(route.at(0))))
        return std::nullopt;
    const Closest closest = closestApproach(route, line.route);
    return matters(closest.distance) ? std::optional(closest) : std::nullopt;
}

std::vector<Exposed> Candidates::expose(std::size_t group, std::size_t telecom, const Progress& progress) const {
    const Network& network = *m_layout.powerNetwork;
    const std::vector<Candidate>& nearby = m_byTelecom[telecom];
    std::vector<Exposed> exposed;
    if (std::none_of(nearby.begin(), nearby.end(),
                     [&](const Candidate& own) { return network.groupOf(own.power) == group; }))
        return exposed;
    for (const std::size_t power : network.groups()[group].lines) {
        progress.check();
        const auto candidate =
            std::partition_point(nearby.begin(), nearby.end(), [&](const Candidate& own) { return own.power < power; });
        const bool isNear = candidate != nearby.end() && candidate->power == power;
        const std::optional<Closest> closest =
            isNear ? candidate->closest : closestIfMatters(power, telecom, onPathShare);
        if (!closest)
            continue;
        exposed.push_back(exposureOf(m_layout, power, telecom, *closest, isNear));
    }
    return exposed;
}

} // namespace earthreturn
