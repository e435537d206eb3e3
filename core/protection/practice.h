#pragma once

#include "core/protection/electrodes.h"

#include <set>

namespace earthreturn {

/// What a crew can build and an operator will accept. See "Rules of practice" in docs/protection-and-routes.md.
struct Practice {
    /// The built-in typical rules, overridden by `rows` with `rule`, `value` and perhaps `type` and `unit`.
    explicit Practice(const std::vector<Record>& rows = {});

    double transformerSpacing = 0;           ///< m, the least between two places that part a circuit.
    int mostTransformers = 0;                ///< In one circuit.
    double transformerWithstand = 0;         ///< V rms
    double ductWithstand = 0;                ///< V rms
    double arresterSpacing = 0;              ///< m
    double longestWithArresters = 0;         ///< m of connected metal.
    double longestWithScreens = 0;           ///< Likewise.
    double lowestEarth = 0;                  ///< Ω
    double longestElectrode = 0;             ///< m
    double shortestStretch = 0;              ///< m of new cable or screen wire.
    int mostMetalFreeStretches = 0;          ///< In one circuit.
    std::set<std::string> needDirectCurrent; ///< Values of the fields `budget_for` and `circuit`.

    [[nodiscard]] bool allowsEarth(const ElectrodeDesign& design, double resistance) const {
        return resistance >= lowestEarth && design.length() <= longestElectrode;
    }
};

} // namespace earthreturn
