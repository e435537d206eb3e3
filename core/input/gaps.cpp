#include "core/input/gaps.h"

namespace earthreturn {

void runOnTowards(Point target, double share, double chainage, Line& line) {
    const Route& route = line.route;
    if (std::min(chainage, route.length() - chainage) > joinTolerance)
        return;
    Point& overhang = line.overhang[chainage < route.length() / 2 ? 0 : 1];
    if (const Point step = share * (target - route.at(chainage)); norm(step) > norm(overhang))
        overhang = step;
}

} // namespace earthreturn
