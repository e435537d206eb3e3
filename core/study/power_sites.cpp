#include "core/study/power_sites.h"

#include "core/geometry/geos.h"
#include "core/study/typical.h"

namespace earthreturn {
namespace {

constexpr double substationReach = 200; // m
constexpr double towerReach = 30;       // m
constexpr double longestSpan = 1500;    // m

/// A list with gaps would clear a cable that lies beside a missing tower.
void dropIncompleteTowers(PowerLine& line) {
    std::vector<double> chainages{0, line.route.length()};
    for (const Point tower : line.towers)
        chainages.push_back(line.route.nearest(tower).chainage);
    std::sort(chainages.begin(), chainages.end());
    const auto isGap = [](double a, double b) { return b - a > longestSpan; };
    if (!line.towers.empty() && std::adjacent_find(chainages.begin(), chainages.end(), isGap) != chainages.end()) {
        line.towers.clear();
        line.notes.push_back(
            message("The towers of “%1” leave a gap of over %2 m, so they are not used.", line.name, longestSpan));
    }
}

} // namespace

void attachSites(const std::vector<Feature>& substations, const std::vector<Point>& towers,
                 std::vector<PowerLine>& lines) {
    std::vector<Box> boxes;
    boxes.reserve(lines.size());
    for (const PowerLine& line : lines)
        boxes.push_back(line.route.box().grown(2 * substationReach));
    const BoxIndex index(boxes);
    for (const Feature& substation : substations) {
        const Point place = substation.parts.front().front();
        const std::optional<double> radius = substation.attributes.number("radius_m", {"m", 0.5, 2000});
        bool attached = false;
        for (const std::size_t k : index.find({place, place})) {
            if (const Foot foot = lines[k].route.nearest(place); foot.distance() <= substationReach) {
                lines[k].substations.push_back({place, foot.chainage, radius.value_or(typical::stationRadius)});
                if (!radius)
                    lines[k].assumed.push_back({OnPotential, message("radius_m=%1", typical::stationRadius)});
                attached = true;
            }
        }
        if (!attached)
            throw InputError(message("%1 lies over %2 m from every power line. Move it onto its line, or remove it.",
                                     substation.attributes.place(), substationReach));
    }
    for (const Point tower : towers)
        for (const std::size_t k : index.find({tower, tower}))
            if (lines[k].route.nearest(tower).distance() <= towerReach && !lines[k].underground &&
                lines[k].system != System::Railway)
                lines[k].towers.push_back(tower);
    for (PowerLine& line : lines) {
        std::sort(line.substations.begin(), line.substations.end(),
                  [](const Substation& a, const Substation& b) { return a.chainage < b.chainage; });
        dropIncompleteTowers(line);
        if (line.towers.empty())
            line.assumed.push_back({OnPotential, "towers=anywhere"});
        if (line.system == System::Railway && line.substations.empty())
            line.assumed.push_back({OnMagnetic, "substations=either end"});
    }
}

} // namespace earthreturn
