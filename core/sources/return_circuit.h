#pragma once

#include "core/base/progress.h"
#include "core/ladder/ladder.h"
#include "core/sources/induction.h"
#include "core/sources/power_cells.h"
#include "core/sources/rails_beyond.h"

#include <map>
#include <span>

namespace earthreturn {

/// The earth wires, sheaths and rails of some power lines as one ladder, with the footings, grids and leakage that
/// earth them.
///
/// A fault's current enters the ladder at the fault and leaves it at the source, and on its way the live conductor
/// induces in it. Whatever is linear in the ladder's currents follows by reciprocity: its weights, applied to the
/// ladder as EMFs or as injected currents, give its value for a fault at every cut in one solution. Each function here
/// takes some such quantities, and gives a table with the rows of PowerCells and a column for each. See "One circuit"
/// in docs/method.md.
class ReturnCircuit {
public:
    /// Writes what 1 A in one conductor induces between two chainages of a line into a row of zeros.
    using Coupling = std::function<void(const PowerCells::Line&, CrossSection::Role, double, double, Single*)>;

    /// The same for 1 A into the rails beyond the end of a line, which lies at a chainage.
    using EndCoupling = std::function<void(const PowerCells::Line&, double, const RailsBeyond&, Single*)>;

    /// It refers to `cells`.
    ReturnCircuit(const PowerCells& cells, const Drive& drive);

    /// True where a fault at a cut enters a return conductor, and not the soil.
    [[nodiscard]] bool isBonded(const PowerCells::Line& line, Index cut) const { return nodeAt(line, cut) >= 0; }

    /// The EMF in Ω of all currents, live and return, in `count` lengths of telecom line.
    [[nodiscard]] SingleMatrix emfs(const Coupling& coupling, const EndCoupling& endCoupling, Index count,
                                    const Progress& progress) const;
    /// The soil's potential in Ω from all electrodes.
    [[nodiscard]] SingleMatrix potentials(const std::vector<SoilSpot>& spots, const Progress& progress) const;
    /// The most that a fault at a bonded cut gives at a spot, in Ω, from any source that the return conductors lead to.
    [[nodiscard]] double highestAt(const SoilSpot& spot, const PowerCells::Line& line, Index cut) const;
    /// In Ω between the live and the return conductor at the start of a way along a railway, with the two shorted at
    /// its end. Each leg must have cells, with cuts at its ends.
    [[nodiscard]] Complex loopImpedanceOf(const Legs& way) const;

private:
    /// A length of line between two cuts that has a return conductor.
    struct Span {
        const PowerCells::Line* line;
        Index cut;      ///< At its start.
        Complex live;   ///< Ω of the live conductor, with its earth return.
        Complex mutual; ///< Ω between the live and the return conductor.
        double leakage; ///< S/m through towers whose places are unknown; 0 where there are none.
    };
    /// Two spans of neighbouring lines that run side by side. Impedances in Ω, signed by their directions.
    struct Abreast {
        std::array<Index, 2> spans;
        Complex betweenReturns;
        std::array<Complex, 2> fromLive; ///< Of each one's live conductor, to the other's return conductor.
    };
    /// A connection of the ladder to the soil.
    struct Earth {
        Index node;
        std::array<Complex, 3> admittance; ///< S: the current into the soil for 1 V on each conductor.
        EarthElectrode electrode;
    };
    /// A drawn end of rails whose screening is computed.
    struct RailEnd {
        const PowerCells::Line* line;
        Index cut;
        Complex admittance; ///< S, of the rails beyond.
        RailsBeyond beyond;
    };
    /// The reciprocal solution, for 1 A along each span's live conductor and for 1 A into each node's return conductor.
    struct Gains {
        ComplexMatrix along;
        ComplexMatrix into;
    };
    class Builder;

    [[nodiscard]] Index nodeAt(const PowerCells::Line& line, Index cut) const { return m_nodes[line.faultRow(cut)]; }
    [[nodiscard]] Gains gainsOf(const PerConductor& emfs, const PerConductor& injections) const;
    [[nodiscard]] ComplexMatrix currentsWithNeighbours(const PerConductor& emfs, const PerConductor& injections,
                                                       PerConductor& voltages) const;
    [[nodiscard]] Gains gainsAt(std::span<const SoilSpot> spots) const;
    [[nodiscard]] Complex highestFrom(Index node, const Gains& gains) const;
    [[nodiscard]] std::optional<std::array<double, 2>> unknownTowerAt(const PowerCells::Line& line, Index cut) const;
    void addTo(SingleMatrix& table, Index firstColumn, const Gains& gains) const;
    void addFaultedTower(const PowerCells::Line& line, Index cut, std::span<const SoilSpot> spots, Single* row) const;
    void addUnbonded(const PowerCells::Line& line, std::span<const SoilSpot> spots, SingleMatrix& table,
                     const Progress& progress) const;

    const PowerCells& m_cells;
    Drive m_drive;
    Index m_conductors = 1;      // the return conductor alone, or all three where transformers tie them to each other
    std::vector<Index> m_nodes;  // by fault row; −1 without a return conductor
    std::vector<Index> m_spanAt; // by fault row, the span that starts there or −1
    std::vector<Span> m_spans;   // the ladder's first sections
    std::vector<Link> m_links;   // of all its sections
    std::vector<std::vector<Index>> m_linksAt; // by node
    std::vector<bool> m_isSource;              // by node: a fault's current may leave the return conductor there
    std::vector<bool> m_isBorder; // by node: a fault's current may come there on a line without a return conductor
    std::vector<Abreast> m_abreast;
    std::vector<Earth> m_earths;
    std::vector<RailEnd> m_railEnds;
    std::optional<Ladder> m_ladder;
    mutable std::map<Index, Complex> m_rises; // Ω, of the faulted tower by node
};

} // namespace earthreturn
