#pragma once

#include "core/assessment/assessment.h"

namespace earthreturn {

/// A piece of a telecom line, with the highest values that any power line causes along it.
struct GradedStretch {
    std::size_t telecom = 0;
    double from = 0;        ///< m
    double to = 0;          ///< m
    double voltage = 0;     ///< V to earth, induced, in a fault or under load.
    Standing standing;      ///< Of all effects. One that belongs to the whole line counts on every stretch.
    double hazard = 0;      ///< The highest ratio among the dangers.
    double noise = 0;       ///< The highest ratio among the interferences, for the whole line.
    double emfPickUp = 0;   ///< V/m induced here by a fault.
    double noisePickUp = 0; ///< Share of the noise limit picked up here, per m.
};

/// Cuts the lines where their grade changes. The stretches cover every line from end to end.
[[nodiscard]] std::vector<GradedStretch> gradeStretches(std::span<const TelecomLine> lines,
                                                        const Assessment& assessment, const Progress& progress);

} // namespace earthreturn
