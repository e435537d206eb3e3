#include "core/geometry/route.h"

#include "core/base/curve.h"

#include <stdexcept>

namespace earthreturn {
namespace {

constexpr double straightTolerance = 0.02; // m

void findNearest(const Route& route, const Run& run, Point point, double slack, Foot& best) {
    if (run.straight()) {
        const double share = nearestShare(point, run.start, run.end);
        if (const double away = norm(point - between(run.start, run.end, share)); away < best.distance())
            best = {run.from + share * run.length(),
                    std::copysign(away, cross(run.end - run.start, point - run.start))};
        return;
    }
    const std::array children{route.partOf(run, 0), route.partOf(run, 1)};
    std::array<double, 2> gaps{};
    for (int k = 0; k < 2; ++k)
        gaps[k] = distanceToSegment(point, children[k].start, children[k].end) - children[k].deviation;
    const int nearer = gaps[1] < gaps[0] ? 1 : 0;
    for (const int k : {nearer, 1 - nearer})
        if (gaps[k] * (1 + slack) < best.distance())
            findNearest(route, children[k], point, slack, best);
}

bool comesWithin(const Route& route, const Run& run, Point point, double radius) {
    const double distance = distanceToSegment(point, run.start, run.end);
    if (std::abs(distance - radius) >= run.deviation) // the route passes every point of its chord that near
        return distance <= radius;
    return comesWithin(route, route.partOf(run, 0), point, radius) ||
           comesWithin(route, route.partOf(run, 1), point, radius);
}

/// `radius` and the feet's offsets are in plane metres.
void findPasses(const Route& route, const Run& run, Point point, double radius, std::vector<Foot>& feet) {
    if (distanceToSegment(point, run.start, run.end) - run.deviation > radius)
        return;
    if (!run.straight()) {
        findPasses(route, route.partOf(run, 0), point, radius, feet);
        findPasses(route, route.partOf(run, 1), point, radius, feet);
        return;
    }
    if (feet.empty() || norm(run.start - point) > radius) // it comes in from outside
        feet.emplace_back();
    findNearest(route, run, point, 0, feet.back());
}

/// The closest points of two straight runs.
Closest closestOfSegments(const Run& a, const Run& b) {
    Closest best;
    const auto consider = [&](double alongA, double alongB) {
        const double away = norm(between(a.start, a.end, alongA) - between(b.start, b.end, alongB));
        if (away < best.distance)
            best = {away, a.from + alongA * a.length(), b.from + alongB * b.length()};
    };
    consider(0, nearestShare(a.start, b.start, b.end));
    consider(1, nearestShare(a.end, b.start, b.end));
    consider(nearestShare(b.start, a.start, a.end), 0);
    consider(nearestShare(b.end, a.start, a.end), 1);
    if (const double skew = cross(a.end - a.start, b.end - b.start); skew != 0) {
        const double alongA = std::clamp(cross(b.start - a.start, b.end - b.start) / skew, 0.0, 1.0);
        consider(alongA, nearestShare(between(a.start, a.end, alongA), b.start, b.end));
    }
    return best;
}

void findClosest(const Route& first, const Run& a, const Route& second, const Run& b, Closest& best) {
    if (a.straight() && b.straight()) {
        if (const Closest found = closestOfSegments(a, b); found.distance < best.distance)
            best = found;
        return;
    }
    const bool splitsFirst = a.deviation > b.deviation;
    const std::array<Run, 2> parts = splitsFirst ? first.split(a) : second.split(b);
    const std::array<double, 2> gaps{gapBetween(parts[0], splitsFirst ? b : a),
                                     gapBetween(parts[1], splitsFirst ? b : a)};
    const int nearer = gaps[1] < gaps[0] ? 1 : 0;
    for (const int k : {nearer, 1 - nearer})
        if (gaps[k] < best.distance)
            findClosest(first, splitsFirst ? parts[k] : a, second, splitsFirst ? b : parts[k], best);
}

} // namespace

/// Builds the Douglas–Peucker tree. Cutting at corners makes it the same in either direction.
class Route::TreeBuilder {
public:
    TreeBuilder(const Polyline& input, Data& data) : m_input(input), m_data(data) {
        data.nodes.reserve(2 * input.size());
        data.nodes.resize(1);
        data.points.push_back(input.front());
        data.chainages.push_back(0);
        build(0, 0, input.size() - 1, 0);
        data.nodes.shrink_to_fit();
        data.points.shrink_to_fit();
        data.chainages.shrink_to_fit();
    }

private:
    void build(std::size_t index, std::size_t first, std::size_t last, int depth) {
        const Point start = m_input[first];
        const Point end = m_input[last];
        Node node{.first = static_cast<int>(m_data.points.size()) - 1};
        std::size_t corner = first;
        for (std::size_t k = first + 1; k < last; ++k) {
            if (const double away = distanceToSegment(m_input[k], start, end); away > node.deviation) {
                node.deviation = away;
                corner = k;
            }
        }
        std::vector<Node>& nodes = m_data.nodes;
        if (node.deviation <= straightTolerance) {
            node.deviation = 0;
            if (start != end) {
                m_data.points.push_back(end);
                m_data.chainages.push_back(m_data.chainages.back() +
                                           norm(end - start) * m_data.plane.groundScale(between(start, end, 0.5)));
            }
        } else {
            if (depth > 48) // a long saw-tooth would otherwise nest as deep as it has teeth
                corner = (first + last) / 2;
            const std::size_t child = nodes.size();
            node.firstChild = static_cast<int>(child);
            nodes.resize(child + 2);
            build(child, first, corner, depth + 1);
            build(child + 1, corner, last, depth + 1);
            node.bulge = nodes[child].bulge + nodes[child + 1].bulge + cross(end - start, m_input[corner] - start) / 2;
        }
        node.last = static_cast<int>(m_data.points.size()) - 1;
        nodes[index] = node;
    }

    const Polyline& m_input;
    Data& m_data;
};

Route::Route(const Polyline& points, Plane plane) {
    if (points.size() < 2)
        throw std::invalid_argument("a route needs two points");
    const auto data = std::make_shared<Data>();
    data->plane = plane;
    const TreeBuilder builder(points, *data);
    if (!(data->chainages.back() > 0))
        throw std::invalid_argument("a route needs a length");
    for (const Point point : data->points)
        data->box.include(point);
    m_data = data;
    data->whole = runOf(data->nodes.front());
}

Point Route::at(double chainage) const {
    const std::vector<double>& marks = chainages();
    const std::size_t k = intervalOf(marks, chainage);
    return between(points()[k], points()[k + 1], std::clamp((chainage - marks[k]) / (marks[k + 1] - marks[k]), 0., 1.));
}

Polyline Route::slice(double from, double to) const {
    Polyline part{at(from)};
    for (std::size_t k = intervalOf(chainages(), from) + 1; k < points().size() && chainages()[k] < to; ++k)
        part.push_back(points()[k]);
    part.push_back(at(to));
    return part;
}

Foot Route::nearest(Point point, double slack) const {
    Foot best;
    findNearest(*this, whole(), point, slack, best);
    best.offset *= plane().groundScale(point);
    return best;
}

bool Route::comesWithin(Point point, double radius) const {
    return earthreturn::comesWithin(*this, whole(), point, radius);
}

std::vector<Foot> Route::feetWithin(Point point, double radius) const {
    const double scale = plane().groundScale(point);
    std::vector<Foot> feet;
    findPasses(*this, whole(), point, radius / scale, feet);
    for (Foot& foot : feet)
        foot.offset *= scale;
    return feet;
}

Point Route::headingAt(double chainage) const {
    const Point step = at(chainage + 5) - at(chainage - 5);
    return 1 / (norm(step) + 1e-12) * step;
}

Point Route::outwardsAt(double chainage) const {
    constexpr double lead = 5; // m, so that a hook at the very end does not decide
    const Point step = chainage < length() / 2 ? at(0) - at(lead) : at(length()) - at(length() - lead);
    return 1 / (norm(step) + 1e-12) * step;
}

std::array<Run, 2> Route::split(const Run& run) const {
    return split(run, (run.from + run.to) / 2);
}

std::array<Run, 2> Route::split(const Run& run, double chainage) const {
    if (!run.straight())
        return {partOf(run, 0), partOf(run, 1)};
    std::array<Run, 2> parts{run, run};
    parts[0].end = parts[1].start =
        between(run.start, run.end, run.length() > 0 ? (chainage - run.from) / run.length() : 0);
    parts[0].to = parts[1].from = chainage;
    return parts;
}

Closest closestApproach(const Route& first, const Route& second) {
    Closest best;
    findClosest(first, first.whole(), second, second.whole(), best);
    best.distance *= first.plane().groundScale(first.at(best.onFirst));
    return best;
}

} // namespace earthreturn
