#include "core/effects/soil_faults.h"

#include "core/sources/line_electrodes.h"

#include <set>

namespace earthreturn {
namespace {

constexpr double notableSource = 0.15; // of the limit, from which a source's potential may make its supply the worst
constexpr std::size_t mostNearSources = 3;
constexpr int mostWaysFromSource = 2;
constexpr double sharpPeak = 500; // m; farther from the line, the cuts that a circuit has are close enough

Point pointOf(Place place, const Layout& layout) {
    return layout.telecom[place.line]->route.at(place.chainage);
}

double distanceToContacts(Point point, const Encounter& encounter) {
    const TelecomLine& own = *encounter.layout.telecom[encounter.reach.line];
    double distance = own.liesInSoil() ? own.route.nearest(point, 0.1).distance() : infinity;
    for (const Contacts::Contact& contact : encounter.grid.contacts.fixed())
        if (contact.touch != Touch::None)
            distance = std::min(distance, norm(pointOf(contact.place, encounter.layout) - point));
    return distance;
}

/// The nodes that may feed, and that lie so near the metal that their potential counts.
const std::vector<std::size_t>& nearSourcesOf(const Encounter& encounter) {
    if (encounter.nearSources)
        return *encounter.nearSources;
    const Network& network = *encounter.layout.powerNetwork;
    std::set<std::pair<double, std::size_t>> found;
    std::set<std::size_t> seen;
    for (const Induction* induction : encounter.inductions) {
        for (const Exposed& exposed : induction->exposed()) {
            const PowerLine& power = *encounter.layout.power[exposed.power];
            const double reach = exposed.isNear ? potentialReachOf(encounter.layout.study, power, notableSource) : 0;
            for (Network::Exit exit = 2 * network.firstBranch(exposed.power);
                 exposed.exposure.closest.distance < reach && exit < 2 * network.firstBranch(exposed.power + 1);
                 ++exit) {
                const Network::Node& node = network.node(network.startOf(exit));
                if ((node.station || node.countsAsEnd || node.exits.size() == 1) &&
                    seen.insert(network.startOf(exit)).second)
                    if (const double distance = distanceToContacts(power.route.at(network.legOf(exit).from), encounter);
                        distance < reach)
                        found.emplace(distance, network.startOf(exit));
            }
        }
    }
    std::vector<std::size_t>& nodes = encounter.nearSources.emplace();
    for (auto next = found.begin(); next != found.end() && nodes.size() < mostNearSources; ++next)
        nodes.push_back(next->second);
    return nodes;
}

std::vector<Supply> suppliesWithNearSources(const Pairing& pairing) {
    std::vector<Supply> supplies = pairing.faults.supplies();
    const Network& network = *pairing.plant.layout.powerNetwork;
    if (!network.isJoined(pairing.line) || pairing.power.system == System::Isolated)
        return supplies;
    for (const std::size_t node : nearSourcesOf(pairing.encounter)) {
        for (const Feeders& feeders : pairing.encounter.supplies.feedersOf(pairing.line)) {
            int ways = feeders.isComputed ? mostWaysFromSource : 0;
            for (auto step = feeders.sources.begin(); step != feeders.sources.end() && ways < mostWaysFromSource;
                 ++step) {
                if (feeders.ways.steps[*step].node != node)
                    continue;
                ++ways;
                if (Supply own = feeders.supplyFrom(*step, network);
                    std::find(supplies.begin(), supplies.end(), own) == supplies.end())
                    supplies.push_back(std::move(own));
            }
        }
    }
    return supplies;
}

} // namespace

SoilFaults::SoilFaults(const Pairing& pairing) {
    const Layout& layout = pairing.plant.layout;
    std::vector<double> feet;
    for (const TelecomCells::Strand& strand : pairing.plant.cells.strands()) {
        for (Index k = 0; k < std::ssize(strand.cuts); ++k) {
            const Contacts::Contact contact = pairing.encounter.grid.contacts.at({strand.line, strand.cuts[k]}, layout);
            if (contact.sharedTouch == Touch::None)
                continue;
            if (k > 0)
                steps.push_back({strand.firstCell + k - 1, spots.size(), 1});
            if (k + 1 < std::ssize(strand.cuts))
                steps.push_back({strand.firstCell + k, spots.size(), -1});
            const Point spot = spots.emplace_back(pointOf(contact.shared, layout));
            if (const Foot foot = pairing.power.route.nearest(spot);
                foot.distance() < sharpPeak || contact.isTerminal ||
                (strand.line != pairing.plant.reach.line && !pairing.telecom.isMetalwork()))
                feet.push_back(foot.chainage);
        }
    }
    for (const TowerSite& tower : pairing.power.towers)
        if (std::any_of(spots.begin(), spots.end(), [&](Point own) { return norm(own - tower.place) < sharpPeak; }))
            feet.push_back(tower.chainage);
    std::sort(feet.begin(), feet.end());
    faults.emplace(pairing.power, pairing.line, withCuts(pairing.faults.cuts(), feet),
                   suppliesWithNearSources(pairing));
}

void SoilFaults::addTo(const Single* potentials, Index borders, Single* sums) const {
    Single gained = 0;
    Index border = 0;
    for (const Step& step : steps) {
        for (; border <= step.cell; ++border)
            sums[border] += gained;
        gained += step.sign * potentials[step.spot];
    }
    for (; border < borders; ++border)
        sums[border] += gained;
}

std::optional<Place> exposedTerminalOf(const Encounter& encounter, std::size_t power) {
    const PowerLine& line = *encounter.layout.power[power];
    double nearest = potentialReachOf(encounter.layout.study, line, notableTerminal);
    std::optional<Place> found;
    for (const Contacts::Contact& contact : encounter.grid.contacts.fixed()) {
        if (!contact.isTerminal || contact.touch == Touch::None)
            continue;
        const Point point = pointOf(contact.place, encounter.layout);
        if (line.route.comesWithin(point, nearest)) {
            nearest = line.route.nearest(point).distance();
            found = contact.place;
        }
    }
    return found;
}

} // namespace earthreturn
