#include "core/approach/crossings.h"

#include "core/base/sorting.h"
#include "core/geometry/geos.h"

namespace earthreturn {
namespace {

void collect(const Route& power, const Run& a, const Route& telecom, const Run& b, std::vector<Crossing>& found) {
    // Straightening moves a route by up to 2 cm, which must not part two that touch.
    constexpr double touching = 0.05; // m
    if (gapBetween(a, b) > touching)
        return;
    if (a.deviation > b.deviation) {
        for (const Run& part : power.split(a))
            collect(power, part, telecom, b, found);
    } else if (!b.straight()) {
        for (const Run& part : telecom.split(b))
            collect(power, a, telecom, part, found);
    } else {
        const double angle = turn(a.end - a.start, b.end - b.start);
        if (std::sin(angle) * std::min(a.length(), b.length()) < touching && std::sin(angle) < 0.01)
            return;
        std::optional<Point> place = segmentIntersection(a.start, a.end, b.start, b.end);
        for (const auto& [end, other] : {std::pair{a.start, &b}, {a.end, &b}, {b.start, &a}, {b.end, &a}})
            if (!place && distanceToSegment(end, other->start, other->end) <= touching)
                place = end;
        if (place)
            found.push_back({*place, std::min(angle, pi - angle) * 180 / pi,
                             a.from + nearestShare(*place, a.start, a.end) * a.length(),
                             b.from + nearestShare(*place, b.start, b.end) * b.length()});
    }
}

} // namespace

std::vector<Crossing> findCrossings(const Route& power, const Route& telecom) {
    std::vector<Crossing> found;
    collect(power, power.whole(), telecom, telecom.whole(), found);
    sortStably(found.begin(), found.end(),
               [](const Crossing& a, const Crossing& b) { return a.telecomChainage < b.telecomChainage; });
    std::vector<Crossing> distinct;
    for (const Crossing& crossing : found) {
        if (!distinct.empty() && crossing.telecomChainage - distinct.back().telecomChainage < 1 &&
            std::abs(crossing.powerChainage - distinct.back().powerChainage) < 1)
            distinct.back().angle = std::min(distinct.back().angle, crossing.angle); // at a vertex, the worse leg
        else
            distinct.push_back(crossing);
    }
    return distinct;
}

} // namespace earthreturn
