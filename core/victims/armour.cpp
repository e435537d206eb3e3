#include "core/victims/armour.h"

#include <cassert>

namespace earthreturn {
namespace {

/// L0 as a share of the highest inductance. The slope of the flux in Cable::armourAt is at most 1.25 times that.
constexpr double fixedShare = 0.65;
/// The currents have settled when they change by less than this share, in the root of the sum of their squares.
constexpr double settledChange = 1e-4;

} // namespace

std::optional<Armour> Armour::of(const TelecomLadder& ladder) {
    std::vector<Index> positions;
    for (Index k = 0; k < std::ssize(ladder.screenedCells()); ++k)
        if (const Cable* cable = ladder.sheathedCableIn(ladder.screenedCells()[k]);
            cable && cable->armourInductance > 0)
            positions.push_back(k);
    return positions.empty() ? std::nullopt : std::optional(Armour(ladder, std::move(positions)));
}

Armour::Armour(const TelecomLadder& ladder, std::vector<Index> positions)
    : m_ladder(ladder), m_positions(std::move(positions)), m_cells(cellsAt(m_positions)),
      m_screens(screensWithFixedInductance()), m_armoured(m_screens.restrictedTo(m_positions)) {}

std::vector<Armour::Cell> Armour::cellsAt(const std::vector<Index>& positions) const {
    std::vector<Cell> cells;
    for (const Index position : positions) {
        const Index cell = m_ladder.screenedCells()[position];
        cells.push_back(
            {cell, m_ladder.sheathedCableIn(cell), 2 * pi * m_ladder.frequency() * m_ladder.lengthOf(cell)});
    }
    return cells;
}

Ladder Armour::screensWithFixedInductance() const {
    std::vector<double> reactances(m_ladder.screenedCells().size());
    for (std::size_t k = 0; k < m_cells.size(); ++k)
        reactances[m_positions[k]] = m_cells[k].ohmsPerInductance * fixedShare * m_cells[k].cable->armourInductance;
    return m_ladder.screensWith(reactances);
}

SingleMatrix Armour::linearCurrentsIn(const SingleMatrix& fields) const {
    const PerConductor emfs = m_ladder.screenEmfsOf(fields, Acting::OnAll);
    const ComplexMatrix currents = m_screens.currents(emfs, m_screens.voltages(emfs)).front();
    return currents(m_positions, Eigen::all).transpose().cast<Single>();
}

SingleMatrix Armour::fieldFor(const Single* linearCurrents) const {
    const ComplexMatrix linear = Eigen::Map<const Eigen::VectorXcf>(linearCurrents, cellCount()).cast<Complex>();
    ComplexMatrix currents = linear;
    const auto emfIn = [&](Index k, double lessShare) {
        const Cable& cable = *m_cells[k].cable;
        const double inductance = cable.armourAt(magnitude(currents(k, 0))) - lessShare * cable.armourInductance;
        return Complex(0, -m_cells[k].ohmsPerInductance * inductance) * currents(k, 0);
    };
    PerConductor emfs(m_armoured.conductorCount(), ComplexMatrix::Zero(cellCount(), 1));
    for (double change = infinity; change > square(settledChange) * currents.squaredNorm();) {
        for (Index k = 0; k < cellCount(); ++k)
            emfs.front()(k, 0) = emfIn(k, fixedShare);
        const ComplexMatrix next = linear + m_armoured.currents(emfs, m_armoured.voltages(emfs)).front();
        change = (next - currents).squaredNorm();
        currents = next;
    }
    assert(currents.allFinite());

    SingleMatrix field = zeros(1, m_ladder.pointCount());
    for (Index k = 0; k < cellCount(); ++k)
        field(0, m_cells[k].cell + 1) = Single(emfIn(k, 0));
    addUpColumns(field);
    return field;
}

} // namespace earthreturn
