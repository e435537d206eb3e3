#include "core/study/gaps.h"

namespace earthreturn {

void runOnTowards(Point target, double share, double chainage, Line& line) {
    const Route& route = line.route;
    if (std::min(chainage, route.length() - chainage) > joinTolerance)
        return;
    double& overhang = line.overhang[chainage < route.length() / 2 ? 0 : 1];
    const double ahead = dot(target - route.at(chainage), route.outwardsAt(chainage));
    overhang = std::max(overhang, share * ahead * route.plane().groundScale(target));
}

} // namespace earthreturn
