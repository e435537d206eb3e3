#include "core/input/railway_points.h"

#include <set>

namespace earthreturn {
namespace {

constexpr double pointReach = 50; // m from its railway
constexpr double trackReach = 15; // m farther, within which another track is of the same railway

void insertInOrder(double chainage, std::vector<double>& chainages) {
    const auto next = std::lower_bound(chainages.begin(), chainages.end(), chainage - joinTolerance);
    if (next == chainages.end() || *next > chainage + joinTolerance)
        chainages.insert(next, chainage);
}

void addTo(PowerLine& line, double chainage, const Record& record) {
    const std::string kind = keyword(record.text("kind"));
    if (kind == "section_break") {
        insertInOrder(chainage, line.sectionBreaks);
        return;
    }
    if (kind != nameOf(returnPathNames, line.returnPath))
        throw InputError(message("%1 lies on “%2”, whose return_by is “%3”. Set that to “%4”, or delete the point.",
                                 record.place(), line.name, nameOf(returnPathNames, line.returnPath), kind));
    insertInOrder(chainage, line.placedTransformers ? *line.placedTransformers : line.placedTransformers.emplace());
}

/// In m from a place to the next placed transformer or substation in one direction, by the longest way, or else to the
/// track's last end.
double distanceToTransformer(Place from, double direction, const Network& network, const std::vector<PowerLine>& lines,
                             std::set<std::size_t>& passed) {
    const PowerLine& line = lines[from.line];
    std::vector<double> sites = line.placedTransformers.value_or(std::vector<double>());
    for (const Substation& substation : line.substations)
        sites.push_back(substation.chainage);
    double nearest = infinity;
    for (const double site : sites)
        if (direction * (site - from.chainage) >= -joinTolerance)
            nearest = std::min(nearest, std::abs(site - from.chainage));
    if (std::isfinite(nearest))
        return nearest;
    const double end = direction > 0 ? line.route.length() : 0;
    double beyond = 0;
    passed.insert(from.line);
    for (const std::size_t index : network.jointsOf(from.line)) {
        const Joint& joint = network.joints()[index];
        const Place own = joint.first.line == from.line ? joint.first : joint.second;
        const Place other = joint.first.line == from.line ? joint.second : joint.first;
        if (std::abs(own.chainage - end) <= joinTolerance && !passed.contains(other.line))
            for (const double onwards : {1, -1})
                beyond = std::max(beyond, distanceToTransformer(other, onwards, network, lines, passed));
    }
    return std::abs(end - from.chainage) + beyond;
}

/// In m, of the gaps between transformers that a circuit lies in.
double widestGapOf(std::size_t line, const Network& network, const std::vector<PowerLine>& lines) {
    const auto gapAround = [&](double chainage) {
        std::set<std::size_t> passed;
        const double before = distanceToTransformer({line, chainage}, -1, network, lines, passed);
        return before + distanceToTransformer({line, chainage}, 1, network, lines, passed);
    };
    std::vector<double> borders{0, lines[line].route.length()};
    borders.insert(borders.begin() + 1, lines[line].placedTransformers->begin(), lines[line].placedTransformers->end());
    for (const Substation& substation : lines[line].substations)
        insertInOrder(substation.chainage, borders);
    double widest = 0;
    for (std::size_t k = 1; k < borders.size(); ++k)
        widest = std::max({widest, borders[k] - borders[k - 1], gapAround((borders[k - 1] + borders[k]) / 2)});
    return widest;
}

} // namespace

bool isRailwayPoint(const Record& record) {
    return isAmong(keyword(record.text("kind")), "booster autotransformer section_break");
}

bool attachRailwayPoint(const Feature& point, const BoxIndex& index, std::vector<PowerLine>& lines) {
    const Point place = point.parts.front().front();
    std::map<std::size_t, Foot> feet;
    double nearest = infinity;
    for (const std::size_t k : index.find(Box{place, place}.grown(pointReach + trackReach)))
        if (lines[k].system == System::Railway && lines[k].notAssessed.empty())
            nearest = std::min(nearest, (feet[k] = lines[k].route.nearest(place)).distance());
    if (nearest > pointReach)
        return false;
    for (const auto& [k, foot] : feet) {
        // Where two circuits meet, the point belongs to the first that comes nearest.
        const bool isAtEnd = std::min(foot.chainage, lines[k].route.length() - foot.chainage) < joinTolerance;
        const auto isEarlier = [&, own = k](const auto& other) {
            return other.first < own && other.second.distance() == nearest;
        };
        const bool isNearest = foot.distance() == nearest && std::none_of(feet.begin(), feet.end(), isEarlier);
        if (isNearest || (!isAtEnd && foot.distance() <= nearest + trackReach))
            addTo(lines[k], foot.chainage, point.attributes);
    }
    return true;
}

void sharePlacedTransformers(const Network& network, std::vector<PowerLine>& lines) {
    for (const Network::Group& group : network.groups()) {
        const auto hasPlaced = [&](std::size_t line) { return lines[line].placedTransformers.has_value(); };
        if (std::none_of(group.lines.begin(), group.lines.end(), hasPlaced))
            continue;
        for (const std::size_t index : group.lines) {
            PowerLine& line = lines[index];
            if (!line.placedTransformers)
                line.placedTransformers.emplace();
            std::erase_if(line.assumed, [](const Assumption& own) { return own.key() == "every_km"; });
            line.transformerSpacing = widestGapOf(index, network, lines); // for the zones of a network
        }
    }
}

} // namespace earthreturn
