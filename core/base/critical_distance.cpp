#include "core/base/critical_distance.h"

#include <algorithm>
#include <array>
#include <boost/math/tools/toms748_solve.hpp>
#include <cmath>
#include <utility>

namespace earthreturn {
namespace {

constexpr double nearField = 60; // m; within it a field may have several peaks

/// A distance with its ratio.
using Probe = std::array<double, 2>;

double crossingBetween(const Probe& inner, const Probe& outer, const std::function<double(double)>& ratioAt) {
    std::uintmax_t rounds = 40;
    const auto isClose = [](double a, double b) { return b - a < 1e-3 * b; };
    return boost::math::tools::toms748_solve([&](double distance) { return ratioAt(distance) - 1; }, inner[0], outer[0],
                                             inner[1] - 1, outer[1] - 1, isClose, rounds)
        .second;
}

} // namespace

double criticalDistance(const std::function<double(double)>& ratioAt, double guess) {
    const auto tried = [&](double distance) { return Probe{distance, ratioAt(distance)}; };
    Probe outer = tried(guess > nearField ? guess : farthestCritical);
    for (double stride = 1.02; outer[1] > 1 && outer[0] < farthestCritical; stride *= stride * stride) {
        const Probe inner = std::exchange(outer, tried(std::min(farthestCritical, outer[0] * stride)));
        if (outer[1] <= 1)
            return crossingBetween(inner, outer, ratioAt);
    }
    for (double least = guess > nearField ? 1.02 : 2; outer[1] <= 1 && outer[0] > 0;
         least = std::min(2.0, least * least * least)) {
        // No field grows faster than 1/a³ inwards.
        const double stride =
            outer[0] > nearField ? std::clamp(std::cbrt(1 / (outer[1] + 1e-30)), least, 2 * outer[0] / nearField) : 1.4;
        const Probe inner = tried(outer[0] > 1.5 ? outer[0] / stride : 0);
        if (inner[1] > 1)
            return crossingBetween(inner, outer, ratioAt);
        outer = inner;
    }
    return outer[0];
}

} // namespace earthreturn
