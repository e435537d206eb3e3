#pragma once

#include "core/approach/crossings.h"
#include "core/effects/finding.h"
#include "core/effects/handbook_sheet.h"

namespace earthreturn {

/// What one power circuit does to one telecom circuit.
struct PairResult {
    std::size_t power = 0; ///< Positions in the study's lists.
    std::size_t telecom = 0;
    Closest closest;
    std::vector<Crossing> crossings;
    std::vector<Section> sections;
    HandbookSheet sheet; ///< Its rows are kept only at Depth::Full.
    std::vector<Finding> findings;
    bool pathCutShort = false; ///< The metal runs on beyond MAX_PATH.

    [[nodiscard]] Standing standing() const {
        Standing own;
        own.include(findings);
        return own;
    }
};

enum class Depth {
    Geometry, ///< Sections and crossings only.
    Verdicts, ///< Findings on typical values, none of them open.
    Listing,  ///< With their spreads, assumptions, notes and values in other soil.
    Findings, ///< With the curves along the lines too.
    Full      ///< And with the rows of each handbook sheet.
};

} // namespace earthreturn
