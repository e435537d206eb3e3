#pragma once

#include "core/sources/cross_section.h"
#include "core/sources/fault_currents.h"

namespace earthreturn {

/// Some connected power lines, cut at the places where a fault or a load is tried.
///
/// Every field on the power side is a table with the same rows. Each line has three kinds, all for 1 A that enters its
/// live conductor at the line's start:
/// - a fault row for each cut, where the current leaves the live conductor and enters the return conductor or the soil;
/// - a through row for each node of the network, where it flows on into another line;
/// - a source row for each node, of 1 A that enters the return conductor or the grid there and flows in no phase.
///
/// A current from a source to a fault gives the fault's row, less the source's, plus the differences of through rows on
/// the way. See "One circuit" in docs/method.md.
///
/// In a computed fault the healthy phases carry a current too. Where the phases' places are known, an even row for each
/// node follows all the others: it is that node's through row for a current that all phases share.
class PowerCells {
public:
    /// Stands for a row of zeros, as of a line that is too far away to count.
    static constexpr int noRow = -1;

    /// Where the plant lies beside a line, whose phases are counted from there.
    struct Viewpoint {
        double chainage;
        bool isOnRight;
    };
    struct Line {
        std::size_t line = 0;
        std::vector<double> cuts;    ///< Chainages, with those of its nodes and of all that is connected to it.
        std::vector<Index> nodeCuts; ///< The position among them of each node.
        std::vector<Substation> undrawnSources{}; ///< As feedingEndsOf gives them.
        Viewpoint viewpoint{};
        int firstRow = 0;
        int firstNode = 0; ///< How many nodes the lines before it have.

        [[nodiscard]] int faultRow(Index cut) const { return firstRow + static_cast<int>(cut); }
        [[nodiscard]] int throughRow(std::size_t node) const { return firstRow + static_cast<int>(cuts.size() + node); }
        [[nodiscard]] int sourceRow(std::size_t node) const { return throughRow(nodeCuts.size() + node); }
        [[nodiscard]] int endRow() const { return sourceRow(nodeCuts.size()); }
    };

    explicit PowerCells(const Layout& whole) : layout(whole) {}

    /// Adds a line with these cuts and its own. Lines are added in ascending order.
    void add(std::size_t line, const std::vector<double>& cuts, Viewpoint viewpoint = {});

    [[nodiscard]] const std::vector<Line>& lines() const { return m_lines; }
    /// Null for a line that has no cells.
    [[nodiscard]] const Line* find(std::size_t line) const;
    /// True where the line of a branch of the lines' group has cells.
    [[nodiscard]] bool hasBranch(std::size_t branch) const {
        return branch - m_firstBranch < m_hasBranch.size() && m_hasBranch[branch - m_firstBranch] != 0;
    }
    [[nodiscard]] const Line& lineOfRow(int row) const;
    /// Without the even rows.
    [[nodiscard]] int rowCount() const { return m_lines.empty() ? 0 : m_lines.back().endRow(); }
    [[nodiscard]] bool hasEvenRows() const { return m_phaseCount > 1 && layout.shortCircuits; }
    [[nodiscard]] int evenRow(const Line& line, std::size_t node) const {
        return rowCount() + line.firstNode + static_cast<int>(node);
    }
    [[nodiscard]] int nodeCount() const {
        return m_lines.empty() ? 0 : m_lines.back().firstNode + static_cast<int>(m_lines.back().nodeCuts.size());
    }
    /// The position among its line's nodes of the one that an exit leaves.
    [[nodiscard]] std::size_t nodeOf(Network::Exit exit) const;

    /// How many phases a fault may choose from, on the line that has the most.
    [[nodiscard]] int phaseCount() const { return m_phaseCount; }
    /// The same phase for every index and side where the line has no given tower.
    [[nodiscard]] FaultedPhase phaseOf(const Line& line, int index) const;
    /// True where a line's wires of unknown side must be mirrored, to hang towards its viewpoint or away from that.
    [[nodiscard]] bool isMirrored(const Line& line, bool isFarSide) const;

    /// The substation, drawn or not, whose grid a cut lies at; null where there is none.
    [[nodiscard]] const Substation* substationAt(const Line& line, Index cut) const;
    /// True for the short cell beside a substation at which earth wires with open ends stop.
    [[nodiscard]] bool isOpenAtSubstation(const Line& line, Index cell) const;
    /// The electrode that a fault at a cut enters where the line has no return conductor: that grid, or the nearest
    /// tower.
    [[nodiscard]] EarthElectrode electrodeAt(const Line& line, Index cut, double resistivityFactor) const;

    const Layout& layout;

private:
    std::vector<Line> m_lines;
    std::size_t m_firstBranch = 0;
    std::vector<char> m_hasBranch; // from that one on
    int m_phaseCount = 1;
};

/// The given tower that is nearest to a chainage. Null where none lies within two spans: the towers there count as
/// unknown, so that a list of some towers cannot hide the others.
[[nodiscard]] const TowerSite* knownTowerNear(const PowerLine& power, double chainage);

} // namespace earthreturn
