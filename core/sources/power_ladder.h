#pragma once

#include "core/ladder/ladder.h"
#include "core/ladder/wires.h"
#include "core/study/lines.h"

namespace earthreturn {

/// A power line or railway as a ladder. Conductor 0 is the live one and floats. Conductor 1 is the earth wires, the
/// sheath or the rails. Conductor 2, if any, is the boosters' return conductor or the autotransformers' feeder.
struct PowerLadder {
    PowerLadder(const PowerLine& power, const Bundle& driven, const std::vector<double>& cellCuts,
                const KernelCache& kernels, const Medium& medium);

    std::vector<Bundle> bundles;
    std::vector<double> cuts; ///< The cells' borders, and every place where something is connected.
    std::vector<LadderSection> sections;
    std::vector<ComplexMatrix> shunts;
};

/// The earth wires, sheath or rails at a chainage; empty where there are none.
[[nodiscard]] Bundle screenAt(const PowerLine& power, const Bundle& driven, double chainage);

/// Chainages where current enters the line, or where a feeding section may end.
[[nodiscard]] std::vector<double> feedingCuts(const PowerLine& power);

/// Chainages of the autotransformers, or of the bonds between rails and return conductor; a booster stands midway
/// between two bonds. They are spread evenly between the substations and ends.
[[nodiscard]] std::vector<double> transformerCuts(const PowerLine& power);

} // namespace earthreturn
