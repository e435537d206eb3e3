#pragma once

#include "core/ladder/ladder.h"
#include "core/victims/plant.h"

namespace earthreturn {

/// A plant as a branched ladder with a section for each cell: its wires as conductor 0, then its sheath and its screen
/// wire, where any line has them. Screens are connected at every joint. The wires are too, but never into a ring.
/// Metalwork is conductor 0 alone, and its rings stay closed. At the power frequency, steel armour is no part of the
/// ladder: see Armour. A harmonic meets its inductance in a weak field.
class TelecomLadder {
public:
    /// One way in which the wires may be earthed.
    struct Hookup {
        std::vector<Index> earthed{};     ///< Nodes.
        std::vector<Index> opened{};      ///< Cells at which a ring is open.
        std::vector<Index> leftOut{};     ///< Cells whose wires are other pairs, and not connected.
        std::vector<std::size_t> paths{}; ///< The positions of the paths that it holds for.
    };
    enum class EndsTaken { AsGiven, EachAlone };

    /// `earthPlacement` is one of the plant's.
    TelecomLadder(const Plant& plant, double frequency, double resistivityFactor, int earthPlacement = 0);

    /// With the wires open, for a row of each field: U as the screens' currents leave it on the wires, and beside it
    /// the sheath's voltage to earth at each point.
    [[nodiscard]] SingleMatrix screened(const SingleMatrix& fields, Acting acting = Acting::OnAll) const;
    /// The cells that have a sheath or a screen wire.
    [[nodiscard]] const std::vector<Index>& screenedCells() const { return m_screened; }
    /// The screens alone, with a section for each of those cells. `reactances` in Ω are added to their sheaths.
    [[nodiscard]] Ladder screensWith(const std::vector<double>& reactances) const;
    /// The EMFs that drive such a ladder, for a row of each field.
    [[nodiscard]] PerConductor screenEmfsOf(const SingleMatrix& fields, Acting acting) const;

    /// For some paths: the ends that are known to be earthed, all at once and those of each path, and each end that
    /// may be, alone. Such an end is that of every length between isolating transformers. A path without an earth is
    /// also taken without the branches, whose capacitance holds its voltage down.
    [[nodiscard]] std::vector<Hookup> hookups(const std::vector<MetallicPath>& paths, EndsTaken ends) const;
    [[nodiscard]] Ladder ladder(const Hookup& hookup) const;
    /// The EMFs that drive such a ladder, for a row of each field.
    [[nodiscard]] PerConductor emfsOf(const SingleMatrix& fields, Acting acting = Acting::OnAll) const;

    [[nodiscard]] const Link& nodesOf(Index cell) const { return m_links[cell]; }
    /// Nothing for a place outside the plant.
    [[nodiscard]] std::optional<Index> nodeAt(Place place) const;
    /// The nodes at which metalwork may or may not be earthed.
    [[nodiscard]] const std::vector<Index>& unknownEnds() const { return m_unknownEnds; }
    [[nodiscard]] const LadderSection& metreOf(Index cell) const { return m_kinds[m_kindOf[cell]]; }
    [[nodiscard]] bool isSheathed(Index cell) const { return m_sheaths[cell] != nullptr; }
    /// Null for a cell without a sheath.
    [[nodiscard]] const Cable* sheathedCableIn(Index cell) const {
        return isSheathed(cell) ? &*m_sheaths[cell]->cable : nullptr;
    }
    [[nodiscard]] double lengthOf(Index cell) const { return m_lengths[cell]; }
    [[nodiscard]] const Plant& plant() const { return m_plant; }
    [[nodiscard]] bool isAtHarmonic() const { return m_frequency != m_plant.powerFrequency; }
    [[nodiscard]] double frequency() const { return m_frequency; }

private:
    void connectCells();
    void addSections(double resistivityFactor);
    void addEarths(int placement);
    void addMetalworkEnds();
    void connectScreens();
    [[nodiscard]] std::vector<Index> ringOpenings(const Walk& kept) const;
    [[nodiscard]] Hookup earthedAlone(Index node, const Walk& outwards) const;
    [[nodiscard]] LadderSection sectionAt(std::size_t k) const;
    [[nodiscard]] PerConductor onConductors(Index count, const ComplexMatrix& emfs, Acting acting) const;
    ComplexMatrix& shuntAt(Index node);

    const Plant& m_plant;
    double m_frequency;
    Index m_count;
    std::vector<Link> m_links;
    Index m_nodeCount = 0;
    std::vector<LadderSection> m_kinds;           // for a metre
    std::vector<std::size_t> m_kindOf;            // by cell
    std::map<Index, ComplexMatrix> m_shunts;      // by node
    std::vector<const TelecomStretch*> m_sheaths; // null for a cell without one
    std::vector<double> m_lengths;                // m
    std::vector<Index> m_isolators;               // cells
    std::vector<Index> m_unknownEnds;             // nodes
    // The screens alone, as a ladder with nodes of its own:
    std::vector<Index> m_screened;
    std::vector<Link> m_screenLinks;
    std::vector<ComplexMatrix> m_screenShunts;
    std::vector<std::array<Complex, 2>> m_toWires; // Ω from each screen to the wires, by screened cell
    std::optional<Ladder> m_screens;
};

} // namespace earthreturn
