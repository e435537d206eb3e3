#include "core/transmission/crosstalk_limits.h"

#include <cmath>
#include <numbers>

namespace earthreturn {

double nearEndLimit(double frequency, const CircuitLoss& from, const CircuitLoss& to, const CrosstalkRules& rules) {
    const double sections = std::log(rules.repeaterSections) / 2;
    const double reflection = frequency < 30e3 ? 0.2 : 0.1;
    if (frequency <= topOfVoiceBand)
        return 7.5 + sections;
    if (!from.steel && to.steel)
        return 5.4 + rules.copperLevel - from.loss + to.loss + std::log(reflection) + 0.4;
    return 5.8 + sections + std::log(std::numbers::sqrt2 * reflection) + 0.4;
}

std::optional<double> protectionLimit(double frequency, const CircuitLoss& from, const CircuitLoss& to,
                                      const CrosstalkRules& rules) {
    if (frequency <= topOfVoiceBand)
        return std::nullopt;
    if (!from.steel && to.steel)
        return 5.4 + rules.copperLevel;
    return (from.steel && to.steel ? 5.4 : 5.8) + std::log(rules.repeaterSections) / 2 -
           std::array{0.0, 0.7, 1.0}[static_cast<int>(rules.plan)];
}

} // namespace earthreturn
