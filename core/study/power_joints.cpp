#include "core/study/power_joints.h"

#include "core/base/disjoint_sets.h"
#include "core/study/gaps.h"

#include <set>

namespace earthreturn {
namespace {

/// What the features at one place say of themselves.
struct Identity {
    Identity(const JoinedFeatures& circuit, double chainage, const TagsByFeature& tags) {
        for (const Feature* feature : circuit.featuresAt(chainage)) {
            const PowerTags& own = tags.at(feature);
            voltages.insert(own.voltages.begin(), own.voltages.end());
            for (const double frequency : own.frequencies)
                frequencies.insert(std::round(frequency)); // 16.7 is 16⅔
        }
        for (const Feature* feature : circuit.features)
            system = system ? system : tags.at(feature).system;
    }

    std::set<double> voltages;
    std::set<double> frequencies;
    std::optional<System> system;
};

bool agree(const std::set<double>& a, const std::set<double>& b) {
    return a.empty() || b.empty() || std::any_of(a.begin(), a.end(), [&](double own) { return b.contains(own); });
}

/// Where a circuit's features end in a substation. A line that only passes by is fed there, and joins nothing.
std::vector<Place> endsIn(const Sites::Station& station, const std::vector<JoinedFeatures>& circuits,
                          const std::vector<PowerLine>& lines) {
    std::vector<Place> places;
    for (const Place nearest : station.lines) {
        const JoinedFeatures& circuit = circuits[nearest.line];
        std::vector<double> ends = bordersBetween(circuit.parts);
        ends.insert(ends.end(), {0, circuit.route.length()});
        std::set<double> chainages;
        for (const double end : ends) // a ring comes back far from where it came nearest
            if (lines[nearest.line].notAssessed.empty() &&
                norm(circuit.route.at(end) - station.centre) <= station.reach)
                chainages.insert(std::abs(end - nearest.chainage) <= 4 * station.reach ? nearest.chainage : end);
        for (const double chainage : chainages)
            places.push_back({nearest.line, chainage});
    }
    return places;
}

/// Just enough joints to connect those of the places that fit each other.
void joinIn(const Sites::Station& station, const std::vector<Place>& places, const Kinship& kinship,
            std::vector<PowerLine>& lines, std::vector<Joint>& joints) {
    DisjointSets connected(places.size());
    for (std::size_t i = 0; i < places.size(); ++i) {
        for (std::size_t j = i + 1; j < places.size(); ++j) {
            const JointKind kind = kinship(places[i], places[j]);
            if ((statusOf(kind) == JointStatus::NearMiss && kind != JointKind::LineId) || !connected.unite(i, j))
                continue;
            const auto pointOf = [&](Place place) { return lines[place.line].route.at(place.chainage); };
            joints.push_back(
                {JointKind::Substation, places[i], places[j], norm(pointOf(places[i]) - pointOf(places[j]))});
            for (const Place place : {places[i], places[j]})
                runOnTowards(station.centre, 1, place.chainage, lines[place.line]);
        }
    }
}

void noteRailwayFeeding(const Network& network, std::vector<PowerLine>& lines) {
    for (std::size_t k = 0; k < lines.size(); ++k) {
        PowerLine& line = lines[k];
        if (line.system != System::Railway)
            continue;
        if (!network.groups()[network.groupOf(k)].hasStation)
            line.assume(OnMagnetic, "substations=either end");
        if (line.returnPath >= ReturnPath::Booster && network.isJoined(k))
            line.note(message("The transformers of “%1” are spread between its own ends. Where its joints are no "
                              "transformer sites, draw it as one line with its neighbours.",
                              line.name));
    }
}

} // namespace

Kinship powerKinship(const std::vector<JoinedFeatures>& circuits, const TagsByFeature& tags) {
    return [&](Place first, Place second) {
        const Identity a(circuits[first.line], first.chainage, tags);
        const Identity b(circuits[second.line], second.chainage, tags);
        if ((a.system && b.system && a.system != b.system) ||
            (a.system == System::Railway) != (b.system == System::Railway))
            return JointKind::System;
        if (!agree(a.frequencies, b.frequencies))
            return JointKind::Frequency;
        if (!agree(a.voltages, b.voltages))
            return JointKind::Voltage;
        if (circuits[first.line].isKeptApartFrom(circuits[second.line]))
            return JointKind::LineId;
        return a.voltages == b.voltages || a.voltages.empty() || b.voltages.empty() ? JointKind::Touching
                                                                                    : JointKind::SharedTowers;
    };
}

void connectPowerLines(const std::vector<JoinedFeatures>& circuits, const Kinship& kinship, const Sites& sites,
                       Study& study) {
    std::vector<Joint> joints;
    std::vector<Mark> marks;
    for (std::size_t k = 0; k < sites.stations.size(); ++k) {
        for (const Place place : sites.stations[k].lines)
            marks.push_back({place, Mark::Kind::Substation, k});
        joinIn(sites.stations[k], endsIn(sites.stations[k], circuits, study.power), kinship, study.power, joints);
    }
    const auto sameVoltage = [](const Level& a, const Level& b) { return a.voltage == b.voltage; };
    for (std::size_t line = 0; line < study.power.size(); ++line) {
        const std::vector<PowerStretch>& stretches = study.power[line].stretches;
        for (std::size_t k = 1; k < stretches.size(); ++k)
            if (const std::vector<Level>& a = stretches[k - 1].levels, &b = stretches[k].levels;
                !std::is_permutation(a.begin(), a.end(), b.begin(), b.end(), sameVoltage))
                marks.push_back({{line, stretches[k].from}});
    }
    study.powerNetwork = connectLines(circuits, kinship, std::move(joints), marks, study.settings.joinGap, study.power,
                                      [](const PowerLine& line) { return line.notAssessed.empty(); });
    noteRailwayFeeding(study.powerNetwork, study.power);
}

} // namespace earthreturn
