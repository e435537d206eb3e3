#pragma once
#include "core/assessment/assessment.h"
#include "core/protection/measure.h"

namespace earthreturn {

/// One telecom line with all its power lines, for trying measures with the calculation that `assess` uses.
class Trial {
public:
    Trial(const Study& study, const Assessment& assessment, std::size_t telecom, Progress progress);

    /// True when no effect of the families in `bearing` fails. Stops at the first pair that does.
    [[nodiscard]] bool passes(const Measures& measures, unsigned bearing = OnAll);
    /// Of every pair, and of all together.
    [[nodiscard]] std::vector<Finding> findings(const Measures& measures, unsigned bearing = OnAll);
    /// The matrix entries calculated so far: a measure of effort that no clock or thread affects.
    [[nodiscard]] double work() const { return m_work; }
    [[nodiscard]] bool involves(std::size_t power) const;

private:
    struct Exposed {
        const PairResult* result;
        std::optional<Exposure> exposure{};
    };
    std::vector<Finding> evaluate(const Measures& measures, unsigned bearing, bool stopsAtFailure);

    const Study& m_study;
    std::size_t m_telecom;
    Progress m_progress;
    std::vector<Exposed> m_pairs; // the one that failed last comes first
    double m_work = 0;
};

} // namespace earthreturn
