#pragma once

#include "core/assessment/group_assessor.h"
#include "tests/support/scene.h"

namespace earthreturn::test {

/// The first power line and the first telecom line of a scene.
struct FirstPair {
    explicit FirstPair(const Scene& scene);

    /// Ω at 50 Hz in the whole of the telecom line, for 1 A from a power line's start to a chainage, and on from there
    /// along whole other lines. It enters the return conductor at the end of that way, and leaves it at the start.
    [[nodiscard]] Complex coupling(bool computedScreens, double chainage = infinity,
                                   const std::vector<std::size_t>& onward = {});
    /// Ω between the whole of both lines, with nothing that screens.
    [[nodiscard]] Complex impedance(double frequency) const {
        return pair.coupling(frequency, {0, pair.power.route.length()}).rightCols(1).sum();
    }

    Study study;
    Layout layout;
    Induction induction;
    Pair pair;
};

} // namespace earthreturn::test
