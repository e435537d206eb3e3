#include "core/effects/earth_potential.h"

#include "core/coupling/cells.h"
#include "core/sources/power_ladder.h"
#include "core/study/fault_curves.h"
#include "core/study/typical.h"
#include "core/victims/telecom_ladder.h"

namespace earthreturn {
namespace {

constexpr double stride = 0.8;       // m
constexpr double railPitch = 20;     // m between the electrodes that stand in for leaking rails
constexpr double terminalReach = 50; // m; an isolating transformer this near an end parts it from the line

double faultCurrent(const PowerLine& power, double chainage) {
    return power.faultCurve.empty() ? power.faultCurrent
                                    : faultCurrentAt(power.faultCurve.fromStart, chainage) +
                                          faultCurrentAt(power.faultCurve.fromEnd, chainage);
}

/// What earth wires, sheath or rails do to a fault current.
struct Relief {
    double earthShare = 1;    // they carry the rest back by induction
    double fading = infinity; // 1/m, of the current that they pass along the line
};

Relief reliefAt(const Study& study, const PowerLine& power, double chainage, double resistivityFactor) {
    const Bundle driven{{0, power.height, power.tower.live().front().conductor}};
    const Bundle screen = screenAt(power, driven, chainage);
    if (screen.empty())
        return {power.screen.value_or(1)};
    const ComplexMatrix impedance = seriesImpedance({driven, screen}, *study.kernels,
                                                    {power.soils.at(chainage), resistivityFactor, power.frequency});
    Relief relief{magnitude(1.0 - impedance(0, 1) / impedance(1, 1))};
    if (power.screen && power.addedEarthWires.empty())
        relief.earthShare = *power.screen;
    if (!power.underground)
        relief.fading = magnitude(std::sqrt(impedance(1, 1) * power.leakage));
    return relief;
}

struct Reading {
    double potential = 0;
    double step = 0;
    double faultAt = 0;
};

/// With `anywhere`, a line without known towers may have one at its nearest point.
Reading readingAt(const Pair& pair, double telecomChainage, bool anywhere) {
    const PowerLine& power = pair.power;
    const Point place = pair.telecom.route.at(telecomChainage);
    const double scale = pair.study.plane.groundScale(place);
    Reading worst;
    const auto consider = [&](const FaultedElectrode& electrode, double distance, double chainage) {
        if (const double potential = electrode.potential(distance); potential > worst.potential)
            worst = {potential, std::max(worst.step, electrode.step(distance)), chainage};
    };
    if (!power.towers.empty()) {
        const Point tower = *std::min_element(power.towers.begin(), power.towers.end(), [&](Point a, Point b) {
            return dot(a - place, a - place) < dot(b - place, b - place);
        });
        const double chainage = power.route.nearest(tower).chainage;
        consider({pair.study, power, chainage, pair.resistivityFactor}, scale * norm(tower - place), chainage);
    } else if (anywhere) {
        const Foot foot = power.route.nearest(place);
        consider({pair.study, power, foot.chainage, pair.resistivityFactor}, foot.distance(), foot.chainage);
    }
    for (const Substation& substation : power.substations)
        consider({pair.study, power, substation, pair.resistivityFactor}, scale * norm(substation.place - place),
                 substation.chainage);
    return worst;
}

/// Places along a buried cable where the potential may peak.
std::vector<double> buriedPlaces(const Pair& pair) {
    std::vector<double> extra{pair.exposure.closest.onSecond};
    for (const Point tower : pair.power.towers)
        extra.push_back(pair.telecom.route.nearest(tower).chainage);
    for (const Substation& substation : pair.power.substations)
        extra.push_back(pair.telecom.route.nearest(substation.place).chainage);
    for (const Crossing& crossing : findCrossings(pair.power.route, pair.telecom.route))
        extra.push_back(crossing.telecomChainage);
    for (const auto& [from, to] : pair.telecom.ducts)
        extra.insert(extra.end(), {from - 1, from, to, to + 1});
    std::vector<double> places = withCuts(pair.exposure.telecomCuts, extra);
    std::erase_if(places, [&](double place) { return place <= 0 || place >= pair.telecom.route.length(); });
    return places;
}

} // namespace

FaultedElectrode::FaultedElectrode(const Study& study, const PowerLine& power, double chainage,
                                   double resistivityFactor)
    : m_resistivity(&study.kernels->electrode(power.soils.at(chainage))), m_radius(typical::towerRadius),
      m_span(power.system == System::Railway ? railPitch : power.span) {
    const Relief relief = reliefAt(study, power, chainage, resistivityFactor);
    m_onward = relief.fading < infinity ? std::exp(-relief.fading * m_span) : 0;
    m_current = resistivityFactor * relief.earthShare * faultCurrent(power, chainage) * (1 - m_onward) / (1 + m_onward);
}

FaultedElectrode::FaultedElectrode(const Study& study, const PowerLine& power, const Substation& substation,
                                   double resistivityFactor)
    : m_resistivity(&study.kernels->electrode(power.soils.at(substation.chainage))),
      m_current(resistivityFactor * reliefAt(study, power, substation.chainage, resistivityFactor).earthShare *
                faultCurrent(power, substation.chainage)),
      m_radius(substation.radius) {}

double FaultedElectrode::potential(double distance) const {
    const auto ofOne = [&](double away) {
        away = std::max(away, m_radius);
        return m_resistivity->at(away).real() / (2 * pi * m_radius) * std::asin(m_radius / away);
    };
    double sum = ofOne(distance);
    double share = m_onward;
    for (int k = 1; share > 1e-3; ++k, share *= m_onward)
        sum += 2 * share * ofOne(std::sqrt(square(distance) + square(k * m_span)));
    return m_current * sum;
}

double FaultedElectrode::step(double distance) const {
    const double edge = std::max(distance, m_radius);
    return potential(edge) - potential(edge + stride);
}

double soilPotentialAt(const Pair& pair, double telecomChainage) {
    return readingAt(pair, telecomChainage, true).potential;
}

EarthPotentials earthPotentials(const Pair& pair) {
    const TelecomLine& line = pair.telecom;
    const double length = line.route.length();
    std::map<double, Reading> readings;
    const auto touches = [&](double place, bool anywhere) {
        const auto covers = [&](const std::array<double, 2>& duct) {
            return place > duct[0] - 0.6 && place < duct[1] + 0.6;
        };
        if (!line.partlyBuried)
            readings.insert({{std::max(0.0, place - 25), {}}, {std::min(length, place + 25), {}}});
        readings[place] = std::any_of(line.ducts.begin(), line.ducts.end(), covers) && place > 0 && place < length
                              ? Reading()
                              : readingAt(pair, place, anywhere);
    };
    // An arrester's electrode can be sited away from towers, so only known ones count against it.
    for (const Electrode& arrester : line.arresters)
        touches(arrester.chainage, false);
    for (const double place : line.partlyBuried ? buriedPlaces(pair) : std::vector<double>())
        touches(place, true);
    for (const Electrode& earth : TelecomLadder::hasSheath(line) ? line.sheathEarths : std::vector<Electrode>())
        if (earth.chainage > 0 && earth.chainage < length)
            touches(earth.chainage, true);
    for (const double end : {0.0, length})
        if (std::none_of(line.isolators.begin(), line.isolators.end(),
                         [&](double isolator) { return std::abs(isolator - end) <= terminalReach; }))
            touches(end, true);

    EarthPotentials result;
    double highest = -1;
    for (const auto& [place, reading] : readings) {
        result.potential.add(place, reading.potential);
        result.step = std::max(result.step, reading.step);
        if (reading.potential > highest) {
            highest = reading.potential;
            result.faultAt = reading.faultAt;
        }
    }
    return result;
}

} // namespace earthreturn
