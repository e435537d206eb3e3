#pragma once

#include "core/effects/finding.h"
#include "core/effects/handbook.h"

namespace earthreturn {

/// The value of each effect that applies, in the order of Effect. `bearing` picks the families.
[[nodiscard]] std::vector<Finding> effectValues(const Pair& pair, unsigned bearing = OnAll);

/// The limit on one effect, or nothing where the study's set has none.
[[nodiscard]] std::optional<double> allowedFor(Effect effect, const Study& study, const PowerLine& power,
                                               const TelecomLine& telecom);

inline constexpr const char* missingLimitNote =
    "The limits have no row for this effect and duration. Add one to a table in LIMITS_FILE.";

/// The values that were not given and bear on these effects, as one list.
[[nodiscard]] std::string assumptionsOf(const Study& study, const Line& power, const Line& telecom, unsigned bearing);

/// Sets ratio and verdict from value and limit.
void judge(Finding& finding);

struct Judgement {
    std::vector<Finding> findings;
    HandbookSheet sheet;
};

/// Values, limits and verdicts.
[[nodiscard]] Judgement judgePair(const Pair& pair, const std::vector<Section>& sections, unsigned bearing = OnAll);

/// Adds what a reader needs beside the verdicts: the assumptions, the notes and the values in other soil.
void annotate(const Pair& pair, std::vector<Finding>& findings);

} // namespace earthreturn
