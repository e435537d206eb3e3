#include "core/search/encounter.h"

#include "core/coupling/cells.h"
#include "core/model/spaced_earths.h"
#include "core/victims/leakage.h"

namespace earthreturn {
namespace {

constexpr double nearElectrode =
    1000;                         // m beyond the closest approach; farther electrodes make no peak between two cuts
constexpr double stepReach = 200; // m; farther from every power line, the step voltage is taken only at its peaks
/// A fault is tried at the foot of a spot unless a cut lies within this share of their distance. The potential from a
/// fault at that cut is then lower by 0.5% at most, and at an end or a closest approach by 0.05%.
constexpr double footSlack = 0.1;
constexpr double peakFootSlack = 0.03;

/// Metalwork follows the soil's potential the more closely, the more it leaks. So its cells must resolve that
/// potential.
void addLeakyCuts(const Study& study, const TelecomLine& line, const Route& source, std::vector<double>& cuts) {
    constexpr double mostCells = 400;
    constexpr double shortestCell = 5;       // m, about a tower's own size
    constexpr double distanceShare = 0.7;    // the soil's potential changes over about the distance to the power line
    constexpr double leastDecayShare = 0.04; // the metal hardly follows what is much shorter than its decay length
    constexpr double mostDecayShare = 0.2;   // the metal's own voltage changes over its decay length
    constexpr double fineEnoughCell = 250;   // m, which metal that leaks very much needs no shorter far from the line
    const double length = line.route.length();
    for (double place = 0; place < length;) {
        cuts.push_back(place);
        const double decay = Bedding{study, line, place + 1}.decayLength();
        const double distance = source.nearest(line.route.at(place), 0.1).distance();
        const double wanted = std::clamp(distanceShare * distance, leastDecayShare * decay,
                                         std::max(mostDecayShare * decay, fineEnoughCell));
        place += std::max({shortestCell, length / mostCells, wanted});
    }
}

/// The chainages of a line in the soil that lie nearest to a power line's electrodes.
void addPeaks(const Layout& layout, const TelecomLine& line, const Exposed& exposed, std::vector<double>& peaks) {
    const PowerLine& source = *layout.power[exposed.power];
    const auto addFootOf = [&](Point point, double within = infinity) {
        if (const Foot foot = line.route.nearest(point); foot.distance() < within)
            peaks.push_back(foot.chainage);
    };
    peaks.push_back(exposed.exposure.closest.onSecond);
    for (const TowerSite& tower : source.towers)
        addFootOf(tower.place, exposed.exposure.closest.distance + nearElectrode);
    for (const Substation& substation : source.substations) {
        addFootOf(substation.place);
        for (const Point corner : substation.fence)
            addFootOf(corner);
    }
    for (const double node : layout.powerNetwork->nodeChainages(exposed.power))
        addFootOf(source.route.at(node), exposed.exposure.closest.distance + nearElectrode);
    for (const Crossing& crossing : exposed.crossings)
        peaks.push_back(crossing.telecomChainage);
}

/// The chainages of a line that lie nearest to each near circuit's closest tower, and to its substations.
std::vector<double> besideElectrodes(const Layout& layout, const Induction& induction) {
    const Route& route = layout.telecom[induction.telecom()]->route;
    std::vector<double> chainages;
    for (const Exposed& exposed : induction.exposed()) {
        const PowerLine& source = *layout.power[exposed.power];
        if (exposed.exposure.closest.distance > nearElectrode)
            continue;
        std::optional<Foot> nearest;
        for (const TowerSite& tower : source.towers)
            if (const Foot foot = route.nearest(tower.place); !nearest || foot.distance() < nearest->distance())
                nearest = foot;
        chainages.push_back(nearest ? nearest->chainage : exposed.exposure.closest.onSecond);
        for (const Substation& substation : source.substations)
            if (const Foot foot = route.nearest(substation.place); foot.distance() < nearElectrode)
                chainages.push_back(foot.chainage);
    }
    return chainages;
}

double frequencyOf(const Layout& layout, const std::vector<Induction*>& inductions) {
    for (const Induction* induction : inductions)
        if (!induction->exposed().empty())
            return layout.power[induction->exposed().front().power]->frequency;
    return 0;
}

} // namespace

Encounter::Encounter(const Layout& lines, const Metal& connected, std::vector<Induction*> ofLines, SupplyFinder& finder,
                     const Progress& progress)
    : layout(lines), metal(connected), reach(connected.reach), inductions(std::move(ofLines)), supplies(finder),
      frequency(frequencyOf(layout, inductions)),
      plant(layout, reach, frequency,
            EarthPlacements(layout, reach,
                            [&](std::size_t line) { return besideElectrodes(layout, *inductionIn(line)); }),
            [&](std::size_t line) {
                progress.check();
                return fieldCutsOf(line);
            }),
      power(layout), m_progress(progress.nested()) {
    findSpots();
    cutPowerLines(progress);
}

const Induction* Encounter::inductionIn(std::size_t telecom) const {
    const auto found = std::lower_bound(reach.lines.begin(), reach.lines.end(), telecom);
    return found != reach.lines.end() && *found == telecom ? inductions[found - reach.lines.begin()] : nullptr;
}

/// Where the field of a near power line changes, and where the line meets the soil's potential.
std::vector<double> Encounter::fieldCutsOf(std::size_t telecom) {
    const TelecomLine& line = *layout.telecom[telecom];
    std::vector<double>& peaks = m_peaks[telecom];
    const std::vector<Contacts::Contact>& contacts = metal.contacts.fixed();
    const auto isBefore = [&](const Contacts::Contact& contact) { return contact.place.line < telecom; };
    for (auto contact = std::partition_point(contacts.begin(), contacts.end(), isBefore);
         contact != contacts.end() && contact->place.line == telecom; ++contact)
        if (contact->touch != Touch::None)
            peaks.push_back(contact->place.chainage);
    for (const auto& [from, to] : line.ducts)
        peaks.insert(peaks.end(), {from - 1, from, to, to + 1});

    std::vector<double> cuts;
    for (const Exposed& exposed : inductionIn(telecom)->exposed()) {
        if (!exposed.isNear)
            continue;
        cuts.insert(cuts.end(), exposed.exposure.telecomCuts.begin(), exposed.exposure.telecomCuts.end());
        if (line.meetsSoilAlong() && reach.isDetailed(telecom))
            addPeaks(layout, line, exposed, peaks);
        if (line.isMetalwork() && reach.isDetailed(telecom))
            addLeakyCuts(layout.study, line, layout.power[exposed.power]->route, cuts);
    }
    cuts.insert(cuts.begin(), peaks.begin(), peaks.end());
    return cuts;
}

/// Metal that runs beside the nearest line with unknown towers passes each of them, wherever they stand. That is
/// not counted at mid-span, which is to give a lower bound for any shape of the route.
double Encounter::gapShareAt(Place place) const {
    const TelecomLine& line = *layout.telecom[place.line];
    if (!line.isMetalwork() && !isBuriedAt(line, place.chainage) && !mayHaveSpacedEarthAt(line, place.chainage))
        return 1;
    constexpr double midSpan = 0.5;
    double nearest = nearElectrode;
    double share = 0;
    for (const Exposed& exposed : inductionIn(place.line)->exposed()) {
        const PowerLine& source = *layout.power[exposed.power];
        if (source.towerGap == 0 || exposed.exposure.closest.distance >= nearest)
            continue;
        if (const Foot foot = source.route.nearest(line.route.at(place.chainage), 0.1); foot.distance() < nearest) {
            nearest = foot.distance();
            share = source.towerGap >= midSpan
                        ? 1
                        : std::abs(cross(source.route.headingAt(foot.chainage), line.route.headingAt(place.chainage)));
        }
    }
    return share;
}

void Encounter::findSpots() {
    std::vector<std::pair<Spot, SoilSpot>> others;
    for (const TelecomCells::Strand& strand : plant.cells.strands()) {
        const bool hasSteps = !plant.isMetalwork && reach.positionOf(strand.line);
        std::vector<bool> isPeak(strand.cuts.size());
        for (const double peak : m_peaks[strand.line])
            isPeak[nearestCut(strand.cuts, peak)] = true;
        std::vector<const Route*> close;
        for (const Exposed& exposed : inductionIn(strand.line)->exposed())
            if (exposed.exposure.closest.distance < stepReach)
                close.push_back(&layout.power[exposed.power]->route);

        for (Index point = strand.firstPoint; point <= strand.lastPoint(); ++point) {
            const Contacts::Contact contact = metal.contacts.at({strand.line, strand.chainageOf(point)}, layout);
            if (const TelecomLine& line = *layout.telecom[strand.line];
                isOutsideBarrier(line, strand.chainageOf(point)))
                others.emplace_back(Spot{point, Gauge::Across, true}, SoilSpot{line.route.at(strand.chainageOf(point)),
                                                                               false, gapShareAt(contact.place)});
            if (contact.sharedTouch == Touch::None)
                continue;
            const Point place = layout.telecom[contact.shared.line]->route.at(contact.shared.chainage);
            m_spots.push_back({point, Gauge::Voltage, contact.touch != Touch::None});
            const double gapShare = m_places.emplace_back(SoilSpot{place, false, gapShareAt(contact.shared)}).gapShare;
            const auto isClose = [&](const Route* route) { return route->comesWithin(place, stepReach); };
            if (hasSteps && contact.touch != Touch::None &&
                (isPeak[point - strand.firstPoint] || std::any_of(close.begin(), close.end(), isClose)))
                others.emplace_back(Spot{point, Gauge::Insulation, true}, SoilSpot{place, true, gapShare});
        }
    }
    for (const auto& [spot, place] : others) {
        m_spots.push_back(spot);
        m_places.push_back(place);
    }
}

/// Adds the places on a power line at which a fault raises the soil most at the spots: the given towers near them, and
/// elsewhere their feet.
std::vector<double> Encounter::withFeet(std::vector<double> cuts, const PowerLine& source,
                                        const std::vector<Link>& links) const {
    std::vector<std::pair<double, double>> feet; // the slack in m, and the chainage
    const auto addFootOf = [&](Point place, double slack) {
        const Foot foot = source.route.nearest(place);
        const TowerSite* tower = knownTowerNear(source, foot.chainage);
        if (!tower)
            feet.emplace_back(slack * foot.distance(), foot.chainage);
        // Round a bend, the nearest tower need not be the one at the foot.
        for (std::ptrdiff_t k = -1; tower && k <= 1; ++k)
            feet.emplace_back(0, source
                                     .towers[std::clamp<std::ptrdiff_t>(tower - source.towers.data() + k, 0,
                                                                        std::ssize(source.towers) - 1)]
                                     .chainage);
    };
    const auto potentialsEnd = std::partition_point(m_spots.begin(), m_spots.end(),
                                                    [](const Spot& spot) { return spot.gauge == Gauge::Voltage; });
    for (const Link& link : links) {
        if (!link.exposed->isNear)
            continue;
        const TelecomCells::Strand& strand = *link.strand;
        const Closest& closest = link.exposed->exposure.closest;
        for (auto spot = potentialsEnd; spot != m_spots.end() && !layout.telecom[strand.line]->barriers.empty(); ++spot)
            if (spot->gauge == Gauge::Across && spot->point >= strand.firstPoint && spot->point <= strand.lastPoint())
                addFootOf(m_places[spot - m_spots.begin()].place, footSlack);
        const auto isBefore = [&](const Spot& spot) { return spot.point < strand.firstPoint; };
        for (auto spot = std::partition_point(m_spots.begin(), potentialsEnd, isBefore);
             spot != potentialsEnd && spot->point <= strand.lastPoint(); ++spot) {
            const bool isPeak = spot->point == strand.firstPoint || spot->point == strand.lastPoint() ||
                                spot->point == strand.pointAt(closest.onSecond);
            addFootOf(m_places[spot - m_spots.begin()].place, isPeak ? peakFootSlack : footSlack);
        }
    }
    std::sort(feet.begin(), feet.end());
    for (const auto& [slack, chainage] : feet)
        if (std::abs(cuts[nearestCut(cuts, chainage)] - chainage) > std::max(slack, besideCut))
            cuts.insert(std::upper_bound(cuts.begin(), cuts.end(), chainage), chainage);
    return cuts;
}

void Encounter::cutPowerLines(const Progress& progress) {
    std::map<std::size_t, std::vector<Link>> links;
    for (Induction* induction : inductions) {
        const TelecomCells::Strand* strand = plant.cells.find(induction->telecom());
        for (const Exposed& exposed : induction->exposed())
            links[exposed.power].push_back({induction, &exposed, strand, {exposed.exposure.telecomCuts, strand->cuts}});
    }
    for (auto& [line, ofLine] : links) {
        progress.check();
        const PowerLine& source = *layout.power[line];
        std::vector<double> cuts{0, source.route.length()};
        const bool hasPhases = phaseCountOf(source) > 1;
        bool isNearAny = false;
        double leftness = 0; // how much more strongly the plant couples on the line's left than on its right
        for (const Link& link : ofLine) {
            if (!link.exposed->isNear)
                continue;
            isNearAny = true;
            cuts = withCuts(std::move(cuts), link.exposed->exposure.powerCuts);
            for (std::size_t k = 0; k < link.exposed->exposure.samples.size() && hasPhases; ++k)
                if (const StripSample& sample = link.exposed->exposure.samples[k]; sample.offset != 0)
                    leftness += std::abs(sample.projection) /
                                std::copysign(std::abs(sample.offset) + std::abs(source.at(0).height), sample.offset);
        }
        const auto isCloser = [](const Link& a, const Link& b) {
            return a.exposed->exposure.closest.distance < b.exposed->exposure.closest.distance;
        };
        const double nearest =
            std::min_element(ofLine.begin(), ofLine.end(), isCloser)->exposed->exposure.closest.onFirst;
        power.add(line, withFeet(std::move(cuts), source, ofLine), {nearest, leftness < 0});
        m_links.push_back(std::move(ofLine));
        m_isNear.push_back(isNearAny);
    }
}

std::vector<std::size_t> Encounter::linesOf(const std::vector<Supply>& taken, std::size_t source, double least) const {
    std::vector<std::size_t> lines;
    const auto isNew = [&](std::size_t line) {
        return line != source && std::count(lines.begin(), lines.end(), line) == 0;
    };
    for (const Supply& supply : taken) {
        for (const Leg& leg : supply.route)
            if (isNew(leg.line))
                lines.push_back(leg.line);
        for (std::size_t k = 0; supply.fault && k < power.lines().size(); ++k)
            if (const std::size_t line = power.lines()[k].line;
                m_isNear[k] && isNew(line) && supply.shareIn(line, *layout.powerNetwork) >= least)
                lines.push_back(line);
    }
    return lines;
}

const FaultSets& Encounter::faultsOf(std::size_t source) {
    const auto found = m_faults.find(source);
    return found != m_faults.end() ? found->second
                                   : m_faults.emplace(source, FaultSets::of(power, source, supplies)).first->second;
}

} // namespace earthreturn
