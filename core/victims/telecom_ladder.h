#pragma once

#include "core/ladder/ladder.h"
#include "core/victims/plant.h"

namespace earthreturn {

/// A plant as a branched ladder with a section for each cell: its wires as conductor 0, then its sheath and its screen
/// wire, where any line has them. Screens are connected at every joint. The wires are too, but never into a ring.
/// Metalwork is conductor 0 alone, and its rings stay closed.
class TelecomLadder {
public:
    /// One way in which the wires may be earthed.
    struct Hookup {
        std::vector<Index> earthed;   ///< Nodes.
        std::vector<Index> opened;    ///< Cells at which a ring is open.
        std::vector<Index> leftOut{}; ///< Cells whose wires are other pairs, and not connected.
        std::vector<std::pair<Index, Index>>
            observed{}; ///< Each cell of the own line that it holds for, with its course.
    };

    enum class EndsTaken { AsGiven, EachAlone };

    TelecomLadder(const Plant& plant, double frequency, double resistivityFactor);

    /// What the screens' currents leave of U on an open wire, with a row for each case. It first sets the armour's
    /// inductance to suit the strongest case.
    [[nodiscard]] SingleMatrix screen(const Eigen::Map<const SingleMatrix>& fields);
    /// The ends that are known to be earthed, all at once and those of each course, and each end that may be, alone.
    /// Such an end is that of every length between isolating transformers. A course without an earth is also taken
    /// without the branches, whose capacitance holds its voltage down.
    [[nodiscard]] std::vector<Hookup> hookups(EndsTaken ends) const;
    [[nodiscard]] Ladder ladder(const Hookup& hookup) const;
    /// V to earth on the sheath of each cell, the highest of the cases that `screen` took; empty before that.
    [[nodiscard]] const std::vector<double>& sheathVoltages() const { return m_sheathVoltages; }
    /// The same field acts on every conductor.
    [[nodiscard]] PerConductor onAll(const ComplexMatrix& emfs) const { return PerConductor(m_count, emfs); }

    [[nodiscard]] const Link& nodesOf(Index cell) const { return m_links[cell]; }
    /// Without any armour.
    [[nodiscard]] const LadderSection& metreOf(Index cell) const { return m_kinds[m_kindOf[cell]]; }
    [[nodiscard]] bool isSheathed(Index cell) const { return m_sheaths[cell] != nullptr; }
    /// Nothing for a place outside the plant.
    [[nodiscard]] std::optional<Index> nodeAt(Place place) const;

private:
    void connectCells();
    void addSections(double resistivityFactor);
    void addEarths();
    void addMetalworkEarths();
    [[nodiscard]] std::vector<Hookup> metalworkHookups() const;
    [[nodiscard]] std::vector<Index> ringOpenings(const Walk& kept) const;
    [[nodiscard]] Hookup earthedAlone(Index node, const Walk& outwards) const;
    [[nodiscard]] LadderSection sectionAt(std::size_t k) const;
    /// Both take a row for each screened cell. `peaks` gets the highest voltage of the sheath on each cell.
    [[nodiscard]] PerConductor screenCurrents(const ComplexMatrix& emfs, std::vector<double>* peaks = nullptr) const;
    void magnetise(const ComplexMatrix& emf);
    ComplexMatrix& shuntAt(Index node);

    const Plant& m_plant;
    double m_frequency;
    bool m_hasSheath;
    Index m_count;
    std::vector<Link> m_links;
    Index m_nodeCount = 0;
    std::vector<LadderSection> m_kinds;           // for a metre, without the armour
    std::vector<std::size_t> m_kindOf;            // by cell
    std::map<Index, ComplexMatrix> m_shunts;      // by node
    std::vector<Index> m_screened;                // the cells that have a sheath or a screen wire
    std::vector<const TelecomStretch*> m_sheaths; // null for a cell without one
    std::vector<double> m_sheathVoltages;
    std::vector<double> m_lengths;    // m
    std::vector<double> m_armour;     // H/m
    std::vector<Index> m_isolators;   // cells
    std::vector<Index> m_unknownEnds; // nodes, of metalwork
};

} // namespace earthreturn
