#pragma once

#include "core/base/matrix.h"
#include "core/model/layout.h"
#include "core/topology/reach.h"

namespace earthreturn {

/// A path over cells: for each leg, the border that it starts at and the one that it ends at. Border k lies before
/// cell k. So with U the running sum of all cells' EMFs, a leg's EMF is U[end] − U[start], in either direction.
using Walk = SmallVector<std::array<Index, 2>, 4>;

/// Some telecom circuits cut into cells, which are numbered through all of them. The first is the one under study.
class TelecomCells {
public:
    struct Strand {
        std::size_t line = 0;
        std::vector<double> cuts; ///< Chainages.
        Index firstCell = 0;

        [[nodiscard]] double middleOf(Index cell) const {
            return (cuts[cell - firstCell] + cuts[cell - firstCell + 1]) / 2;
        }
        [[nodiscard]] double lengthOf(Index cell) const { return cuts[cell - firstCell + 1] - cuts[cell - firstCell]; }
        [[nodiscard]] Index endCell() const { return firstCell + std::ssize(cuts) - 1; }
    };

    /// Covers `own` and every leg, with cuts at the legs' ends, the borders of stretches, and `moreCuts` of each line.
    TelecomCells(const Layout& layout, std::size_t own, const Legs& legs,
                 const std::function<std::vector<double>(std::size_t)>& moreCuts);

    /// The same, with more cuts on the own line.
    [[nodiscard]] TelecomCells withOwnCuts(const std::vector<double>& chainages) const;

    [[nodiscard]] const std::vector<Strand>& strands() const { return m_strands; }
    [[nodiscard]] const Strand& own() const { return m_strands.front(); }
    /// Null for a line that has no cells.
    [[nodiscard]] const Strand* find(std::size_t line) const;
    [[nodiscard]] Index count() const { return m_strands.back().endCell(); }
    [[nodiscard]] Walk walkOf(const Legs& legs) const;
    [[nodiscard]] bool isOwn(const std::array<Index, 2>& leg) const {
        return std::max(leg[0], leg[1]) <= own().endCell();
    }
    [[nodiscard]] bool takesOwn(const Walk& walk) const {
        return std::any_of(walk.begin(), walk.end(), [&](const auto& leg) { return isOwn(leg); });
    }

private:
    std::vector<Strand> m_strands; // after the first, by line
};

/// Calls visit(cell) for each cell of a walk, in its order.
template <typename Visit>
void forEachCell(const Walk& walk, Visit visit) {
    for (const auto& [start, end] : walk)
        for (Index border = start; border != end; border += start < end ? 1 : -1)
            visit(start < end ? border : border - 1);
}

/// The EMF along a walk, given the running sums U.
template <typename Sums>
[[nodiscard]] Complex emfAlong(const Walk& walk, const Sums& sums) {
    Complex emf = 0;
    for (const auto& [start, end] : walk)
        emf += Complex(sums[end] - sums[start]);
    return emf;
}

/// The same for each row of a table of U: one column.
[[nodiscard]] inline ComplexMatrix emfsAlong(const Walk& walk, const SingleMatrix& sums) {
    ComplexMatrix emfs(sums.rows(), 1);
    for (Index row = 0; row < sums.rows(); ++row)
        emfs(row, 0) = emfAlong(walk, &sums(row, 0));
    return emfs;
}

/// The lengths that isolating transformers cut a path into.
[[nodiscard]] SmallVector<Legs, 1> galvanicPartsOf(const Legs& path, const Layout& layout);

} // namespace earthreturn
