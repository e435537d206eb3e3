#pragma once

#include "core/base/progress.h"
#include "core/model/study.h"
#include "core/zones/bands.h"

#include <map>

namespace earthreturn {

/// A part of a circuit laid out straight, and built on as at its ends for `leads` metres more before and after.
[[nodiscard]] PowerLine straightened(const PowerLine& line, const Leg& part, std::array<double, 2> leads);

/// The widths within which `telecom` breaks a limit of the families in `bearing`, as `assess` judges it: for every
/// place at which it can lie parallel to the part of a straight line between two chainages, on either side. Both take
/// their coupling in `soil`. The bands are of the straight line, and overlap. See "Zones" in docs/method.md.
[[nodiscard]] Bands widthsBeside(const Study& study, PowerLine straight, TelecomLine telecom,
                                 std::array<double, 2> part, std::size_t soil, unsigned bearing,
                                 const Progress& progress);

/// How the steady effects of a straight power line fall with the separation.
class SteadyRatios {
public:
    /// The arguments are as for widthsBeside. The telecom line lies beside the middle or the start, whichever is worse.
    SteadyRatios(const Study& study, PowerLine straight, TelecomLine telecom, std::size_t soil, unsigned bearing,
                 const Progress& progress);

    /// An effect's value over its limit, at a separation in m.
    [[nodiscard]] double at(Effect effect, double separation) const;

private:
    std::map<Effect, Curve> m_logarithms; // of the ratio, by that of the separation
};

} // namespace earthreturn
