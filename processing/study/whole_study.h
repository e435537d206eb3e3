#pragma once
#include "core/assessment/assessment.h"
#include "processing/layers/study_reader.h"
#include "processing/study/study_folder.h"

namespace earthreturn {

struct WholeStudy {
    StudyTables tables;
    Standing standing;
    Standing protectedStanding;
    std::string openLines; ///< As openLinesOf gives it.
    std::string openLinesWithMeasures;
    std::vector<std::string> caveats;
};

/// Assesses, draws the zones and designs the protection. The tables are in the study's CRS.
[[nodiscard]] WholeStudy runWholeStudy(const Inputs& inputs, PlacedStudy placed, const Progress& progress);
/// For the telecom line that EXPOSURE_LENGTH and ZONE_LINE describe.
[[nodiscard]] ResultTable zonesFor(const Inputs& inputs, const Study& study, const Progress& progress);

} // namespace earthreturn
