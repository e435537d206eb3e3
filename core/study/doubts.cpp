#include "core/study/doubts.h"

#include "core/base/text.h"

namespace earthreturn {
namespace {

constexpr double leastFault = 100;        // A, where the load is not given: the most that is ever written in kA
constexpr double longestClearing = 10;    // s
constexpr double shortestClearing = 0.01; // s, half a cycle

template <typename Kind>
void doubtScreens(Kind& line) {
    if (std::any_of(line.stretches.begin(), line.stretches.end(), [](const Stretch& own) { return own.screen == 0.0; }))
        line.doubts.push_back({OnMagnetic, message("“%1” has a screening factor of 0, which would leave no induction "
                                                   "at all. Leave screen empty where it is unknown.",
                                                   line.name)});
}

/// The lowest that any stretch has; of a curve, its highest.
double doubtedCurrentOf(const PowerLine& line) {
    if (!line.faultCurve.empty())
        return line.highestFaultCurrent();
    double lowest = infinity;
    for (const PowerStretch& stretch : line.stretches)
        lowest = std::min(lowest, stretch.isAllComputed() ? line.highestFaultCurrent() : stretch.faultCurrent);
    return lowest;
}

} // namespace

void findDoubts(PowerLine& line) {
    line.doubts.clear();
    if (line.isVerified || !line.notAssessed.empty())
        return;
    doubtScreens(line);
    if (const double current = doubtedCurrentOf(line);
        current < (line.isAssumed("load_a") ? std::min(leastFault, 10 * line.loadCurrent) : line.loadCurrent))
        line.doubts.push_back(
            {OnFault | OnPotential,
             message("The fault current of “%1”, %2 A, is too low for a line with a load of %3 A. Give fault_a, curves "
                     "and levels in amperes, not kA. If it is right, set the field verified to yes.",
                     line.name, current, line.loadCurrent)});
    if (line.clearingTime > longestClearing || line.clearingTime < shortestClearing)
        line.doubts.push_back(
            {OnFault | OnPotential, message("The clearing time of “%1” is %2 s. Give clear_s in seconds, not "
                                            "milliseconds. If it is right, set the field verified to yes.",
                                            line.name, line.clearingTime)});
}

void findDoubts(TelecomLine& line) {
    line.doubts.clear();
    if (!line.isVerified && !line.isMetalFree())
        doubtScreens(line);
}

} // namespace earthreturn
