#pragma once

#include "core/coupling/cells.h"
#include "core/sources/faults.h"
#include "core/sources/induction.h"
#include "core/victims/telecom_cells.h"

#include <span>

namespace earthreturn {

/// Shares the couplings of single circuits out among one set of telecom cells, and adds them up along any path.
/// Only one thread may use it.
class CellCoupling {
public:
    CellCoupling(std::span<Induction* const> inductions, TelecomCells cells)
        : m_inductions(inductions), m_cells(std::move(cells)) {}

    [[nodiscard]] const TelecomCells& cells() const { return m_cells; }
    /// C of a power line, in Ω: a row for each chainage and a column for each cell. `spareRows` more are left zero.
    [[nodiscard]] ComplexMatrix sumsAt(std::size_t power, const std::vector<double>& chainages, const Drive& drive,
                                       Index spareRows = 0) const;
    /// The EMF in each cell for 1 A along a path.
    [[nodiscard]] ComplexRow emfOf(std::span<const Leg> path, const Drive& drive) const;
    /// The table of C that the feeds of `faults` on a power line refer to.
    [[nodiscard]] ComplexMatrix sumsFor(std::size_t power, const Faults& faults, const Drive& drive) const;
    /// What balancedEmfs gives between the line's load borders.
    [[nodiscard]] std::vector<ComplexMatrix> balancedOf(std::size_t power, const Drive& drive) const;

private:
    /// A power line's exposure to a line that has cells. The overlaps lead from its telecom cells to those.
    struct Link {
        Induction* induction;
        const Exposed* exposed;
        std::vector<Overlap> overlaps;
    };

    [[nodiscard]] const std::vector<Link>& linksOf(std::size_t power) const;
    /// Adds the EMF of 1 A between two chainages to each cell of `target`.
    void add(const Link& link, const KeptCoupling& coupling, double from, double to, Complex* target) const;

    std::span<Induction* const> m_inductions;
    TelecomCells m_cells;
    mutable std::map<std::size_t, std::vector<Link>> m_links; // they hold for every frequency and soil
    mutable std::vector<std::complex<float>> m_scratch;
};

} // namespace earthreturn
