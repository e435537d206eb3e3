#pragma once

#include "core/base/matrix.h"
#include "core/earth/kernel_table.h"
#include "core/study/soil_map.h"

namespace earthreturn {

/// The double integral ∬ p(r) ds1·ds2 between the cells of two routes, laid out once as weighted distances,
/// so that it can be summed for any frequency and earth. Far parts are clustered; near ones are integrated
/// in a variable that takes the peak out of 1/R.
class Quadrature {
public:
    struct Side {
        const Route& route;
        const std::vector<Run>& cells;
    };
    /// `soils` lie along the second route. `heightDifference` is in m.
    Quadrature(const Side& first, const Side& second, const SoilProfile& soils, double heightDifference);

    /// Mutual impedance in Ω, a row for each cell of the first route and a column for each of the second.
    /// `kernels` is indexed by soil, and needs an entry for those along the second route.
    [[nodiscard]] ComplexMatrix sum(const std::vector<const KernelTable*>& kernels) const;

    /// The same for the first route as a whole: one row.
    [[nodiscard]] ComplexMatrix total(const std::vector<const KernelTable*>& kernels) const;

private:
    class Builder;
    /// Its weight ds1·ds2, in m², is shared between two neighbours of a kernel table.
    struct Sample {
        std::uint32_t row;
        std::uint32_t slot;
        float lowWeight;
        float highWeight;
    };
    /// Consecutive samples that belong to one column and one soil.
    struct Batch {
        std::uint32_t column;
        std::uint32_t soil;
        std::size_t end;
    };

    Index m_rows;
    Index m_columns;
    std::vector<Sample> m_samples;
    std::vector<Batch> m_batches;
};

} // namespace earthreturn
