#pragma once

#include "core/ladder/ladder.h"

namespace earthreturn {

/// Arresters from conductor 0 of a ladder to their own electrodes.
class Arresters {
public:
    /// `resistances` in Ω, one for each of `nodes`; `sparkOver` in V rms.
    Arresters(const Ladder& ladder, std::vector<Index> nodes, std::vector<double> resistances, double sparkOver);

    /// The states that the line passes through as the field rises to that of case `column` of `open`: just before
    /// each tube fires, and at the end. A weaker fault stops at one of these, so all of them count.
    [[nodiscard]] PerConductor statesOf(const PerConductor& open, Index column) const;

private:
    std::vector<Index> m_nodes;
    std::vector<double> m_resistances;
    double m_sparkOver;
    PerConductor m_responses; // to 1 A at each arrester
};

} // namespace earthreturn
