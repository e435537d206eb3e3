#pragma once

#include "core/base/progress.h"
#include "core/model/study.h"

namespace earthreturn {

/// Solves the short circuits of a study whose power lines are read, and gives the lines the currents that follow, with
/// what those rest on. Returns remarks: on levels that contradict each other, and on lines without a source.
std::vector<std::string> findFaultLevels(Study& study, const Progress& progress);

/// The currents into a bolted earth fault at one place, in A.
struct FaultLevel {
    double chainage = 0;
    double voltage = 0;
    double total = 0;
    std::array<double, 2> fromSides{};        ///< Of the lower chainages, and of the higher.
    double angle = 0;                         ///< Of the source impedance, in radians.
    std::array<double, 2> highestFromSides{}; ///< In any state that is studied.
};

/// Along a circuit, by voltage and then by chainage; none where it has no source. They jump at a tee or a substation.
[[nodiscard]] std::vector<FaultLevel> faultLevelsAlong(const Study& study, std::size_t line);
/// Of those, the ones of the voltage with the highest current on each branch, by chainage.
[[nodiscard]] std::vector<FaultLevel> highestFaultLevelsAlong(const Study& study, std::size_t line);

} // namespace earthreturn
