#pragma once

#include "core/base/matrix.h"

#include <array>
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

/// The nodes at a section's start and end.
using Link = std::array<Index, 2>;

/// Coupled conductors over earth, branched or meshed. Each section is an exact two-port, so it may be of any length.
/// On a tree, cost is linear in the number of sections. Currents count towards a section's end.
/// See "One circuit" in docs/method.md.
class Ladder {
public:
    /// `shunts` holds an admittance matrix in S for each node, and `links` the nodes of each section.
    /// Without links the sections form a chain, with node k before section k.
    Ladder(const std::vector<LadderSection>& sections, const std::vector<ComplexMatrix>& shunts,
           std::vector<Link> links = {});

    /// Node voltages to remote earth, for EMFs spread evenly over each section and driving towards the end.
    [[nodiscard]] PerConductor voltages(const PerConductor& emfs) const;
    /// The same with currents in A that are fed into the nodes besides.
    [[nodiscard]] PerConductor voltages(const PerConductor& emfs, PerConductor injections) const;
    /// Node voltages for 1 A fed into `conductor`: a case for each of `nodes`.
    [[nodiscard]] PerConductor voltagesForInjections(Index conductor, const std::vector<Index>& nodes) const;
    /// Node voltages for currents in A that are fed into the nodes.
    [[nodiscard]] PerConductor solve(PerConductor injections) const;
    /// The mean current of each section.
    [[nodiscard]] PerConductor currents(const PerConductor& emfs, const PerConductor& voltages) const;

    /// The same circuit with just some of its sections, for EMFs in those and their currents. It keeps only the steps
    /// of the elimination that their nodes lead to, as the sparse vector method does, and numbers its nodes anew.
    [[nodiscard]] Ladder restrictedTo(const std::vector<Index>& sections) const;
    [[nodiscard]] Index conductorCount() const { return m_conductors; }

private:
    explicit Ladder(Index conductors) : m_conductors(conductors) {}

    [[nodiscard]] PerConductor zeros(Index rows, Index cases) const;

    /// Does the constructor's work with matrices of a fixed size, which need no heap.
    template <int Size>
    void eliminate(const std::vector<LadderSection>& sections, const std::vector<ComplexMatrix>& shunts);

    /// Of one node taken out of the equations: V = Σ block · V of each neighbour still in them, and where `neighbour`
    /// is the node itself, block · its injection.
    struct Term {
        Index node;
        Index neighbour;
    };

    Index m_conductors;
    Index m_nodes = 0;
    std::vector<Link> m_links;
    std::vector<Term> m_terms;     // in the order of elimination
    std::vector<Complex> m_blocks; // by rows: each section's inverse impedance, and then a block for each term
};

} // namespace earthreturn
