#pragma once

#include "core/base/matrix.h"
#include "core/base/small_vector.h"
#include "core/earth/kernel_table.h"
#include "core/model/soil_map.h"

#include <span>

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
    using Rows = SmallVector<Index, 64>;
    /// Takes a chainage on each route.
    using Choose = std::function<Choice(double, double)>;

    /// The choice may change at `borders` along the first route, where cells must meet, and along the second route
    /// from cell to cell and with its `soils`.
    Quadrature(const Side& first, const std::vector<double>& borders, const Side& second, const SoilProfile& soils,
               const Choose& choose);

    /// Adds the mutual impedance in Ω with the second route up to each border of its cells, a column each. Each cell of
    /// the first route counts in the row that `rows` gives for it.
    void addTo(SingleMatrix& impedance, const Rows& rows, std::span<const KernelTable* const> kernels) const;

private:
    class Builder;
    /// A weighted distance. Packed, since a national study holds millions at a time.
    struct Sample {
        static constexpr int cellBits = 11;

        Sample() {} // so that room is made without clearing it
        /// `slot` is a TableSlot packed with sampleShareBits. Only the last bits of the second route's cell are kept.
        Sample(std::uint32_t cell, std::uint32_t slot, float area)
            : place((slot << cellBits) + cell % (1U << cellBits)), weight(area) {}

        std::uint32_t place;
        float weight; ///< ds1·ds2 in m².

        [[nodiscard]] std::uint32_t cellInBlock() const { return place % (1U << cellBits); }
        /// The real and imaginary parts from the lower neighbour in a kernel table, then from the higher.
        [[nodiscard]] Eigen::Array4f termIn(const float* table) const;
    };
    /// Consecutive samples that belong to one cell of the first route, one kernel, and one block of the second
    /// route's cells that differ only in their last bits.
    struct Batch {
        std::uint32_t cell;
        std::uint32_t kernel;
        std::size_t end;
        std::uint32_t firstOfBlock;
        bool endsRow; ///< It reaches the end of the second route.
    };

    std::vector<Sample> m_samples;
    std::vector<Batch> m_batches;
};

} // namespace earthreturn
