#pragma once
#include "core/protection/options.h"
#include "core/protection/trial.h"

namespace earthreturn {

/// Finds measures on some connected telecom lines, given those on the power lines.
class LineSearch {
public:
    /// The search stops once `trial` has done `effort` more work.
    LineSearch(const Study& study, const Assessment& assessment, const Costs& costs,
               const std::vector<std::size_t>& telecom, Trial& trial, double effort);

    /// The cheapest that pass and cost less than `bound`; nothing where there are none.
    [[nodiscard]] std::optional<Option> cheapest(const Measures& onPower, double bound);
    /// For a line that nothing clears: whatever lowers the excess most, family by family.
    [[nodiscard]] Measures bestEffort(const Measures& onPower);
    /// True when combinations were left untried.
    [[nodiscard]] bool wasCutShort() const { return m_cutShort; }

private:
    [[nodiscard]] std::optional<Option> settled(const Measures& onPower, Option plan, double bound);
    [[nodiscard]] std::optional<Option> completed(const Measures& onPower, const Option& structure, double bound);
    [[nodiscard]] bool hasEffortLeft();

    TelecomOptions m_options;
    Trial& m_trial;
    double m_lastWork;
    bool m_cutShort = false;
};

} // namespace earthreturn
