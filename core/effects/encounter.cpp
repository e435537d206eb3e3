#include "core/effects/encounter.h"

#include "core/coupling/cells.h"
#include "core/victims/leakage.h"

namespace earthreturn {
namespace {

constexpr double nearTower = 1000; // m beyond the closest approach; farther electrodes make no peak between two cuts

/// The cuts of a telecom line at which the field of a circuit, or of a line near by on its supplies, changes.
std::vector<double> fieldCutsOf(const Encounter& encounter, std::size_t power, const Faults& faults,
                                std::size_t telecom) {
    std::vector<std::size_t> lines = encounter.linesOf(faults.remote(), power, 0.05);
    lines.insert(lines.begin(), power);
    std::vector<double> cuts;
    for (const Induction* induction : encounter.inductions) {
        for (std::size_t k = 0; k < lines.size() && induction->telecom() == telecom; ++k)
            if (const Exposed* exposed = induction->find(lines[k]); exposed && (k == 0 || exposed->isNear))
                cuts.insert(cuts.end(), exposed->exposure.telecomCuts.begin(), exposed->exposure.telecomCuts.end());
    }
    if (telecom == encounter.reach.line) {
        const std::vector<double> contacts = encounter.contactsWith(power);
        cuts.insert(cuts.end(), contacts.begin(), contacts.end());
    }
    return cuts;
}

/// Metalwork follows the soil's potential the more closely, the more it leaks. So its cells must resolve that
/// potential.
void addLeakyCuts(const Study& study, const TelecomLine& line, const Route& source, std::vector<double>& cuts) {
    constexpr double mostCells = 400;
    const double length = line.route.length();
    for (double place = 0; place < length;) {
        cuts.push_back(place);
        const double decay = Bedding{study, line, place + 1}.decayLength();
        const double distance = source.nearest(line.route.at(place), 0.1).distance();
        place +=
            std::max({5.0, length / mostCells, std::clamp(0.7 * distance, 0.04 * decay, std::max(0.2 * decay, 250.0))});
    }
}

} // namespace

const Exposed* Encounter::ownExposure(std::size_t power) const {
    return !inductions.empty() && inductions.front()->telecom() == reach.line ? inductions.front()->find(power)
                                                                              : nullptr;
}

std::vector<double> Encounter::contactsWith(std::size_t power) const {
    std::vector<double> places;
    for (const Contacts::Contact& contact : grid.contacts.fixed())
        if (contact.place.line == reach.line && contact.touch != Touch::None)
            places.push_back(contact.place.chainage);
    const TelecomLine& telecom = *layout.telecom[reach.line];
    const Exposed* exposed = ownExposure(power);
    if (!exposed || !telecom.liesInSoil())
        return places;

    const PowerLine& source = *layout.power[power];
    std::vector<double> peaks{exposed->exposure.closest.onSecond};
    const auto addFootOf = [&](Point point, double within = infinity) {
        if (const Foot foot = telecom.route.nearest(point); foot.distance() < within)
            peaks.push_back(foot.chainage);
    };
    for (const TowerSite& tower : source.towers)
        addFootOf(tower.place, exposed->exposure.closest.distance + nearTower);
    for (const Substation& substation : source.substations) {
        addFootOf(substation.place);
        for (const Point corner : substation.fence)
            addFootOf(corner);
    }
    for (const double node : layout.powerNetwork->nodeChainages(power))
        addFootOf(source.route.at(node), exposed->exposure.closest.distance + nearTower);
    for (const Crossing& crossing : exposed->crossings)
        peaks.push_back(crossing.telecomChainage);
    for (const auto& [from, to] : telecom.ducts)
        peaks.insert(peaks.end(), {from - 1, from, to, to + 1});
    if (telecom.isMetalwork())
        addLeakyCuts(layout.study, telecom, source.route, peaks);
    for (const double place : withCuts(exposed->exposure.telecomCuts, peaks))
        if (place > 0 && place < telecom.route.length() && (telecom.isMetalwork() || isBuriedAt(telecom, place)))
            places.push_back(place);
    return places;
}

std::vector<double> Encounter::cutsOf(std::size_t power) const {
    std::vector<double> cuts;
    for (Induction* induction : inductions) {
        const Exposed* exposed = induction->find(power);
        if (!exposed || (!cuts.empty() && !exposed->isNear))
            continue;
        const std::vector<double>& own = induction->cutsOf(*exposed);
        cuts = cuts.empty() ? own : withCuts(std::move(cuts), own);
    }
    return cuts.empty()
               ? withCuts(layout.powerNetwork->nodeChainages(power), bordersBetween(layout.power[power]->stretches))
               : cuts;
}

std::vector<std::size_t> Encounter::linesOf(const std::vector<Supply>& taken, std::size_t power, double least) const {
    std::vector<std::size_t> lines;
    const auto isNew = [&](std::size_t line) {
        return line != power && std::count(lines.begin(), lines.end(), line) == 0;
    };
    for (const Supply& supply : taken) {
        for (const Leg& leg : supply.route)
            if (isNew(leg.line))
                lines.push_back(leg.line);
        for (std::size_t k = 0; supply.fault && k < inductions.size(); ++k)
            for (const Exposed& exposed : inductions[k]->exposed())
                if (exposed.isNear && isNew(exposed.power) &&
                    supply.shareIn(exposed.power, *layout.powerNetwork) >= least)
                    lines.push_back(exposed.power);
    }
    return lines;
}

Pairing::Pairing(const Encounter& meeting, std::size_t circuit, std::vector<Supply> supplies,
                 const std::vector<const MetallicPath*>& paths)
    : encounter(meeting), study(meeting.layout.study), line(circuit), power(*meeting.layout.power[circuit]),
      telecom(*meeting.layout.telecom[meeting.reach.line]),
      faults(power, line, meeting.cutsOf(line), std::move(supplies)),
      plant(meeting.layout, meeting.reach, paths,
            [&](std::size_t own) { return fieldCutsOf(meeting, line, faults, own); }),
      coupling(*meeting.layout.powerNetwork, meeting.inductions, plant.cells, plant.givenScreens) {}

} // namespace earthreturn
