#include "core/input/power_joints.h"

#include "core/base/disjoint_sets.h"
#include "core/input/gaps.h"
#include "core/input/railway_feeding.h"
#include "core/input/railway_points.h"
#include "core/topology/joining.h"

#include <boost/container/flat_set.hpp>
#include <set>

namespace earthreturn {
namespace {

using Values = boost::container::flat_set<double, std::less<>, SmallVector<double, 4>>;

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

    Values voltages;
    Values frequencies;
    std::optional<System> system;
};

bool agree(const Values& a, const Values& b) {
    return a.empty() || b.empty() || std::any_of(a.begin(), a.end(), [&](double own) { return b.contains(own); });
}

/// A place at which a line may be connected in a substation.
struct Bay {
    Place place;
    bool isCertain; ///< A feature ends there, or the line runs through the earth grid.
};

std::vector<Bay> baysOf(const Sites::Station& station, const std::vector<JoinedFeatures>& circuits,
                        const std::vector<PowerLine>& lines) {
    std::vector<Bay> bays;
    for (const Place nearest : station.lines) {
        if (!lines[nearest.line].notAssessed.empty())
            continue;
        const JoinedFeatures& circuit = circuits[nearest.line];
        const auto distanceAt = [&](double chainage) { return norm(circuit.route.at(chainage) - station.centre); };
        std::vector<double> ends = bordersBetween(circuit.parts);
        ends.insert(ends.end(), {0, circuit.route.length()});
        std::map<double, bool> chainages{{nearest.chainage, distanceAt(nearest.chainage) <= station.radius}};
        for (const double end : ends) // a ring comes back far from where it came nearest
            if (distanceAt(end) <= station.reach)
                chainages[std::abs(end - nearest.chainage) <= 4 * station.reach ? nearest.chainage : end] = true;
        for (const auto& [chainage, isCertain] : chainages)
            bays.push_back({{nearest.line, chainage}, isCertain});
    }
    std::stable_partition(bays.begin(), bays.end(), [](const Bay& own) { return own.isCertain; });
    return bays;
}

/// Just enough joints to connect those of the bays that fit each other, and a near miss for each line left outside.
void joinIn(const Sites::Station& station, const std::vector<Bay>& bays, const Kinship& kinship,
            std::vector<PowerLine>& lines, std::vector<Joint>& joints) {
    const auto add = [&](JointKind kind, Place first, Place second) {
        const auto pointOf = [&](Place place) { return lines[place.line].route.at(place.chainage); };
        joints.push_back({kind, first, second, norm(pointOf(first) - pointOf(second))});
    };
    const auto fit = [&](Place first, Place second, bool despiteIds) {
        const JointKind kind = kinship(first, second);
        return statusOf(kind) == JointStatus::Joined || (kind == JointKind::LineId && despiteIds);
    };
    DisjointSets connected(bays.size());
    for (std::size_t j = 1; j < bays.size(); ++j) {
        for (std::size_t i = 0; i < j; ++i) {
            if (!fit(bays[i].place, bays[j].place, bays[j].isCertain) || !connected.unite(i, j))
                continue;
            if (bays[j].isCertain)
                add(JointKind::Substation, bays[i].place, bays[j].place);
            else
                add(JointKind::PassesSubstation, bays[j].place, bays[i].place);
            for (const auto& [own, other] : {std::pair{bays[i].place, bays[j].place}, {bays[j].place, bays[i].place}}) {
                // A line that ends there goes to the middle, or to one that is drawn through.
                const Route& route = lines[other.line].route;
                const bool passes = std::min(other.chainage, route.length() - other.chainage) > joinTolerance;
                runOnTowards(passes ? route.at(other.chainage) : station.centre, 1, own.chainage, lines[own.line]);
            }
        }
    }
    for (std::size_t k = 0; k < bays.size(); ++k) {
        const auto isKeptApart = [&](const Bay& own) { return kinship(bays[k].place, own.place) == JointKind::LineId; };
        if (const auto other = std::find_if(bays.begin(), bays.end(), isKeptApart);
            !bays[k].isCertain && other != bays.end())
            add(JointKind::LineId, bays[k].place, other->place);
    }
    for (const Place end : station.outside) {
        const auto fits = [&](const Bay& own) { return fit(end, own.place, true); };
        if (const auto bay = std::find_if(bays.begin(), bays.end(), fits);
            bay != bays.end() && lines[end.line].notAssessed.empty())
            add(JointKind::OutsideSubstation, end, bay->place);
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
        joinIn(sites.stations[k], baysOf(sites.stations[k], circuits, study.power), kinship, study.power, joints);
    }
    for (const Transformer& transformer : sites.transformers)
        if (const Place first = transformer.places[0].front(), second = transformer.places[1].front();
            first.line != second.line)
            joints.push_back({JointKind::Transformer, first, second});
    const auto sameVoltage = [](const Level& a, const Level& b) { return a.voltage == b.voltage; };
    for (std::size_t line = 0; line < study.power.size(); ++line) {
        const std::vector<PowerStretch>& stretches = study.power[line].stretches;
        for (std::size_t k = 1; k < stretches.size(); ++k)
            if (const std::vector<Level>& a = stretches[k - 1].levels, &b = stretches[k].levels;
                !std::is_permutation(a.begin(), a.end(), b.begin(), b.end(), sameVoltage) ||
                study.settings.hasFaultLevels) // a branch has one impedance

                marks.push_back({{line, stretches[k].from}});
    }
    const auto joins = [](const PowerLine& line) { return line.notAssessed.empty(); };
    for (const Joint& joint : jointsAmong(circuits, kinship, study.settings.joinGap, study.power, joins))
        joints.push_back(joint);
    study.powerNetwork = connectLines(study.power, std::move(joints), marks);
    const Network& network = study.powerNetwork;
    for (std::size_t line = 0; line < study.power.size(); ++line)
        study.power[line].isJoinedAt = {
            network.node(network.startOf(2 * network.firstBranch(line))).exits.size() > 1,
            network.node(network.startOf(2 * network.firstBranch(line + 1) - 1)).exits.size() > 1};
    sharePlacedTransformers(study.powerNetwork, study.power);
    followBoostedTracks(study.powerNetwork, study.power);
    noteRailwayFeeding(study.powerNetwork, study.power);
}

} // namespace earthreturn
