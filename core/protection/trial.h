#pragma once
#include "core/assessment/assessment.h"
#include "core/assessment/group_assessor.h"
#include "core/protection/measure.h"

#include <deque>

namespace earthreturn {

/// Some connected telecom lines with all their power lines, for trying measures with the calculation that `assess`
/// uses. Couplings are kept while they are few and the measures on their power lines stay the same.
class Trial {
public:
    /// The findings of each line: of every pair, and of all together.
    using Findings = std::map<std::size_t, std::vector<Finding>>;

    Trial(const Study& study, const Assessment& assessment, const std::vector<std::size_t>& telecom,
          const Progress& progress);
    Trial(const Trial&) = delete;
    Trial& operator=(const Trial&) = delete;

    /// True when no effect of the families in `bearing` fails. Stops at the first pair that does.
    [[nodiscard]] bool passes(const Measures& measures, unsigned bearing = OnAll);
    [[nodiscard]] Findings findings(const Measures& measures, unsigned bearing = OnAll);
    /// The matrix entries calculated so far: a measure of effort that no clock or thread affects.
    [[nodiscard]] double work() const { return m_work; }
    /// Frees the couplings if they take much memory, but for those of the telecom lines in `kept`.
    void trim(const std::vector<std::size_t>& kept = {});
    /// False where the measure cannot change a finding.
    [[nodiscard]] bool dependsOn(const Measure& measure) const;

private:
    /// A telecom line with the groups of power lines that act on it, the one that failed last first.
    struct Subject {
        GriddedReaches reaches;
        std::vector<std::size_t> groups{};
        std::vector<std::size_t> lines = reaches.joined.lines; ///< In reach without any measure.
        Measures measures{};                                   ///< Those in force that bear on it.
        std::deque<std::pair<Measures, unsigned>> passed{};    ///< Its last passes, with their families of effects.
    };

    void apply(const Measures& measures);
    [[nodiscard]] bool passes(Subject& subject, unsigned bearing);
    [[nodiscard]] std::vector<Finding> evaluate(Subject& subject, const Request& request);

    Layout m_layout;
    ReachMaker m_maker;
    std::vector<Subject> m_subjects; // the one that failed last comes first
    std::vector<bool> m_inReach;
    std::optional<Candidates> m_candidates;
    std::map<std::size_t, GroupAssessor> m_assessors;
    Measures m_onPower;
    std::map<std::size_t, PowerLine> m_power; // the lines that have measures
    std::map<std::size_t, TelecomLine> m_telecom;
    double m_work = 0;
};

[[nodiscard]] bool anyFails(const std::vector<Finding>& findings);

} // namespace earthreturn
