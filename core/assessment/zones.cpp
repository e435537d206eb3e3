#include "core/assessment/zones.h"

#include "core/assessment/judgement.h"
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

class ZoneFinder {
public:
    ZoneFinder(const Study& study, std::size_t power, const Record& telecom, double exposure)
        : m_study(study), m_index(power), m_power(study.power[power]), m_straight(m_power),
          m_telecom(parallelLine(study, telecom, std::min(exposure, m_power.route.length()))) {
        m_straight.route = straightRoute(std::min(m_power.route.length(), exposure + 2 * longestLead));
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
            for (std::size_t k = 0; k < m_power.soils.soils.size(); ++k) {
                if (m_power.soils.soils[k] == soil) {
                    const double to = std::min(m_power.soils.cuts[k + 1], m_power.route.length());
                    parts.push_back(m_power.route.slice(m_power.soils.cuts[k], to));
                    somewhere = (m_power.soils.cuts[k] + to) / 2;
                }
            }
            addInduction(ZoneKind::Hazard, OnFault | OnLoad | OnElectric, parts);
            addInduction(ZoneKind::Noise, OnNoise, parts);
            if (!m_power.towers.empty())
                parts.clear();
            for (const Point tower : m_power.towers)
                if (m_power.soils.at(m_power.route.nearest(tower).chainage) == soil)
                    parts.push_back({tower});
            addPotential(strongestElectrode(somewhere), parts);
        }
        for (const Substation& substation : m_power.substations)
            addPotential({m_study, m_power, substation}, {{substation.place}});
        return std::move(m_zones);
    }

private:
    static TelecomLine parallelLine(const Study& study, const Record& attributes, double length) {
        const Feature feature{0, attributes, {}};
        return readTelecomLine({straightRoute(length), {&feature}}, study);
    }

    /// With a fault curve, as if its highest total flowed anywhere.
    [[nodiscard]] FaultedElectrode strongestElectrode(double chainage) const {
        PowerLine line = m_power;
        for (std::size_t k = 0; k < line.faultCurve.fromStart.values.size(); ++k)
            line.faultCurrent =
                std::max(line.faultCurrent, line.faultCurve.fromStart.values[k] + line.faultCurve.fromEnd.values[k]);
        line.faultCurve = {};
        return {m_study, line, chainage};
    }

    [[nodiscard]] Standing standingAt(double separation, unsigned bearing) const {
        Standing standing;
        for (const double side : {1, -1}) {
            const Exposure exposure(m_straight, m_telecom, side * separation);
            std::vector<Finding> findings = effectValues({m_study, m_straight, m_telecom, exposure}, bearing);
            std::erase_if(findings, [](const Finding& own) { return own.effect == Effect::Telegraph; });
            for (Finding& finding : findings) {
                finding.allowed = allowedFor(finding.effect, m_study, m_power, m_telecom);
                judge(finding);
            }
            standing.include(findings);
            if (!m_power.towerGiven) // the typical ones are symmetrical
                break;
        }
        return standing;
    }

    void addInduction(ZoneKind kind, unsigned bearing, const std::vector<Polyline>& parts) {
        Zone zone{.power = m_index, .kind = kind, .exposure = m_telecom.route.length()};
        if (m_study.limits.allowed(kind == ZoneKind::Noise ? Effect::Noise : Effect::FaultEmf, m_power.clearingTime)) {
            zone.distance = criticalDistance([&](double separation) { return standingAt(separation, bearing).ratio; });
            zone.effect = standingAt(*zone.distance, bearing).effect;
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
    PowerLine m_straight;
    TelecomLine m_telecom;
    std::vector<Zone> m_zones;
};

} // namespace

std::vector<Zone> findZones(const Study& study, const Record& telecom, double exposure, const Progress& progress) {
    std::vector<std::vector<Zone>> byLine(study.power.size());
    parallelFor(byLine.size(), progress, [&](std::size_t k) {
        if (study.power[k].notAssessed.empty())
            byLine[k] = ZoneFinder(study, k, telecom, exposure).zones();
        else
            byLine[k].push_back({.power = k, .note = study.power[k].notAssessed});
    });
    std::vector<Zone> zones;
    for (std::vector<Zone>& own : byLine)
        std::move(own.begin(), own.end(), std::back_inserter(zones));
    return zones;
}

} // namespace earthreturn
