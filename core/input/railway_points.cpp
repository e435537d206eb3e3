#include "core/input/railway_points.h"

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
            std::vector<double> places{0, line.route.length()};
            places.insert(places.begin() + 1, line.placedTransformers->begin(), line.placedTransformers->end());
            line.transformerSpacing = 0; // the widest gap, for the zones of a network
            for (std::size_t k = 1; k < places.size(); ++k)
                line.transformerSpacing = std::max(line.transformerSpacing, places[k] - places[k - 1]);
        }
    }
}

} // namespace earthreturn
