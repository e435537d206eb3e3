#include "core/input/neighbouring_lines.h"

#include "core/topology/joining.h"

namespace earthreturn {
namespace {

constexpr double neighbourStep = 200;     // m along a line
constexpr double nearestNeighbour = 25;   // m; nearer lines may be circuits of one tower, with one earth wire for both
constexpr double farthestNeighbour = 200; // m; an earth wire farther away gets no credit
constexpr double leastParallelCosine = 0.95;

bool hasEarthWire(const PowerStretch& stretch) {
    return stretch.earthWire && !stretch.underground && !stretch.screen;
}

void addNeighboursAt(std::size_t own, double from, double to, const BoxIndex& index, std::vector<PowerLine>& lines) {
    PowerLine& line = lines[own];
    const Point point = line.route.at((from + to) / 2);
    const Point heading = line.route.headingAt((from + to) / 2);
    const auto first = std::ssize(line.neighbours);
    for (const std::size_t other : index.find({point, point})) {
        const PowerLine& beside = lines[other];
        if (other == own || beside.frequency != line.frequency)
            continue;
        const Foot foot = beside.route.nearest(point);
        const double cosine = dot(heading, beside.route.headingAt(foot.chainage));
        if (foot.distance() > nearestNeighbour && foot.distance() <= farthestNeighbour &&
            std::abs(cosine) >= leastParallelCosine &&
            std::min(foot.chainage, beside.route.length() - foot.chainage) > joinTolerance &&
            hasEarthWire(beside.at(foot.chainage)))
            line.neighbours.push_back(
                {other, from, to,
                 std::copysign(foot.distance(), cross(heading, beside.route.at(foot.chainage) - point)), foot.chainage,
                 cosine});
    }
    std::sort(line.neighbours.begin() + first, line.neighbours.end(),
              [](const auto& a, const auto& b) { return std::abs(a.offset) < std::abs(b.offset); });
}

} // namespace

void findNeighbouringLines(std::vector<PowerLine>& lines) {
    std::vector<Box> boxes;
    boxes.reserve(lines.size());
    for (const PowerLine& line : lines)
        boxes.push_back(line.route.box().grown(farthestNeighbour));
    const BoxIndex index(boxes);
    for (std::size_t own = 0; own < lines.size(); ++own) {
        for (const PowerStretch& stretch : lines[own].stretches) {
            const int count =
                hasEarthWire(stretch) ? static_cast<int>(std::ceil((stretch.to - stretch.from) / neighbourStep)) : 0;
            const auto borderAt = [&](int k) {
                return std::lerp(stretch.from, stretch.to, static_cast<double>(k) / count);
            };
            for (int k = 0; k < count; ++k)
                addNeighboursAt(own, borderAt(k), borderAt(k + 1), index, lines);
        }
    }
}

} // namespace earthreturn
