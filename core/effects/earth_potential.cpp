#include "core/effects/earth_potential.h"

#include "core/coupling/cells.h"
#include "core/sources/cross_section.h"
#include "core/study/fault_curves.h"
#include "core/study/footing.h"
#include "core/study/typical.h"

namespace earthreturn {
namespace {

constexpr double stride = 0.8;       // m
constexpr double railPitch = 20;     // m between the electrodes that stand in for leaking rails
constexpr double terminalReach = 50; // m; an isolating transformer this near an end parts it from the line

double faultCurrent(const PowerLine& power, double chainage) {
    return power.faultCurve.empty() ? std::max(power.at(chainage - 1).faultCurrent, power.at(chainage + 1).faultCurrent)
                                    : faultCurrentAt(power.faultCurve.fromStart, chainage) +
                                          faultCurrentAt(power.faultCurve.fromEnd, chainage);
}

/// What earth wires, sheath or rails do to a fault current.
struct Relief {
    double earthShare = 1;    // they carry the rest back by induction
    double fading = infinity; // 1/m, of the current that they pass along the line
};

Relief reliefAt(const Study& study, const PowerLine& power, double chainage, double resistivityFactor) {
    const PowerStretch& stretch = power.at(chainage);
    const Bundle driven{{0, stretch.height, stretch.tower.live().front().conductor}};
    const Bundle screen = screenAt(power, driven, chainage);
    if (screen.empty())
        return {};
    const ComplexMatrix impedance = seriesImpedance({driven, screen}, *study.kernels,
                                                    {power.soils.at(chainage), resistivityFactor, power.frequency});
    Relief relief{magnitude(1.0 - impedance(0, 1) / impedance(1, 1))};

    if (!stretch.underground)
        relief.fading = magnitude(std::sqrt(impedance(1, 1) * leakageAt(study, power, chainage)));
    return relief;
}

/// The grid counts as a disc, whose edge lies no farther off than the fence. Ground m.
double distanceFrom(const Substation& substation, Point place, double scale) {
    if (substation.yard && !substation.yard->touchedBy({place}).empty())
        return 0;
    double distance = scale * norm(substation.place - place);
    for (std::size_t k = 1; k < substation.fence.size(); ++k)
        distance = std::min(distance, substation.radius + scale * distanceToSegment(place, substation.fence[k - 1],
                                                                                    substation.fence[k]));
    return distance;
}

struct Reading {
    double potential = 0;
    double step = 0;
    double faultAt = 0;
};

/// With `anywhere`, a line without known towers may have one at its nearest point.
Reading readingAt(const Pairing& pair, double resistivityFactor, double telecomChainage, bool anywhere) {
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
        consider({pair.study, power, chainage, resistivityFactor}, scale * norm(tower - place), chainage);
    }
    if (const Foot foot = anywhere ? power.route.nearest(place) : Foot();
        anywhere && (power.towers.empty() || power.at(foot.chainage).underground))
        consider({pair.study, power, foot.chainage, resistivityFactor}, foot.distance(), foot.chainage);
    for (const Substation& substation : power.substations)
        consider({pair.study, power, substation, resistivityFactor}, distanceFrom(substation, place, scale),
                 substation.chainage);
    return worst;
}

bool isBuriedAt(const TelecomLine& line, double chainage) {
    return line.at(chainage - 0.6).kind == TelecomKind::BuriedCable ||
           line.at(chainage + 0.6).kind == TelecomKind::BuriedCable;
}

/// Places along a buried cable where the potential may peak.
std::vector<double> buriedPlaces(const Pairing& pair) {
    const Exposed* exposed = pair.encounter.ownExposure(pair.line);
    if (!exposed || !pair.telecom.has(TelecomKind::BuriedCable))
        return {};
    std::vector<double> extra{exposed->exposure.closest.onSecond};
    for (const Point tower : pair.power.towers)
        extra.push_back(pair.telecom.route.nearest(tower).chainage);
    for (const Substation& substation : pair.power.substations) {
        extra.push_back(pair.telecom.route.nearest(substation.place).chainage);
        for (const Point corner : substation.fence)
            extra.push_back(pair.telecom.route.nearest(corner).chainage);
    }
    for (const Crossing& crossing : exposed->crossings)
        extra.push_back(crossing.telecomChainage);
    for (const auto& [from, to] : pair.telecom.ducts)
        extra.insert(extra.end(), {from - 1, from, to, to + 1});
    std::vector<double> places = withCuts(exposed->exposure.telecomCuts, extra);
    std::erase_if(places, [&](double place) {
        return place <= 0 || place >= pair.telecom.route.length() || !isBuriedAt(pair.telecom, place);
    });
    return places;
}

/// The ends and exchanges at which equipment stands. Where the line only runs on into another, none does.
std::vector<double> terminalsOf(const Pairing& pairing) {
    const Reach& reach = pairing.plant.reach;
    const Network& network = *pairing.plant.layout.telecomNetwork;
    const std::vector<int> degrees = reach.degrees();
    std::vector<double> terminals;
    for (std::size_t k = 0; k < reach.pieces.size() && reach.pieces[k].leg.line == reach.line; ++k) {
        for (const std::size_t side : {0, 1}) {
            const double place = side == 0 ? reach.pieces[k].leg.from : reach.pieces[k].leg.to;
            const bool endsCircuit = place == 0 || place == pairing.telecom.route.length();
            if (degrees[reach.pieces[k].nodes[side]] == 1 ||
                (endsCircuit &&
                 (isBuriedAt(pairing.telecom, place) ||
                  network.node(network.branch(network.firstBranch(reach.line) + k).nodes[side]).countsAsEnd)))
                terminals.push_back(place);
        }
    }
    for (const std::size_t index : network.jointsOf(reach.line))
        if (const Joint& joint = network.joints()[index]; joint.standsForEnd())
            terminals.push_back(joint.first.chainage);
    return terminals;
}

std::map<double, Reading> readingsOf(const Pairing& pairing, double resistivityFactor) {
    const TelecomLine& line = pairing.telecom;
    const double length = line.route.length();
    std::map<double, Reading> readings;
    const auto touches = [&](double place, bool anywhere) {
        const auto covers = [&](const std::array<double, 2>& duct) {
            return place > duct[0] - 0.6 && place < duct[1] + 0.6;
        };
        for (const double beside : {std::max(0.0, place - 25), std::min(length, place + 25)})
            if (!isBuriedAt(line, beside))
                readings.try_emplace(beside);
        readings[place] = std::any_of(line.ducts.begin(), line.ducts.end(), covers) && place > 0 && place < length
                              ? Reading()
                              : readingAt(pairing, resistivityFactor, place, anywhere);
    };
    // An arrester's electrode can be sited away from towers, so only known ones count against it.
    for (const Electrode& arrester : line.arresters)
        touches(arrester.chainage, false);
    for (const double place : buriedPlaces(pairing))
        touches(place, true);
    for (const Electrode& earth : line.sheathEarths)
        if (earth.chainage > 0 && earth.chainage < length && line.at(earth.chainage).hasSheath())
            touches(earth.chainage, true);
    for (const double border : bordersBetween(line.stretches))
        if (line.at(border - 1e-3).hasSheath() != line.at(border).hasSheath())
            touches(border, true);
    for (const double end : terminalsOf(pairing))
        if (std::none_of(line.isolators.begin(), line.isolators.end(),
                         [&](double isolator) { return std::abs(isolator - end) <= terminalReach; }))
            touches(end, true);
    return readings;
}

} // namespace

FaultedElectrode::FaultedElectrode(const Study& study, const PowerLine& power, double chainage,
                                   double resistivityFactor)
    : m_resistivity(&study.kernels->electrode(power.soils.at(chainage))), m_radius(typical::towerRadius),
      m_span(power.system == System::Railway ? railPitch : power.at(chainage).span) {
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

void addPotentialEffects(const Pairing& pairing, const Conditions& conditions, std::vector<Finding>& findings) {
    Curve potential; // zero where there is no contact
    Reading worst;
    for (const auto& [place, reading] : readingsOf(pairing, conditions.resistivityFactor)) {
        potential.add(place, reading.potential);
        worst.step = std::max(worst.step, reading.step);
        if (reading.potential > worst.potential)
            worst = {reading.potential, worst.step, reading.faultAt};
    }
    for (const auto& [effect, value] :
         {std::pair{Effect::EarthPotential, worst.potential}, {Effect::StepVoltage, worst.step}}) {
        Finding& finding = findings.emplace_back(Finding{.effect = effect,
                                                         .value = value,
                                                         .faultAt = worst.faultAt,
                                                         .state = faultStateOf(pairing.power),
                                                         .profile = potential});
        for (double& own : finding.profile.values)
            own *= worst.potential > 0 ? value / worst.potential : 0;
    }
}

} // namespace earthreturn
