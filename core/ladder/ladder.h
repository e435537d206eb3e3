#pragma once

#include "core/base/matrix.h"

#include <vector>

namespace earthreturn {

/// A uniform length of coupled conductors.
struct LadderSection {
    ComplexMatrix impedance;  ///< Ω, in series, for the whole length.
    ComplexMatrix admittance; ///< S, to earth and between conductors, for the whole length.
};

/// The current into one end of a section is own·V there − transfer·V at the other end.
struct SectionPorts {
    ComplexMatrix own;      ///< Z⁻¹·x·coth x, with x² = ZY
    ComplexMatrix transfer; ///< Z⁻¹·x/sinh x
};

[[nodiscard]] SectionPorts portsOf(const LadderSection& section);

/// One matrix for each conductor, with a row for each node or section and a column for each case.
using PerConductor = std::vector<ComplexMatrix>;

/// Coupled conductors over earth. Each section is an exact two-port, so it may be of any length.
/// Cost is linear in the number of sections. Node k lies before section k; currents count towards the end.
class Ladder {
public:
    /// `shunts` holds an admittance matrix in S for each node: one more than the sections.
    Ladder(const std::vector<LadderSection>& sections, const std::vector<ComplexMatrix>& shunts);

    /// Node voltages to remote earth, for EMFs spread evenly over each section and driving towards the end.
    [[nodiscard]] PerConductor voltages(const PerConductor& emfs) const;
    /// Node voltages for 1 A fed into `conductor`: a case for each of `nodes`.
    [[nodiscard]] PerConductor voltagesForInjections(Index conductor, const std::vector<Index>& nodes) const;
    /// The mean current of each section.
    [[nodiscard]] PerConductor currents(const PerConductor& emfs, const PerConductor& voltages) const;

private:
    [[nodiscard]] PerConductor zeros(Index rows, Index cases) const;
    [[nodiscard]] PerConductor solve(PerConductor injections) const;

    std::vector<ComplexMatrix> m_series;   // inverse impedance, by section
    std::vector<ComplexMatrix> m_transfer; // admittance from end to end, by section
    std::vector<ComplexMatrix> m_pivots;   // inverse of the eliminated diagonal, by node
};

} // namespace earthreturn
