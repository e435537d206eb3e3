#include "core/victims/armour.h"

#include "core/base/errors.h"
#include "core/base/text.h"

namespace earthreturn {
namespace {

/// The steepest slope of the flux in Cable::armourAt, as a share of the armour's highest inductance.
constexpr double steepestShare = 1.25;
/// L0, as such a share too.
constexpr double fixedShare = 0.65;
/// A saturated sheath takes about 30 passes. One that takes this many resonates.
constexpr int mostPasses = 1000;
/// The currents have settled when they change by less than this share, in the root of the sum of their squares.
constexpr double settledChange = 1e-4;

} // namespace

std::optional<Armour> Armour::of(const TelecomLadder& ladder) {
    std::vector<Index> positions;
    for (Index k = 0; k < std::ssize(ladder.screenedCells()); ++k)
        if (const Cable* cable = ladder.sheathedCableIn(ladder.screenedCells()[k]);
            cable && cable->armourInductance > 0)
            positions.push_back(k);
    return positions.empty() || ladder.isAtHarmonic() ? std::nullopt
                                                      : std::optional(Armour(ladder, std::move(positions)));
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

ComplexMatrix Armour::settledCurrents(const ComplexMatrix& linear) const {
    ComplexMatrix currents = linear;
    PerConductor emfs(m_armoured.conductorCount(), ComplexMatrix::Zero(cellCount(), 1));
    for (int pass = 0; pass < mostPasses; ++pass) {
        for (Index k = 0; k < cellCount(); ++k) {
            const Cable& cable = *m_cells[k].cable;
            const double rest = cable.armourAt(magnitude(currents(k, 0))) - fixedShare * cable.armourInductance;
            emfs.front()(k, 0) = m_cells[k].emfOf(rest, currents(k, 0));
        }
        const ComplexMatrix next = linear + m_armoured.currents(emfs, m_armoured.voltages(emfs)).front();
        const double change = (next - currents).squaredNorm();
        currents = next;
        if (change <= square(settledChange) * currents.squaredNorm())
            return currents;
    }
    throw InputError(message("The current in the steel armour of “%1” does not settle, since its sheath resonates. "
                             "Give its earths, or its screening factor as screen.",
                             m_ladder.plant().line(0).name));
}

SingleMatrix Armour::fieldOf(const ComplexMatrix& emfs) const {
    SingleMatrix field = zeros(1, m_ladder.plant().cells.pointCount());
    for (Index k = 0; k < cellCount(); ++k)
        field(0, m_cells[k].cell + 1) = Single(emfs(k, 0));
    addUpColumns(field);
    return field;
}

SingleMatrix Armour::fieldFor(const Single* linearCurrents) const {
    const ComplexMatrix currents = settledCurrents(Eigen::VectorXcf::Map(linearCurrents, cellCount()).cast<Complex>());
    ComplexMatrix emfs(cellCount(), 1);
    for (Index k = 0; k < cellCount(); ++k)
        emfs(k, 0) = m_cells[k].emfOf(m_cells[k].cable->armourAt(magnitude(currents(k, 0))), currents(k, 0));
    return fieldOf(emfs);
}

SingleMatrix Armour::steepestFieldFor(const Single* linearCurrents) const {
    ComplexMatrix emfs(cellCount(), 1);
    for (Index k = 0; k < cellCount(); ++k)
        emfs(k, 0) = m_cells[k].emfOf(steepestShare * m_cells[k].cable->armourInductance, linearCurrents[k]);
    return fieldOf(emfs);
}

} // namespace earthreturn
