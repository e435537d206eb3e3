#include "core/input/towers.h"

namespace earthreturn {
namespace {

constexpr double towerReach = 30;    // m
constexpr double longestSpan = 1500; // m

bool standsOnTowers(const PowerLine& line, double chainage) {
    return line.notAssessed.empty() && line.system != System::Railway && !line.at(chainage).underground;
}

/// A list with gaps would clear a cable that lies beside a missing tower.
void dropIncompleteTowers(PowerLine& line) {
    std::vector<double> chainages{0, line.route.length()};
    for (const TowerSite& tower : line.towers)
        chainages.push_back(tower.chainage);
    for (const double border : bordersBetween(line.stretches))
        if (line.at(border - 1).underground != line.at(border + 1).underground)
            chainages.push_back(border);
    std::sort(chainages.begin(), chainages.end());
    const auto isGap = [&](double a, double b) { return b - a > longestSpan && !line.at((a + b) / 2).underground; };
    if (!line.towers.empty() && std::adjacent_find(chainages.begin(), chainages.end(), isGap) != chainages.end()) {
        line.towers.clear();
        line.notes.push_back(
            message("The towers of “%1” leave a gap of over %2 m, so they are not used.", line.name, longestSpan));
    }
}

/// A route is surveyed where nearly all of it runs in straight lengths of about a span. None for any other.
std::vector<TowerSite> towersAtVertices(const Polyline& vertices, const PowerLine& line) {
    constexpr double fewestSpans = 1.0 / 6; // vertices that lie closer trace a curve
    constexpr double mostSpans = 2;
    constexpr double nearlyAll = 0.8;
    std::vector<double> chainages{0};
    for (std::size_t k = 1; k < vertices.size(); ++k)
        chainages.push_back(chainages.back() +
                            norm(vertices[k] - vertices[k - 1]) * line.route.plane().groundScale(vertices[k]));
    const double scale = line.route.length() / chainages.back(); // the route has dropped those on a straight line
    std::vector<TowerSite> towers;
    double overhead = 0;
    double inSpans = 0;
    for (std::size_t k = 1; k < vertices.size(); ++k) {
        const double length = chainages[k] - chainages[k - 1];
        const double middle = scale * (chainages[k] - length / 2);
        if (!standsOnTowers(line, middle))
            continue;
        overhead += length;
        inSpans +=
            length >= fewestSpans * line.at(middle).span && length <= mostSpans * line.at(middle).span ? length : 0;
        for (const std::size_t end : {k - 1, k})
            if (towers.empty() || scale * chainages[end] > towers.back().chainage + 1)
                towers.push_back({vertices[end], scale * chainages[end]});
    }
    return inSpans >= nearlyAll * overhead ? towers : std::vector<TowerSite>();
}

void assumeTowers(const Polyline& vertices, const UnknownRange& range, PowerLine& line) {
    const auto isOverhead = [&](const PowerStretch& own) { return standsOnTowers(line, (own.from + own.to) / 2); };
    if (std::none_of(line.stretches.begin(), line.stretches.end(), isOverhead))
        return;
    if (range.typical() > 0)
        line.towers = towersAtVertices(vertices, line);
    line.towerGap = line.towers.empty() ? range.typical() : 0;
    line.assume(OnPotential,
                !line.towers.empty() ? "towers=at the vertices"
                : line.towerGap > 0  ? "towers=evenly spaced"
                                     : "towers=anywhere",
                Unknown::Towers, range.typical());
}

} // namespace

void attachTowers(const std::vector<Point>& towers, const std::vector<JoinedFeatures>& circuits,
                  const RangeTable& ranges, std::vector<PowerLine>& lines) {
    std::vector<Box> boxes;
    boxes.reserve(lines.size());
    for (const PowerLine& line : lines)
        boxes.push_back(line.route.box().grown(2 * towerReach));
    const BoxIndex index(boxes);
    for (const Point tower : towers)
        for (const std::size_t k : index.find({tower, tower}))
            if (const Foot foot = lines[k].route.nearest(tower);
                foot.distance() <= towerReach && standsOnTowers(lines[k], foot.chainage))
                lines[k].towers.push_back({tower, foot.chainage});
    for (std::size_t k = 0; k < lines.size(); ++k) {
        PowerLine& line = lines[k];
        std::sort(line.towers.begin(), line.towers.end(),
                  [](const TowerSite& a, const TowerSite& b) { return a.chainage < b.chainage; });
        line.towers.erase(
            std::unique(line.towers.begin(), line.towers.end(),
                        [](const TowerSite& a, const TowerSite& b) { return b.chainage - a.chainage < 1; }),
            line.towers.end());
        dropIncompleteTowers(line);
        if (line.towers.empty())
            assumeTowers(circuits[k].vertices, ranges.of(Unknown::Towers), line);
        else
            for (Assumption& assumption : line.assumed)
                assumption.bearing = assumption.unknown == Unknown::Span ? 0 : assumption.bearing;
    }
}

std::vector<Point> likelyTowersOf(const PowerLine& line) {
    std::vector<Point> places;
    for (const TowerSite& tower : line.towers)
        places.push_back(tower.place);
    if (!places.empty())
        return places;
    std::vector<double> corners = line.route.chainages();
    const std::vector<double> borders = bordersBetween(line.stretches);
    corners.insert(corners.end(), borders.begin(), borders.end());
    std::sort(corners.begin(), corners.end());
    for (std::size_t k = 1, from = 0; k < corners.size(); ++k) {
        const double length = corners[k] - corners[from];
        const double middle = corners[from] + length / 2;
        if (length < line.at(middle).span / 2 && k + 1 < corners.size())
            continue; // corners that lie so close trace a curve
        const int spans = std::max(1, static_cast<int>(std::lround(length / std::max(1.0, line.at(middle).span))));
        for (int span = 0; span <= spans && standsOnTowers(line, middle); ++span)
            if (const Point place = line.route.at(corners[from] + length * span / spans);
                places.empty() || norm(place - places.back()) > 1)
                places.push_back(place);
        from = k;
    }
    return places;
}

} // namespace earthreturn
