#pragma once

#include "core/base/matrix.h"
#include "core/model/layout.h"

#include <functional>
#include <map>

namespace earthreturn {

/// A path over cells: for each leg, the point that it starts at and the one that it ends at.
using Walk = SmallVector<std::array<Index, 2>, 4>;

/// The conductors that a field acts on. A screen wire lies outside the armour.
enum class Acting { OnAll, InsideArmour };

/// Some telecom circuits cut into cells. The cuts of all of them are numbered in one run, as points.
///
/// A field on the circuits is a row with a phasor U for each point, which is the EMF from its circuit's first point.
/// So a leg's EMF is U[end] − U[start], in either direction. Cell k lies between the points k and k + 1. The number
/// between the last point of one circuit and the first of the next is no cell.
class TelecomCells {
public:
    /// The cells of one circuit.
    struct Strand {
        std::size_t line = 0;
        std::vector<double> cuts; ///< Chainages.
        Index firstPoint = 0;

        [[nodiscard]] double chainageOf(Index point) const { return cuts[point - firstPoint]; }
        [[nodiscard]] double middleOf(Index cell) const { return (chainageOf(cell) + chainageOf(cell + 1)) / 2; }
        [[nodiscard]] double lengthOf(Index cell) const { return chainageOf(cell + 1) - chainageOf(cell); }
        [[nodiscard]] Index lastPoint() const { return firstPoint + std::ssize(cuts) - 1; }
        /// The cell that holds a chainage.
        [[nodiscard]] Index cellAt(double chainage) const {
            return firstPoint + static_cast<Index>(intervalOf(cuts, chainage));
        }
        /// The point that is nearest to it.
        [[nodiscard]] Index pointAt(double chainage) const;
    };

    /// `cuts` are the ascending chainages of each line.
    explicit TelecomCells(std::map<std::size_t, std::vector<double>> cuts);

    [[nodiscard]] const std::vector<Strand>& strands() const { return m_strands; }
    /// Null for a line that has no cells.
    [[nodiscard]] const Strand* find(std::size_t line) const;
    [[nodiscard]] Index pointCount() const { return m_strands.back().lastPoint() + 1; }
    [[nodiscard]] Walk walkOf(const Legs& legs) const;
    /// All that a field induces in the cells, with no credit for cancelling. No path has a higher EMF.
    [[nodiscard]] double variationOf(const Single* field) const;

private:
    std::vector<Strand> m_strands; // by line
};

/// Calls visit(cell) for each cell of a walk, in its order.
template <typename Visit>
void forEachCell(const Walk& walk, Visit visit) {
    for (const auto& [start, end] : walk)
        for (Index point = start; point != end; point += start < end ? 1 : -1)
            visit(start < end ? point : point - 1);
}

/// The EMF of a field along a walk.
[[nodiscard]] inline Complex emfAlong(const Walk& walk, const Single* field) {
    Complex emf = 0;
    for (const auto& [start, end] : walk)
        emf += Complex(field[end] - field[start]);
    return emf;
}

/// The lengths that isolating transformers cut a path into.
[[nodiscard]] SmallVector<Legs, 1> galvanicPartsOf(const Legs& path, const Layout& layout);

} // namespace earthreturn
