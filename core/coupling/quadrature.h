#pragma once

#include "core/base/matrix.h"
#include "core/earth/kernel_table.h"
#include "core/study/soil_map.h"

namespace earthreturn {

/// The double integral ∬ p(r) ds1·ds2 between the cells of two routes, laid out once as weighted distances,
/// so that it can be summed for any frequency and earth. Far parts are clustered; near ones are integrated
/// in a variable that takes the peak out of 1/R. It is Z of "Coupling through the earth" in docs/method.md.
class Quadrature {
public:
    struct Side {
        const Route& route;
        const std::vector<Run>& cells;
        std::array<Point, 2> overhang{}; ///< Straight steps from the two ends, which count with the cells there.
    };
    /// Which kernel holds between two places, and the difference in m between the wires' heights there.
    struct Choice {
        std::size_t kernel = 0;
        double rise = 0;
    };
    /// Takes a chainage on each route.
    using Choose = std::function<Choice(double, double)>;

    /// The choice may change at `borders` along the first route, where cells must meet, and along the second route
    /// from cell to cell and with its `soils`.
    Quadrature(const Side& first, const std::vector<double>& borders, const Side& second, const SoilProfile& soils,
               const Choose& choose);

    /// Mutual impedance in Ω, a row for each cell of the first route and a column for each of the second.
    [[nodiscard]] ComplexMatrix sum(const std::vector<const KernelTable*>& kernels) const;

    /// The same for the first route as a whole: one row.
    [[nodiscard]] ComplexMatrix total(const std::vector<const KernelTable*>& kernels) const;

private:
    class Builder;
    /// Its weight ds1·ds2, in m², is shared between two neighbours of a kernel table.
    struct Sample {
        std::uint32_t row : 20;
        std::uint32_t slot : 12;
        float lowWeight;
        float highWeight;
    };
    static_assert(TableSlot::count <= 1 << 12);
    /// Consecutive samples that belong to one column, one kernel and a range of rows.
    struct Batch {
        std::uint32_t column;
        std::uint32_t kernel;
        std::uint32_t firstRow;
        std::uint32_t endRow;
        std::size_t end;
    };

    Index m_rows;
    Index m_columns;
    std::vector<Sample> m_samples;
    std::vector<Batch> m_batches;
};

} // namespace earthreturn
