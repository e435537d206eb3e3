#pragma once

#include "core/model/study.h"

namespace earthreturn {

/// The effects that are calculated together, and that an unknown moves in the same way.
enum class Family { Faults, Steady };

[[nodiscard]] constexpr unsigned bearingOf(Family family) {
    return family == Family::Faults ? OnFaults : OnSteady;
}

/// A line with its unknown inputs at other values of their ranges. What is given stays, except that a footing may be
/// scaled to stand for another span. So do its route, its joints and the borders of its stretches. `study` has the soil
/// that goes with the picks. Where no one value is the worst, the line combines the adverse properties of two. See
/// docs/unknowns.md.
[[nodiscard]] PowerLine varied(const PowerLine& line, const Picks& picks, const Study& study);
/// The same, for the effects of one family alone.
[[nodiscard]] TelecomLine varied(const TelecomLine& line, const Picks& picks, Family family, const Study& study);

/// The picks that bear on a line.
[[nodiscard]] inline Picks picksOn(const Line& line, Picks picks) {
    for (const Unknown unknown : allUnknowns)
        if (picks[unknown].column != Pick::Typical && unknown != Unknown::Resistivity && !line.assumptionOn(unknown))
            picks[unknown] = {};
    return picks;
}

} // namespace earthreturn
