#pragma once

#include "core/assessment/judgement.h"
#include "core/base/progress.h"

namespace earthreturn {

/// How two lines approach each other.
struct Approach {
    Closest closest;
    std::vector<StripPiece> pieces;
    std::vector<Crossing> crossings;
    std::vector<Section> sections;
};

[[nodiscard]] Approach findApproach(const Study& study, const PowerLine& power, const TelecomLine& telecom,
                                    const Closest& closest);

struct PairResult {
    std::size_t power = 0; ///< Positions in the study's lists.
    std::size_t telecom = 0;
    Closest closest;
    std::vector<Crossing> crossings;
    std::vector<Section> sections;
    HandbookSheet sheet; ///< Empty where only the geometry is known.
    std::vector<Finding> findings;

    [[nodiscard]] Standing standing() const {
        Standing own;
        own.include(findings);
        return own;
    }
};

/// The steady effects of several power lines on one telecom line.
struct CombinedResult {
    std::size_t telecom = 0;
    std::vector<Finding> findings;
};

struct Assessment {
    std::vector<PairResult> pairs; ///< By power line, then by telecom line.
    std::vector<CombinedResult> combined;

    /// For each telecom line, the findings of all its pairs and its combined ones.
    [[nodiscard]] std::vector<std::vector<const std::vector<Finding>*>> byTelecom(std::size_t lineCount) const;
    [[nodiscard]] Standing standing() const;
};

/// The assessment's, but never a pass while a feature that may matter was left out.
[[nodiscard]] Standing standingOf(const Study& study, const Assessment& assessment);

[[nodiscard]] std::vector<CombinedResult> combinedEffects(const std::vector<PairResult>& pairs,
                                                          std::span<const PowerLine> power, std::size_t telecomCount);

enum class Depth {
    Geometry, ///< Sections and crossings only.
    Verdicts, ///< Findings without assumptions, notes on the lines, or values in other soil.
    Full
};

/// Every pair that has a section or a crossing, or an effect of 5% of its limit or more.
/// The result does not depend on the number of threads.
[[nodiscard]] Assessment assess(const Study& study, Depth depth, const Progress& progress);

/// For `power` and `telecom` in place of the study's own lines.
[[nodiscard]] Assessment assess(const Study& study, std::span<const PowerLine> power,
                                std::span<const TelecomLine> telecom, Depth depth, const Progress& progress);

} // namespace earthreturn
