#include "core/zones/stand_in.h"

#include "core/assessment/judgement.h"
#include "core/assessment/reaches.h"
#include "core/base/critical_distance.h"
#include "core/sources/transformers.h"

namespace earthreturn {
namespace {

constexpr double nearestStandIn = 0.5; // m
constexpr double grain = 0.125; // m; sums of its multiples are exact, so the telecom line keeps its length as it moves

double inGrains(double length) {
    return grain * std::round(length / grain);
}

Network networkWithSubstations(const PowerLine& line) {
    std::vector<Mark> marks;
    for (const Substation& substation : line.substations)
        marks.push_back({{0, substation.chainage}, Mark::Kind::Substation, marks.size()});
    return {{line.route.length()}, {}, marks};
}

/// Two straight lines that join nothing, judged in one place after another.
class LonePair {
public:
    LonePair(const Study& study, const PowerLine& power, TelecomLine& telecom, unsigned bearing, Progress progress)
        : m_power(power), m_telecom(telecom),
          m_bearing(bearing), m_networks{networkWithSubstations(power), networkOf(telecom)},
          m_layout(study, {&power}, m_networks[0], {&telecom}, m_networks[1]),
          m_reaches{{m_layout, ReachMaker(m_layout).reachOf(0)}}, m_supplies(m_layout),
          m_progress(std::move(progress)) {}

    /// For the telecom line starting beside this chainage.
    [[nodiscard]] Width widthAt(double start, double guess) {
        std::map<double, Standing> standings;
        const double distance = criticalDistance(
            [&](double separation) { return (standings[separation] = standingAt(inGrains(start), separation)).ratio; },
            guess);
        return {distance, standings.lower_bound(distance)->second.effect};
    }

    /// Those of both sides, where the sides differ.
    [[nodiscard]] std::vector<Finding> findingsAt(double start, double separation) {
        // A typical tower with its typical phasing is symmetrical.
        const bool sidesDiffer =
            m_power.system == System::Railway ||
            std::any_of(m_power.stretches.begin(), m_power.stretches.end(), [](const PowerStretch& own) {
                return own.towerGiven || !own.phases.empty() || own.continuityConductor;
            });
        std::vector<Finding> all;
        for (int side = 0; side < (sidesDiffer ? 2 : 1); ++side) {
            const double offset = (side == 0 ? 1 : -1) * std::max(separation, nearestStandIn);
            m_telecom.route = Route({{start, offset}, {start + m_telecom.route.length(), offset}});
            Induction induction(
                m_layout, 0,
                {{0, true,
                  Exposure(m_layout.study, m_power, m_telecom, closestApproach(m_power.route, m_telecom.route),
                           findStripPieces(m_power.route, m_telecom.route, stripReach))}});
            Judge judge(
                m_layout, m_reaches, [&](std::size_t) -> Induction& { return induction; }, m_supplies, m_progress);
            const Conditions conditions{.detail = Detail::Values, .progress = m_progress};
            std::vector<Finding> findings =
                std::move(judge.values({0}, m_bearing, conditions).front().byLine.front().findings);
            for (Finding& finding : findings)
                judgeBy({judge.encounter(), 0, 0}, finding);
            std::move(findings.begin(), findings.end(), std::back_inserter(all));
        }
        return all;
    }

private:
    [[nodiscard]] Standing standingAt(double start, double separation) {
        Standing standing;
        standing.include(findingsAt(start, separation));
        return standing;
    }

    const PowerLine& m_power;
    TelecomLine& m_telecom;
    unsigned m_bearing;
    std::array<Network, 2> m_networks;
    Layout m_layout;
    Reaches m_reaches;
    SupplyFinder m_supplies;
    Progress m_progress;
};

void layIn(std::size_t soil, PowerLine& straight, TelecomLine& telecom) {
    telecom.localSoils = telecom.soils = {{0, infinity}, {soil}};
    straight.returnSoils = telecom.returnSoils = {telecom.soils};
    for (PowerStretch& stretch : straight.stretches)
        stretch.isSideKnown = true; // the telecom line is laid on both sides instead
}

/// The chainages at which the field along a line changes its course.
std::vector<double> turningPlacesOf(const PowerLine& line) {
    std::vector<double> places = bordersBetween(line.stretches);
    for (const Substation& substation : line.substations)
        places.push_back(substation.chainage);
    const std::vector<double> transformers = transformerCuts(line);
    for (std::size_t k = 0; k < transformers.size(); ++k) {
        places.push_back(transformers[k]);
        if (k > 0)
            places.push_back(boosterBetween(line, transformers[k - 1], transformers[k])
                                 .value_or((transformers[k - 1] + transformers[k]) / 2));
    }
    for (int k = 1; line.transposition > 0 && k * line.transposition < 3 * line.route.length(); ++k)
        places.push_back(k * line.transposition / 3);
    return places;
}

/// Where to try the start of an exposure first: so that it starts, ends or has its middle at each such place.
std::set<double> seedsFor(const PowerLine& line, double length, double first, double last) {
    std::set<double> seeds{first, last};
    const auto add = [&](double seed) {
        const auto next = seeds.lower_bound(seed - length / 20);
        if (seed > first && seed<last&& * next> seed + length / 20)
            seeds.insert(seed);
    };
    const std::vector<double> places = turningPlacesOf(line);
    for (const double share : {0.0, 1.0, 0.5})
        for (const double place : places)
            add(place - share * length);
    for (const double seed : {(first + last) / 2, first + length / 2, last - length / 2})
        add(seed);
    return seeds;
}

} // namespace

PowerLine straightened(const PowerLine& line, const Leg& part, std::array<double, 2> leads) {
    const double shift = leads[0] - part.from;
    PowerLine straight = line;
    straight.route = Route({{0, 0}, {leads[0] + part.length() + leads[1], 0}});
    straight.overhang = {};
    straight.towers.clear();
    straight.towerGap = 0;
    straight.beside.clear();
    straight.neighbours.clear();
    std::erase_if(straight.stretches,
                  [&](const PowerStretch& own) { return own.to <= part.from || own.from >= part.to; });
    for (PowerStretch& stretch : straight.stretches) {
        stretch.from += shift;
        stretch.to += shift;
        stretch.levels.clear();
        stretch.isComputed = false;
    }
    straight.stretches.front().from = 0;
    straight.stretches.back().to = straight.route.length();
    std::erase_if(straight.substations,
                  [&](const Substation& own) { return own.chainage < part.from - 1 || own.chainage > part.to + 1; });
    for (Substation& substation : straight.substations) {
        const double chainage = std::clamp(substation.chainage + shift, 0.0, straight.route.length());
        substation = {{chainage, 0}, chainage, substation.radius};
    }
    for (AddedWire& wire : straight.addedEarthWires)
        wire = {wire.from + shift, wire.to + shift, wire.conductor};
    for (std::vector<double>* chainages :
         {&straight.soils.cuts, &straight.patchNarrowness.positions, &straight.faultCurve.fromStart.positions,
          &straight.faultCurve.fromEnd.positions, &straight.faultCurve.angle.positions,
          &straight.feederCurrents.fromStart.positions, &straight.feederCurrents.fromEnd.positions,
          &straight.sectionBreaks})
        for (double& chainage : *chainages)
            chainage += shift;
    for (std::size_t k = 0; straight.placedTransformers && k < straight.placedTransformers->size(); ++k)
        (*straight.placedTransformers)[k] += shift;
    return straight;
}

Bands widthsBeside(const Study& study, PowerLine straight, TelecomLine telecom, std::array<double, 2> part,
                   std::size_t soil, unsigned bearing, const Progress& progress) {
    layIn(soil, straight, telecom);
    const double length = telecom.route.length();
    LonePair pair(study, straight, telecom, bearing, progress.nested());
    const double last = part[1] - length;
    return sampledBands(
        seedsFor(straight, length, std::min(part[0], last), std::max(part[0], last)), std::max(50.0, length / 24),
        length, [&](double start, double guess) { return pair.widthAt(start, guess); }, progress);
}

SteadyRatios::SteadyRatios(const Study& study, PowerLine straight, TelecomLine telecom, std::size_t soil,
                           unsigned bearing, const Progress& progress) {
    constexpr double nearest = 5;  // m
    constexpr double step = 1.5;   // between two separations; the field is then interpolated to about 1%
    constexpr int count = 21;      // out to 17 km
    constexpr double least = 1e-6; // of a limit, so that it has a logarithm
    layIn(soil, straight, telecom);
    std::vector<double> starts{inGrains((straight.route.length() - telecom.route.length()) / 2)};
    if (straight.system == System::Railway)
        starts.push_back(0);
    LonePair pair(study, straight, telecom, bearing, progress.nested());
    for (int k = 0; k < count; ++k) {
        const double separation = nearest * std::pow(step, k);
        std::map<Effect, double> ratios;
        for (const double start : starts)
            for (const Finding& finding : pair.findingsAt(start, separation))
                ratios[finding.effect] = std::max({least, ratios[finding.effect], finding.ratio.value_or(0)});
        for (const auto& [effect, ratio] : ratios)
            m_logarithms[effect].add(std::log(separation), std::log(ratio));
    }
}

double SteadyRatios::at(Effect effect, double separation) const {
    const auto found = m_logarithms.find(effect);
    return found == m_logarithms.end() ? 0 : std::exp(found->second.at(std::log(std::max(separation, nearestStandIn))));
}

} // namespace earthreturn
