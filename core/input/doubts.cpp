#include "core/input/doubts.h"

#include "core/base/text.h"

namespace earthreturn {
namespace {

constexpr double leastFault = 100;                  // A: the most that is ever written in kA
constexpr std::array highestReactances{2e-3, 6e-3}; // Ω/m, in the positive and the zero sequence
constexpr double longestClearing = 10;              // s
constexpr double shortestClearing = 0.01;           // s, half a cycle

void startDoubts(Line& line) {
    line.doubts.clear();
    if (line.hasBadCell)
        line.doubts.push_back(
            {OnAll,
             message("“%1” is not assessed, since a cell of it cannot be read. Its values rest on a typical one.",
                     line.name)});
    for (const auto& [unknown, sentence] : line.lookalikes)
        if (const Assumption* typical = line.assumptionOn(unknown); typical || line.fromSettings.has(unknown))
            line.doubts.push_back({typical ? typical->bearing : OnAll, sentence});
}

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
    startDoubts(line);
    if (!line.rivalNoise.empty())
        line.doubts.push_back(
            {OnNoise, message("“%1” has a spectrum, so %2 is not used. Give all its features the same source of noise.",
                              line.name, line.rivalNoise)});
    if (line.isVerified || !line.notAssessed.empty())
        return;
    doubtScreens(line);
    if (const double current = doubtedCurrentOf(line);
        current < std::max(leastFault, line.isAssumed("load_a") ? 0 : line.loadCurrent))
        line.doubts.push_back(
            {OnFault | OnPotential,
             message("The fault current of “%1”, %2 A, is too low for a line with a load of %3 A. Give fault_a, curves "
                     "and levels in amperes, not kA. If it is right, set the field verified to yes.",
                     line.name, current, line.loadCurrent)});
    const auto isTooHigh = [](const PowerStretch& own) {
        return own.series.impedances[1] > highestReactances[0] || own.series.impedances[3] > highestReactances[1];
    };
    if (std::any_of(line.stretches.begin(), line.stretches.end(), isTooHigh))
        line.doubts.push_back(
            {OnFault | OnPotential,
             message("The reactance of “%1” is too high for 1 km of line. Give it in Ω/km, not for the whole line.",
                     line.name)});
    if (line.rivalVoltage)
        line.doubts.push_back({OnAll, message("“%1” is read as %2 kV, but its name or another field says %3 kV. "
                                              "Correct one. If it is right, set the field verified to yes.",
                                              line.name, line.voltage / 1e3, *line.rivalVoltage / 1e3)});
    if (!line.strangeVoltage.empty())
        line.doubts.push_back({OnAll, message("The voltage of “%1” is written “%2”, and not all of that is understood. "
                                              "Write it as 110 kV, and give system=dc for direct current. If it is "
                                              "an AC line of %3 kV, set the field verified to yes.",
                                              line.name, line.strangeVoltage, line.voltage / 1e3)});
    for (const std::string& text : line.contradictions)
        line.doubts.push_back({OnFault | OnPotential, text});
    if (line.clearingTime > longestClearing || line.clearingTime < shortestClearing)
        line.doubts.push_back(
            {OnFault | OnPotential, message("The clearing time of “%1” is %2 s. Give clear_s in seconds, not "
                                            "milliseconds. If it is right, set the field verified to yes.",
                                            line.name, line.clearingTime)});
}

void findDoubts(TelecomLine& line) {
    startDoubts(line);
    if (!line.isVerified && !line.isMetalFree())
        doubtScreens(line);
}

} // namespace earthreturn
