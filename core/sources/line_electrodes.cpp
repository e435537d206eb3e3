#include "core/sources/line_electrodes.h"

#include "core/ladder/wires.h"
#include "core/model/footing.h"
#include "core/model/typical.h"
#include "core/sources/cross_section.h"
#include "core/sources/transformers.h"

#include <set>

namespace earthreturn {
namespace {

constexpr double railPitch = 20;       // m between the electrodes that stand in for leaking rails
constexpr double faintestTower = 1e-3; // of the faulted one's current
constexpr double longestRow = 15000;   // m over which towers or rails still take a part of the current

std::size_t nearestTower(const PowerLine& power, double chainage) {
    const auto after = std::partition_point(power.towers.begin(), power.towers.end() - 1,
                                            [&](const TowerSite& own) { return own.chainage < chainage; });
    const bool takesEarlier =
        after != power.towers.begin() && chainage - after[-1].chainage < after->chainage - chainage;
    return static_cast<std::size_t>(after - power.towers.begin()) - (takesEarlier ? 1 : 0);
}

Bundle onCentreLine(const PowerStretch& stretch) {
    return {{0, stretch.height, stretch.tower.live().front().conductor}};
}

bool hasEarthWireAt(const PowerLine& power, double chainage) {
    return !power.at(chainage).underground && !screenAt(power, {}, chainage).empty();
}

std::vector<double> bordersOfScreens(const PowerLine& power) {
    std::vector<double> borders = bordersBetween(power.stretches);
    for (const AddedWire& wire : power.addedEarthWires)
        borders.insert(borders.end(), {wire.from, wire.to});
    return borders;
}

double pitchAt(const PowerLine& power, double chainage) {
    return power.system == System::Railway ? railPitch : power.at(chainage).span;
}

} // namespace

const LineElectrodes::Relief& LineElectrodes::reliefAt(double chainage) {
    static const Relief none;
    const PowerStretch& stretch = m_power.at(chainage);
    if (!stretch.earthWire && m_power.system != System::Railway && m_power.addedEarthWires.empty())
        return none;
    const std::vector<AddedWire>& added = m_power.addedEarthWires;
    const auto wire = std::find_if(added.begin(), added.end(),
                                   [&](const AddedWire& own) { return chainage >= own.from && chainage <= own.to; });
    const auto [entry, isNew] = m_reliefs.try_emplace(
        {&stretch, m_power.soils.at(chainage), m_power.returnSoilAt(chainage), wire - added.begin()});
    const Bundle screen = isNew ? screenAt(m_power, onCentreLine(stretch), chainage) : Bundle();
    if (screen.empty())
        return entry->second;
    const ComplexMatrix impedance = seriesImpedance({onCentreLine(stretch), screen}, *m_layout.study.kernels,
                                                    {m_power.returnSoilAt(chainage), m_factor, m_power.frequency});
    entry->second.earthShare = 1.0 - impedance(0, 1) / impedance(1, 1);
    if (!stretch.underground)
        entry->second.onward =
            std::exp(-std::acosh(1.0 + square(pitchAt(m_power, chainage)) / 2 *
                                           leakageAt(m_layout.study, m_power, chainage) * impedance(1, 1)));
    return entry->second;
}

/// The straightest way on from an end, for as long as its earth wire or its rails are bonded.
const Legs& LineElectrodes::wayBeyond(std::size_t end) {
    if (m_beyond[end])
        return *m_beyond[end];
    const Network& network = *m_layout.powerNetwork;
    const auto headingOf = [&](Network::Exit exit) {
        const Leg leg = network.legOf(exit);
        const Route& route = m_layout.power[leg.line]->route;
        return route.at(leg.from + leg.direction() * std::min(50.0, leg.length())) - route.at(leg.from);
    };
    Legs& way = m_beyond[end].emplace();
    std::set<std::size_t> passed;
    for (Network::Exit back = end == 0 ? 2 * network.firstBranch(m_line) : 2 * network.firstBranch(m_line + 1) - 1;
         lengthOf(way) < longestRow && passed.insert(network.startOf(back)).second;) {
        const Network::Node& node = network.node(network.startOf(back));
        std::optional<Network::Exit> best;
        for (const Network::Exit exit : node.exits) {
            const Leg leg = network.legOf(exit);
            const bool isBonded = m_power.system == System::Railway ||
                                  (!node.station && !node.countsAsEnd &&
                                   hasEarthWireAt(*m_layout.power[leg.line], (leg.from + leg.to) / 2));
            if (exit != back && leg.line != m_line && isBonded &&
                (!best || turn(headingOf(exit), headingOf(back)) > turn(headingOf(*best), headingOf(back))))
                best = exit;
        }
        if (!best)
            break;
        extend(way, network.legOf(*best));
        back = *best ^ 1U;
    }
    return way;
}

/// Beyond the last of those, rails count as running straight on.
Point LineElectrodes::pointAt(double chainage) {
    double beyond = std::max(-chainage, chainage - m_power.route.length());
    if (beyond <= 0)
        return m_power.route.at(chainage);
    Place last{m_line, chainage};
    for (const Leg& leg : wayBeyond(chainage < 0 ? 0 : 1)) {
        if (beyond <= leg.length())
            return m_layout.power[leg.line]->route.at(leg.from + leg.direction() * beyond);
        beyond -= leg.length();
        last = {leg.line, leg.to};
    }
    const Route& route = m_layout.power[last.line]->route;
    return route.at(last.chainage) + beyond * route.outwardsAt(last.chainage);
}

/// In m. Rails run on. An earth wire does so at a certain joint with another, and gets no credit for a substation's
/// grid.
double LineElectrodes::earthWireBeyond(double chainage, double direction) {
    if (m_power.system == System::Railway)
        return infinity;
    const double end = direction > 0 ? m_power.route.length() : 0;
    double distance = infinity;
    for (const double border : bordersOfScreens(m_power))
        if (direction * (border - chainage) > -0.5 && std::abs(end - border) > 1 &&
            !hasEarthWireAt(m_power, border + direction * 0.6))
            distance = std::min(distance, std::abs(border - chainage));
    return std::min(distance, std::abs(end - chainage) + lengthOf(wayBeyond(direction > 0 ? 1 : 0)));
}

/// Where the current may come from a length with less of an earth wire, the difference enters the soil at the border.
void LineElectrodes::addWeakerScreen(double chainage, FaultedElectrode& electrode) {
    if (electrode.earthShare == 1.0 || m_power.system == System::Railway)
        return;
    double highest = 0;
    std::pair<double, Complex> found;
    const auto consider = [&](double place, Complex beyond) {
        if (const double weight = (magnitude(beyond) - magnitude(electrode.earthShare)) /
                                  (std::abs(place - chainage) + m_power.at(place).span);
            weight > highest && std::abs(place - chainage) < longestRow) {
            highest = weight;
            found = {place, beyond - electrode.earthShare};
        }
    };
    for (const double border : bordersOfScreens(m_power)) {
        const double outwards =
            border < chainage || (border == chainage && m_power.at(border).from == border) ? -0.6 : 0.6;
        consider(border - outwards, reliefAt(border + outwards).earthShare);
    }
    const Network& network = *m_layout.powerNetwork;
    for (Network::Exit own = 2 * network.firstBranch(m_line); own < 2 * network.firstBranch(m_line + 1); ++own) {
        const Network::Node& node = network.node(network.startOf(own));
        for (const Network::Exit exit : node.exits)
            if (const Leg leg = network.legOf(exit);
                !node.station && leg.line != m_line &&
                !m_layout.power[leg.line]->at(leg.from + leg.direction()).earthWire)
                consider(network.legOf(own).from, 1);
    }
    if (highest > 0)
        addRow(found.first, found.second, electrode);
}

FaultedElectrode LineElectrodes::bare(Point centre, double chainage, double radius) {
    const Study& study = m_layout.study;
    const Point along = m_power.route.at(chainage + 1) - m_power.route.at(chainage - 1);
    const std::array soils{m_power.soils.at(chainage), m_power.returnSoilAt(chainage)};
    FaultedElectrode electrode{centre,
                               1 / (norm(along) + 1e-12) * Point{-along.y, along.x},
                               m_power.route.plane().groundScale(centre),
                               radius,
                               reliefAt(chainage).earthShare,
                               &study.kernels->electrode(soils[0]),
                               m_factor};
    if (soils[0] != soils[1]) {
        const double ratio = electrode.resistivity->at(1e3).real() / study.kernels->electrode(soils[1]).at(1e3).real();
        electrode.reflection = std::max(0.0, (1 - ratio) / (1 + ratio));
        electrode.patchWidth = 1 / m_power.patchNarrowness.at(chainage);
    }
    return electrode;
}

/// The towers to each side share the current as the nodes of a ladder do. Far ones are taken several at a time.
void LineElectrodes::addRow(double chainage, Complex share, FaultedElectrode& electrode) {
    const Complex onward = reliefAt(chainage).onward;
    const std::size_t first = electrode.parts.size();
    const bool isKnown = !m_power.towers.empty() && !m_power.at(chainage).underground;
    const auto own = static_cast<std::ptrdiff_t>(isKnown ? nearestTower(m_power, chainage) : 0);
    electrode.parts.push_back({isKnown ? m_power.towers[own].place : pointAt(chainage), 1});
    Complex sum = 1;
    for (const int direction : {-1, 1}) {
        if (onward == 0.0)
            break;
        const double pitch = pitchAt(m_power, chainage);
        const double count = std::min(std::round(earthWireBeyond(chainage, direction) / pitch),
                                      std::ceil(std::log(faintestTower) / std::log(magnitude(onward))));
        Complex outwards = 1;
        Complex reflected = std::pow(onward, 2 * count + 1);
        const Complex atFault = outwards + reflected;
        for (std::ptrdiff_t low = 1, high = 0; static_cast<double>(low) <= count; low = high + 1) {
            high = std::min(low + low / 4, static_cast<std::ptrdiff_t>(count));
            Complex weight = 0;
            for (std::ptrdiff_t k = low; k <= high; ++k)
                weight += ((outwards *= onward) + (reflected /= onward)) / atFault;
            const std::ptrdiff_t listed = own + direction * low;
            const bool isListed = isKnown && listed >= 0 && listed < std::ssize(m_power.towers);
            const auto placeOf = [&](double k) { return pointAt(chainage + direction * pitch * k); };
            if (low == high && (isListed || !isKnown)) { // where the others are known, no tower is made up
                electrode.parts.push_back(
                    {isListed ? m_power.towers[listed].place : placeOf(static_cast<double>(low)), weight});
            } else {
                const std::array ends{placeOf(static_cast<double>(low) - 0.5),
                                      placeOf(static_cast<double>(high) + 0.5)};
                electrode.parts.push_back(
                    {between(ends[0], ends[1], 0.5), weight, 0.5 * (ends[1] - ends[0]), pitch / 6});
            }
            sum += weight;
        }
    }
    for (std::size_t k = first; k < electrode.parts.size(); ++k)
        electrode.parts[k].share *= share / sum;
}

Complex LineElectrodes::boostedAt(double chainage, double spacing) const {
    const CrossSection across(m_power, onCentreLine(m_power.at(chainage)), chainage, *m_layout.study.kernels,
                              {m_power.returnSoilAt(chainage), m_factor, m_power.frequency});
    return Booster(spacing * across.impedance, faultCurrentThrough(m_power, chainage), m_power.boosterKnee).returned;
}

Complex LineElectrodes::reachingSource(double chainage) {
    return m_power.returnPath < ReturnPath::Booster    ? 1
           : m_power.returnPath == ReturnPath::Booster ? 1.0 - boostedAt(chainage, m_power.transformerSpacing)
                                                       : 0;
}

/// Boosters draw the current to the nearest bond, and the autotransformers to both sides share it by their distances.
void LineElectrodes::addTransformers(double chainage, Transformers transformers, FaultedElectrode& electrode) {
    std::array sides{chainage - m_power.transformerSpacing / 2, chainage + m_power.transformerSpacing / 2};
    if (const std::vector<double> cuts = transformerCuts(m_power);
        transformers == Transformers::AsSpread && cuts.size() > 1)
        sides = {cuts[intervalOf(cuts, chainage)], cuts[intervalOf(cuts, chainage) + 1]};
    const double onward = (chainage - sides[0]) / (sides[1] - sides[0]);
    if (m_power.returnPath == ReturnPath::Booster) {
        addRow(sides[onward > 0.5 ? 1 : 0], -electrode.earthShare * (1.0 - reachingSource(chainage)), electrode);
    } else {
        addRow(sides[0], -(1 - onward) * electrode.earthShare, electrode);
        addRow(sides[1], -onward * electrode.earthShare, electrode);
    }
}

FaultedElectrode LineElectrodes::towerAt(double chainage, Transformers transformers) {
    const bool isKnown = !m_power.towers.empty() && !m_power.at(chainage).underground;
    const TowerSite site =
        isKnown ? m_power.towers[nearestTower(m_power, chainage)] : TowerSite{pointAt(chainage), chainage};
    FaultedElectrode electrode = bare(site.place, site.chainage, typical::towerRadius);
    // A footing that is better than the soil allows must be a larger one.
    if (const PowerStretch& stretch = m_power.at(site.chainage); stretch.footing && !stretch.underground)
        electrode.radius = std::max(
            electrode.radius,
            std::min(electrode.resistivity->at(electrode.radius).real() / (4 * *stretch.footing), stretch.span / 4));
    addRow(site.chainage, electrode.earthShare, electrode);
    electrode.earthing = electrode.earthShare * electrode.potentialAt(electrode.centre);
    addWeakerScreen(site.chainage, electrode);
    if (m_power.returnPath >= ReturnPath::Booster)
        addTransformers(chainage, transformers, electrode);
    return electrode;
}

FaultedElectrode LineElectrodes::gridOf(const Substation& substation) {
    FaultedElectrode electrode = bare(substation.place, substation.chainage, substation.radius);
    electrode.parts.push_back({substation.place, electrode.earthShare});
    electrode.yard = substation.yard ? &substation : nullptr;
    return electrode;
}

} // namespace earthreturn
