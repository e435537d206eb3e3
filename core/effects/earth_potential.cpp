#include "core/effects/earth_potential.h"

#include "core/base/critical_distance.h"
#include "core/sources/line_electrodes.h"

namespace earthreturn {
namespace {

enum class Culprit { Tower, Substation, FeedingEnd };

struct Reading {
    double potential = 0;
    double step = 0;
    double faultAt = 0;
    double current = 0;
    Culprit culprit = Culprit::Tower;
    const FaultedElectrode* electrode = nullptr; // lives as long as the reader
};

/// Reads the worst of a circuit's electrodes at one place after another.
class PotentialReader {
public:
    PotentialReader(const Pairing& pairing, double resistivityFactor)
        : m_power(pairing.power), m_electrodes(pairing.plant.layout, pairing.line, resistivityFactor),
          m_feedingEnds(m_electrodes.feedingEnds()) {
        for (const Substation& substation : m_power.substations)
            m_grids.push_back(gridOf(substation, Culprit::Substation));
        for (const Substation& substation : m_feedingEnds)
            m_grids.push_back(gridOf(substation, Culprit::FeedingEnd));
        m_changes = {0, m_power.route.length()};
        for (const double border : bordersBetween(m_power.stretches))
            m_changes.insert(m_changes.end(), {border - 1, border + 1});
        for (const AddedWire& wire : m_power.addedEarthWires)
            m_changes.insert(m_changes.end(), {wire.from - 1, wire.to + 1});
    }

    [[nodiscard]] Reading at(Point place, Touch touch) {
        Reading worst;
        const auto consider = [&](const Live& own) {
            worst.step = std::max(worst.step, own.current * own.electrode.stepAt(place));
            if (const double potential = own.current * magnitude(own.electrode.potentialAt(place));
                potential > worst.potential)
                worst = {potential, worst.step, own.chainage, own.current, own.culprit, &own.electrode};
        };
        if (touch == Touch::None)
            return worst;

        const Foot foot = m_power.route.nearest(place);
        consider(towerAt(foot.chainage));
        // The nearest is not always the worst: where the earth wire ends, a tower takes more.
        for (const double chainage : m_changes)
            if (norm(m_power.route.at(chainage) - place) < 5 * foot.distance() + 50)
                consider(towerAt(chainage));
        for (const TowerSite& tower : m_power.towers)
            if (norm(tower.place - place) < foot.distance() + m_power.at(foot.chainage).span)
                consider(towerAt(tower.chainage));
        std::for_each(m_grids.begin(), m_grids.end(), consider);
        return worst;
    }

private:
    /// An electrode with its current.
    struct Live {
        FaultedElectrode electrode;
        double current;
        double chainage;
        Culprit culprit;
    };

    [[nodiscard]] Live gridOf(const Substation& substation, Culprit culprit) {
        const FaultedElectrode grid = m_electrodes.gridOf(substation);
        return {grid, m_electrodes.currentInto(grid, substation), substation.chainage, culprit};
    }

    [[nodiscard]] const Live& towerAt(double chainage) {
        if (const auto known = m_towers.find(chainage); known != m_towers.end())
            return known->second;
        const FaultedElectrode tower = m_electrodes.towerAt(chainage);
        const double place = m_power.towers.empty() ? chainage : m_power.route.nearest(tower.centre).chainage;
        return m_towers.emplace(chainage, Live{tower, m_electrodes.currentInto(tower, place), place, Culprit::Tower})
            .first->second;
    }

    const PowerLine& m_power;
    LineElectrodes m_electrodes;
    std::vector<Substation> m_feedingEnds;
    std::vector<Live> m_grids;
    std::vector<double> m_changes; // chainages
    std::map<double, Live> m_towers;
};

std::map<double, Reading> readingsOf(const Pairing& pairing, PotentialReader& reader) {
    const TelecomLine& line = pairing.telecom;

    std::map<double, Reading> readings;
    for (const double place : pairing.encounter.contactsWith(pairing.line)) {
        for (const double beside : {std::max(0.0, place - 25), std::min(line.route.length(), place + 25)})
            if (!isBuriedAt(line, beside))
                readings.try_emplace(beside);
        readings[place] = reader.at(
            line.route.at(place),
            pairing.encounter.grid.contacts.at({pairing.plant.reach.line, place}, pairing.plant.layout).touch);
    }
    return readings;
}

/// Of φ = k · I · ρ/(2πr) · asin(r/x), in which k holds the earth wires and the neighbouring towers.
std::vector<Term> termsOf(const Reading& reading, Point place) {
    const double radius = reading.electrode->radius;
    const double distance = std::max(reading.electrode->distanceTo(place), radius);
    const double resistivity = reading.electrode->apparentResistivity(distance);
    const double alone = reading.current * resistivity / (2 * pi * radius) * std::asin(radius / distance);
    return {{"current_a", reading.current},
            {"share", reading.potential / alone},
            {"rho", resistivity},
            {"radius_m", radius},
            {"distance_m", distance},
            {"own_v", reading.current * magnitude(reading.electrode->potentialAt(reading.electrode->centre))}};
}

void explain(const Reading& worst, const Pairing& pairing, Finding& finding) {
    const std::optional<double> allowed = pairing.study.limits.allowed(finding.effect, pairing.power.clearingTime);
    const Exposed* exposed = pairing.encounter.ownExposure(pairing.line);
    if (allowed && exposed)
        finding.clearance = clearanceOf(
            pairing,
            worst.culprit == Culprit::Tower && worst.potential > 0 ? worst.faultAt : exposed->exposure.closest.onFirst,
            finding.effect, *allowed);
    if (finding.effect != Effect::EarthPotential || worst.potential == 0)
        return;
    if (pairing.power.soils.at(worst.faultAt) != pairing.power.returnSoilAt(worst.faultAt))
        finding.notes.push_back(
            message("The electrode stands in better soil than that around it, which is taken to reach deep. If it is "
                    "shallow the potential is higher: give it as layered earth."));
    if (worst.culprit == Culprit::FeedingEnd)
        finding.notes.push_back(
            message("The line may be fed at km %1, so a substation of typical size is taken to stand there.",
                    worst.faultAt / 1e3));
    else if (worst.culprit == Culprit::Tower && finding.clearance > 0.0 && pairing.power.system != System::Railway)
        finding.notes.push_back(unknownTowersNote(*finding.clearance));
}

} // namespace

std::string unknownTowersNote(double clearance) {
    return message("The towers' places are unknown, so one is taken to stand at the worst. Keep "
                   "%1 m from each, or give TOWERS.",
                   std::ceil(clearance));
}

std::optional<double> clearanceOf(const Pairing& pairing, double chainage, Effect effect, double volts) {
    if (!pairing.power.towers.empty() || pairing.power.at(chainage).underground || volts <= 0)
        return std::nullopt;
    LineElectrodes electrodes(pairing.plant.layout, pairing.line);
    const FaultedElectrode tower = electrodes.towerAt(chainage);
    return clearanceFrom(tower, effect, volts / electrodes.currentInto(tower, chainage));
}

double clearanceFrom(const FaultedElectrode& electrode, Effect effect, double ohms) {
    return criticalDistance([&](double distance) {
        const Point place = electrode.beside(distance);
        return (effect == Effect::StepVoltage ? electrode.stepAt(place) : magnitude(electrode.potentialAt(place))) /
               ohms;
    });
}

void addPotentialEffects(const Pairing& pairing, const Conditions& conditions, std::vector<Finding>& findings) {
    std::array<Curve, 2> profiles; // zero where there is no contact
    Reading worst;
    PotentialReader reader(pairing, conditions.resistivityFactor);
    for (const auto& [place, reading] : readingsOf(pairing, reader)) {
        profiles[0].add(place, reading.potential);
        profiles[1].add(place, reading.step);
        worst = reading.potential > worst.potential ? reading : worst;
    }
    for (const std::size_t k : {0, 1}) {
        Finding& finding =
            findings.emplace_back(Finding{.effect = k == 0 ? Effect::EarthPotential : Effect::StepVoltage,
                                          .value = profiles[k].peak(),
                                          .faultAt = worst.faultAt,
                                          .faultCurrent = worst.current,
                                          .state = faultStateOf(pairing.power),
                                          .profile = std::move(profiles[k])});
        if (conditions.detail >= Detail::Paths)
            explain(worst, pairing, finding);
        if (conditions.detail == Detail::Curves && k == 0 && worst.electrode)
            finding.terms = termsOf(worst, pairing.telecom.route.at(finding.profile.peakPosition()));
    }
}

} // namespace earthreturn
