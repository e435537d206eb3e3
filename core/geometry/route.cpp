#include "core/geometry/route.h"

#include "core/base/curve.h"

#include <stdexcept>

namespace earthreturn {
namespace {

constexpr double straightTolerance = 0.02; // m

/// Builds the Douglas–Peucker tree. Cutting at corners makes it the same in either direction.
class TreeBuilder {
public:
    TreeBuilder(const Polyline& input, Plane plane) : m_input(input), m_plane(plane) {
        runs.reserve(2 * input.size());
        runs.resize(1);
        points.push_back(input.front());
        chainages.push_back(0);
        build(0, 0, input.size() - 1, 0);
    }

    Polyline points;
    std::vector<double> chainages;
    std::vector<Run> runs;

private:
    void build(std::size_t index, std::size_t first, std::size_t last, int depth) {
        Run run{.start = m_input[first], .end = m_input[last], .from = chainages.back()};
        run.segment = static_cast<int>(points.size()) - 1;
        std::size_t corner = first;
        for (std::size_t k = first + 1; k < last; ++k) {
            if (const double away = distanceToSegment(m_input[k], run.start, run.end); away > run.deviation) {
                run.deviation = away;
                corner = k;
            }
        }
        if (run.deviation <= straightTolerance) {
            run.deviation = 0;
            if (run.start != run.end) {
                points.push_back(run.end);
                chainages.push_back(run.from + norm(run.end - run.start) * m_plane.groundScale(run.middle()));
            }
        } else {
            if (depth > 48) // a long saw-tooth would otherwise nest as deep as it has teeth
                corner = (first + last) / 2;
            const std::size_t child = runs.size();
            run.firstChild = static_cast<int>(child);
            runs.resize(child + 2);
            build(child, first, corner, depth + 1);
            build(child + 1, corner, last, depth + 1);
            run.bulge =
                runs[child].bulge + runs[child + 1].bulge + cross(run.end - run.start, m_input[corner] - run.start) / 2;
        }
        run.to = chainages.back();
        runs[index] = run;
    }

    const Polyline& m_input;
    Plane m_plane;
};

void findNearest(const std::vector<Run>& runs, const Run& run, Point point, double slack, Foot& best) {
    if (run.straight()) {
        const double share = nearestShare(point, run.start, run.end);
        if (const double away = norm(point - between(run.start, run.end, share)); away < best.distance())
            best = {run.from + share * run.length(),
                    std::copysign(away, cross(run.end - run.start, point - run.start))};
        return;
    }
    const Run* children = &runs[run.firstChild];
    std::array<double, 2> gaps{};
    for (int k = 0; k < 2; ++k)
        gaps[k] = distanceToSegment(point, children[k].start, children[k].end) - children[k].deviation;
    const int nearer = gaps[1] < gaps[0] ? 1 : 0;
    for (const int k : {nearer, 1 - nearer})
        if (gaps[k] * (1 + slack) < best.distance())
            findNearest(runs, children[k], point, slack, best);
}

bool comesWithin(const std::vector<Run>& runs, const Run& run, Point point, double radius) {
    const double distance = distanceToSegment(point, run.start, run.end);
    if (std::abs(distance - radius) >= run.deviation) // the route passes every point of its chord that near
        return distance <= radius;
    return comesWithin(runs, runs[run.firstChild], point, radius) ||
           comesWithin(runs, runs[run.firstChild + 1], point, radius);
}

/// `radius` and the feet's offsets are in plane metres.
void findPasses(const std::vector<Run>& runs, const Run& run, Point point, double radius, std::vector<Foot>& feet) {
    if (distanceToSegment(point, run.start, run.end) - run.deviation > radius)
        return;
    if (!run.straight()) {
        findPasses(runs, runs[run.firstChild], point, radius, feet);
        findPasses(runs, runs[run.firstChild + 1], point, radius, feet);
        return;
    }
    if (feet.empty() || norm(run.start - point) > radius) // it comes in from outside
        feet.emplace_back();
    findNearest(runs, run, point, 0, feet.back());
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

Route::Route(const Polyline& points, Plane plane) {
    if (points.size() < 2)
        throw std::invalid_argument("a route needs two points");
    TreeBuilder tree(points, plane);
    if (!(tree.chainages.back() > 0))
        throw std::invalid_argument("a route needs a length");
    Box box;
    for (const Point point : tree.points)
        box.include(point);
    tree.runs.shrink_to_fit();
    m_data = std::make_shared<const Data>(
        Data{std::move(tree.points), std::move(tree.chainages), std::move(tree.runs), box, plane});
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
    findNearest(m_data->runs, whole(), point, slack, best);
    best.offset *= plane().groundScale(point);
    return best;
}

bool Route::comesWithin(Point point, double radius) const {
    return earthreturn::comesWithin(m_data->runs, whole(), point, radius);
}

std::vector<Foot> Route::feetWithin(Point point, double radius) const {
    const double scale = plane().groundScale(point);
    std::vector<Foot> feet;
    findPasses(m_data->runs, whole(), point, radius / scale, feet);
    for (Foot& foot : feet)
        foot.offset *= scale;
    return feet;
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
        return {m_data->runs[run.firstChild], m_data->runs[run.firstChild + 1]};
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
