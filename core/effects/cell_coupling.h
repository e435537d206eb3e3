#pragma once

#include "core/coupling/cells.h"
#include "core/coupling/resampler.h"
#include "core/sources/faults.h"
#include "core/sources/induction.h"
#include "core/victims/telecom_cells.h"

#include <span>

namespace earthreturn {

/// Reads the couplings of single circuits at the borders of one set of telecom cells, and adds them up along any path.
/// Its rows are U in Ω: the screened EMF of all the cells before each border. Only one thread may use it.
class CellCoupling {
public:
    /// `screens` has a factor for each cell.
    CellCoupling(const Network& network, std::span<Induction* const> inductions, TelecomCells cells,
                 const Eigen::VectorXd& screens)
        : m_network(network), m_inductions(inductions), m_cells(std::move(cells)),
          m_screens((screens.array() == 1).all() ? Eigen::VectorXd() : screens) {}

    [[nodiscard]] const TelecomCells& cells() const { return m_cells; }
    /// For 1 A from a power line's start to each chainage, a row each.
    [[nodiscard]] SingleMatrix sumsAt(std::size_t power, const std::vector<double>& chainages,
                                      const Drive& drive) const;
    /// All that 1 A from the line's start to each of the ascending chainages induces, with no credit for cancelling. So
    /// no EMF differs between two of their rows by more than these do.
    [[nodiscard]] std::vector<double> boundsAt(std::size_t power, const std::vector<double>& chainages,
                                               const Drive& drive) const;
    /// For 1 A at its own frequency along each leg, a row each.
    [[nodiscard]] SingleMatrix sumsAlong(const std::vector<Leg>& legs, const Layout& layout) const;
    /// The table that the feeds of `faults` on a power line refer to.
    [[nodiscard]] SingleMatrix sumsFor(std::size_t power, const Faults& faults, const Drive& drive) const;
    /// Writes any one row of that table. It refers to this and to `faults`.
    [[nodiscard]] std::function<void(Index, Single*)> rowsFor(std::size_t power, const Faults& faults,
                                                              const Drive& drive) const;
    /// For the balanced currents between the line's load borders: the rows of one phase sequence, then those of the
    /// other. Empty where they induce nothing.
    [[nodiscard]] SingleMatrix balancedOf(std::size_t power, const Drive& drive) const;

private:
    class Spreader;

    /// A power line's exposure to a line that has cells.
    struct Link {
        Induction* induction;
        const Exposed* exposed;
        Index firstBorder;
        Resampler toBorders;
    };
    using Links = SmallVector<Link, 4>;

    [[nodiscard]] const Links& linksOf(std::size_t power) const;
    /// Adds rows over the exposure's cuts to one over the borders.
    void add(const Link& link, std::span<const Resampler::Term> terms, Single* sums) const;
    /// The same for the row at one chainage less that at another.
    void add(const Link& link, const RunningCoupling& coupling, double from, double to, Single* sums) const;
    void addAlong(const Leg& leg, const Drive& drive, Single* sums) const;
    void screen(Single* sums) const;
    [[nodiscard]] SingleMatrix screened(SingleMatrix sums) const;

    const Network& m_network;
    std::span<Induction* const> m_inductions;
    TelecomCells m_cells;
    Eigen::VectorXd m_screens;                    // empty where all are 1
    mutable std::map<std::size_t, Links> m_links; // they hold for every frequency and soil
};

} // namespace earthreturn
