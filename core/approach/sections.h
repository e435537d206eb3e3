#pragma once

#include "core/approach/crossings.h"
#include "core/approach/strips.h"
#include "core/model/study.h"

#include <functional>

namespace earthreturn {

/// A summed one stands for all the sections of two other circuits on a path, and has no separation.
enum class SectionKind { Parallel, Oblique, Crossing, Summed };
inline constexpr std::array sectionKindNames{"parallel", "oblique", "crossing", "summed"};

/// One row of the handbook's section sheet. Ground m throughout.
struct Section {
    SectionKind kind = SectionKind::Parallel;
    double from = 0;            ///< Telecom chainage.
    double to = 0;              ///< Telecom chainage, not below `from`.
    double powerFrom = 0;       ///< Power chainage.
    double powerTo = 0;         ///< Power chainage, not below `powerFrom`.
    double firstSeparation = 0; ///< At `from`.
    double lastSeparation = 0;  ///< At `to`.
    double separation = 0;      ///< The equivalent one.
    double length = 0;          ///< Projection on the power line; negative where the lines run against each other.
};

/// |z| at a separation. Only its ratios matter, to judge what merging changes.
using CouplingWeight = std::function<double(double separation)>;

/// The sections of a pair, by telecom chainage.
[[nodiscard]] std::vector<Section> cutSections(const Route& power, const Route& telecom,
                                               const std::vector<StripPiece>& pieces,
                                               const std::vector<Crossing>& crossings, const SectionRules& rules,
                                               const CouplingWeight& weight);

} // namespace earthreturn
