#pragma once
#include "core/assessment/line_verdicts.h"
#include "core/assessment/questions.h"
#include "processing/layers/study_reader.h"
#include "processing/results/result_table.h"

#include <set>

namespace earthreturn {

/// The features that were edited since a study was assessed.
struct Edits {
    std::set<long long> power;
    std::set<long long> telecom;
    bool everything = false;
};

/// An assessment that follows the planner's edits.
struct LiveStudy {
    PlacedStudy placed;
    Assessment assessment;
    std::vector<LineVerdict> verdicts;
    std::vector<Question> questions;
    Accounts accounts; ///< Empty where only some edits were read.
    /// The map's rows for the telecom lines that changed, in the study's CRS; and all joints, if any may have changed.
    std::vector<ResultTable> tables;
    /// The `telecom_id` of the lines whose earlier rows still hold.
    std::set<long long> unchanged;
};

/// `earlier` is null for a first run.
[[nodiscard]] LiveStudy assessLive(const Inputs& inputs, const LiveStudy* earlier, const Edits& edits,
                                   const Progress& progress);

} // namespace earthreturn
