#pragma once

#include "core/assessment/pair_result.h"
#include "core/base/progress.h"
#include "core/model/layout.h"

namespace earthreturn {

/// The steady effects of several power lines on one telecom line.
struct CombinedResult {
    std::size_t telecom = 0;
    std::vector<Finding> findings;
};

/// The findings of a study.
struct Assessment {
    std::vector<PairResult> pairs; ///< By power line, then by telecom line.
    std::vector<PairResult> minor; ///< Not listed, but counted in `combined`. In the same order.
    std::vector<CombinedResult> combined;

    /// For each telecom line, the findings of all its pairs and its combined ones.
    [[nodiscard]] std::vector<std::vector<const std::vector<Finding>*>> byTelecom(std::size_t lineCount) const;
    [[nodiscard]] Standing standing() const;
    /// Puts the pairs in order, and adds up each telecom line's.
    void conclude(const Layout& layout, const Progress& progress);
};

/// A sentence for each input that is hardly believable.
[[nodiscard]] std::vector<std::string> doubtsIn(const Study& study);
/// The assessment's, but never a pass while there is such an input, or a feature that may matter was left out.
[[nodiscard]] Standing standingOf(const Study& study, const Assessment& assessment);

/// Every pair that has a section or a crossing, or an effect of 5% of its limit or more; of the circuits that act only
/// through the network, those that do more than these. The result does not depend on the number of threads.
[[nodiscard]] Assessment assess(const Layout& layout, Depth depth, const Progress& progress);

/// Adds the pairs between the lines that the masks allow. `power` must allow whole groups.
void addPairs(const Layout& layout, const std::vector<bool>& power, const std::vector<bool>& telecom, Depth depth,
              const Progress& progress, Assessment& assessment);

/// A power line that is too far away to matter on typical values may still fail a line at the ends of the ranges. So
/// each line that passes so far is assessed again with every group that has such a power line. Returns those lines.
std::vector<std::size_t> addFarPairs(const Layout& layout, Depth depth, const Progress& progress,
                                     Assessment& assessment);

} // namespace earthreturn
