#include "core/assessment/zones.h"

#include "core/assessment/judgement.h"
#include "core/assessment/reaches.h"
#include "core/effects/earth_potential.h"
#include "core/geometry/geos.h"
#include "core/study/telecom_lines.h"

#include <boost/math/tools/toms748_solve.hpp>

namespace earthreturn {
namespace {

constexpr double farthest = 2e5;    // m
constexpr double longestLead = 1e4; // m of power line before and after the parallel run, for the end effects

/// The outermost distance at which `ratioAt` reaches 1; zero when it nowhere does.
template <typename Ratio>
double criticalDistance(Ratio ratioAt) {
    double outer = farthest;
    double atOuter = ratioAt(outer);
    while (atOuter <= 1 && outer > 0) {
        // No field grows faster than 1/a³ inwards, and near the wires it has several peaks.
        const double stride = outer > 60 ? std::clamp(std::cbrt(1 / (atOuter + 1e-30)), 2.0, outer / 30) : 1.4;
        const double inner = outer > 1.5 ? outer / stride : 0;
        const double atInner = ratioAt(inner);
        if (atInner > 1) {
            std::uintmax_t rounds = 40;
            return boost::math::tools::toms748_solve([&](double distance) { return ratioAt(distance) - 1; }, inner,
                                                     outer, atInner - 1, atOuter - 1,
                                                     boost::math::tools::eps_tolerance<double>(14), rounds)
                .second;
        }
        outer = inner;
        atOuter = atInner;
    }
    return outer;
}

Route straightRoute(double length) {
    return Route({{0, 0}, {length, 0}});
}

/// Two lines that join nothing, judged at one separation after another.
class LonePair {
public:
    LonePair(const Study& study, const PowerLine& power, const TelecomLine& telecom)
        : m_networks{networkOf(power), networkOf(telecom)},
          m_layout(study, {&power}, m_networks[0], {&telecom}, m_networks[1]),
          m_reaches(m_layout, ReachMaker(m_layout).of(0)), m_supplies(m_layout) {}

    [[nodiscard]] std::vector<Finding> judged(Exposure exposure, unsigned bearing) {
        Induction induction(m_layout, 0, {{0, true, std::move(exposure)}});
        const Encounter encounter{m_layout, m_reaches.joined, m_reaches.joinedGrid, {&induction}, m_supplies};
        PathSearch search(encounter);
        return Judge(search, nullptr, 0).exact(bearing);
    }

private:
    std::array<Network, 2> m_networks;
    Layout m_layout;
    GriddedReaches m_reaches;
    SupplyFinder m_supplies;
};

/// What a fault current through a line may be, and for how far it may run beside a telecom line.
struct Through {
    double current = 0; // A
    double length = 0;  // m
};

/// Draws the zones of those stretches of one line that are built alike.
class ZoneFinder {
public:
    ZoneFinder(const Study& study, std::size_t power, std::vector<const PowerStretch*> stretches, Through through,
               const Record& telecom, double exposure)
        : m_study(study), m_index(power), m_power(study.power[power]), m_stretches(std::move(stretches)),
          m_straight(m_power), m_telecom(parallelLine(study, telecom, std::min(exposure, through.length))) {
        m_straight.route = straightRoute(std::min(through.length, exposure + 2 * longestLead));
        PowerStretch stretch = *m_stretches.front();
        stretch.from = 0;
        stretch.to = m_straight.route.length();
        stretch.faultCurrent = through.current;
        stretch.levels.clear();
        stretch.isComputed = false;
        m_straight.stretches = {stretch};
        m_straight.faultCurve = {};
        m_straight.substations.clear();
        m_straight.feeding = Feeding::OneSided;
        m_straight.transposition = 0;
    }

    std::vector<Zone> zones() {
        for (const std::size_t soil : m_power.soils.distinct()) {
            m_telecom.soils.soils = {soil};
            std::vector<Polyline> parts;
            double somewhere = 0;
            for (const PowerStretch* stretch : m_stretches) {
                for (std::size_t k = 0; k < m_power.soils.soils.size(); ++k) {
                    const double from = std::max(m_power.soils.cuts[k], stretch->from);
                    if (const double to = std::min(m_power.soils.cuts[k + 1], stretch->to);
                        m_power.soils.soils[k] == soil && to > from) {
                        parts.push_back(m_power.route.slice(from, to));
                        somewhere = (from + to) / 2;
                    }
                }
            }
            if (parts.empty())
                continue;
            addInduction(ZoneKind::Hazard, OnFault | OnLoad | OnElectric, parts);
            addInduction(ZoneKind::Noise, OnNoise, parts);
            if (!m_power.towers.empty() && !m_stretches.front()->underground)
                parts.clear();
            for (const Point tower : m_power.towers)
                if (const double chainage = m_power.route.nearest(tower).chainage;
                    m_power.soils.at(chainage) == soil && isOwn(chainage))
                    parts.push_back({tower});
            addPotential(strongestElectrode(somewhere), parts);
        }
        for (const Substation& substation : m_power.substations)
            if (isOwn(substation.chainage))
                addPotential({m_study, m_power, substation}, {{substation.place}});
        return std::move(m_zones);
    }

private:
    static TelecomLine parallelLine(const Study& study, const Record& attributes, double length) {
        const Feature feature{0, attributes, {}};
        return readTelecomLine({straightRoute(length), feature}, study);
    }

    [[nodiscard]] bool isOwn(double chainage) const {
        return std::count(m_stretches.begin(), m_stretches.end(), &m_power.at(chainage)) > 0;
    }

    /// With a fault curve, as if its highest total flowed anywhere.
    [[nodiscard]] FaultedElectrode strongestElectrode(double chainage) const {
        PowerLine line = m_power;
        for (PowerStretch& stretch : line.stretches)
            stretch.faultCurrent = line.faultCurve.empty() ? stretch.faultCurrent : m_power.highestFaultCurrent();
        line.faultCurve = {};
        return {m_study, line, chainage};
    }

    [[nodiscard]] Standing standingAt(LonePair& pair, double separation, unsigned bearing) const {
        Standing standing;
        for (const double side : {1, -1}) {
            std::vector<Finding> findings = pair.judged(Exposure(m_straight, m_telecom, side * separation), bearing);
            std::erase_if(findings, [](const Finding& own) { return own.effect == Effect::Telegraph; });
            standing.include(findings);
            if (!m_stretches.front()->towerGiven &&
                m_stretches.front()->otherTracks.empty()) // the typical ones are symmetrical
                break;
        }
        return standing;
    }

    void addInduction(ZoneKind kind, unsigned bearing, const std::vector<Polyline>& parts) {
        Zone zone{.power = m_index, .kind = kind, .exposure = m_telecom.route.length()};
        if (m_study.limits.allowed(kind == ZoneKind::Noise ? Effect::Noise : Effect::FaultEmf, m_power.clearingTime)) {
            LonePair pair(m_study, m_straight, m_telecom);
            zone.distance =
                criticalDistance([&](double separation) { return standingAt(pair, separation, bearing).ratio; });
            zone.effect = standingAt(pair, *zone.distance, bearing).effect;
        }
        add(std::move(zone), bearing, parts);
    }

    void addPotential(const FaultedElectrode& electrode, const std::vector<Polyline>& parts) {
        for (const auto& [kind, effect] :
             {std::pair{ZoneKind::EarthPotential, Effect::EarthPotential}, {ZoneKind::Step, Effect::StepVoltage}}) {
            Zone zone{.power = m_index, .kind = kind, .effect = effect};
            if (const std::optional<double> allowed = m_study.limits.allowed(effect, m_power.clearingTime))
                zone.distance = criticalDistance([&, isStep = kind == ZoneKind::Step](double distance) {
                    return (isStep ? electrode.step(distance) : electrode.potential(distance)) / *allowed;
                });
            add(std::move(zone), OnPotential, parts);
        }
    }

    void add(Zone zone, unsigned bearing, const std::vector<Polyline>& parts) {
        if (parts.empty())
            return;
        zone.assumed = assumptionsOf(m_study, m_power, m_telecom, bearing);
        if (!zone.distance)
            zone.note = missingLimitNote;
        else if (*zone.distance > 0)
            zone.areas = buffer(parts, *zone.distance / m_study.plane.groundScale(parts.front().front()));
        else
            zone.note = "The limit holds even directly under the line.";
        if (zone.distance >= farthest)
            zone.note = message("The limit is still broken at %1 km, where the search ends.", farthest / 1e3);
        m_zones.push_back(std::move(zone));
    }

    const Study& m_study;
    std::size_t m_index;
    const PowerLine& m_power;
    std::vector<const PowerStretch*> m_stretches;
    PowerLine m_straight;
    TelecomLine m_telecom;
    std::vector<Zone> m_zones;
};

/// A fault anywhere in the network at one of the line's voltages may be fed through it.
Through throughOf(const Study& study, std::size_t line) {
    const Network::Group& group = study.powerNetwork.groups()[study.powerNetwork.groupOf(line)];
    std::set<double> voltages;
    for (const PowerStretch& stretch : study.power[line].stretches) {
        for (const Level& level : stretch.levels)
            voltages.insert(level.voltage);
        if (stretch.levels.empty())
            voltages.insert(0);
    }
    Through through{0, group.length};
    for (const std::size_t other : group.lines)
        for (const PowerStretch& stretch : study.power[other].stretches)
            for (const double voltage : voltages)
                through.current = std::max(through.current, stretch.faultCurrentAt(voltage).value_or(0));
    return through;
}

std::vector<Zone> zonesOf(const Study& study, std::size_t line, const Record& telecom, double exposure) {
    std::vector<std::vector<const PowerStretch*>> kinds;
    for (const PowerStretch& stretch : study.power[line].stretches) {
        const auto kind = std::find_if(kinds.begin(), kinds.end(), [&](const auto& own) {
            PowerStretch moved = *own.front();
            moved.from = stretch.from;
            moved.to = stretch.to;
            return moved == stretch;
        });
        (kind == kinds.end() ? kinds.emplace_back() : *kind).push_back(&stretch);
    }
    std::vector<Zone> zones;
    for (const std::vector<const PowerStretch*>& stretches : kinds)
        for (Zone& zone : ZoneFinder(study, line, stretches, throughOf(study, line), telecom, exposure).zones())
            zones.push_back(std::move(zone));
    return zones;
}

} // namespace

std::vector<Zone> findZones(const Study& study, const Record& telecom, double exposure, const Progress& progress) {
    std::vector<std::vector<Zone>> byLine(study.power.size());
    parallelFor(byLine.size(), progress, [&](std::size_t k) {
        if (study.power[k].notAssessed.empty())
            byLine[k] = zonesOf(study, k, telecom, exposure);
        else
            byLine[k].push_back({.power = k, .note = study.power[k].notAssessed});
    });
    std::vector<Zone> zones;
    for (std::vector<Zone>& own : byLine)
        std::move(own.begin(), own.end(), std::back_inserter(zones));
    return zones;
}

} // namespace earthreturn
