#pragma once

#include "core/approach/sections.h"
#include "core/coupling/quadrature.h"
#include "core/earth/kernel_cache.h"

namespace earthreturn {

/// What the coupling between two places depends on, besides their distance.
struct Setting {
    std::size_t powerStretch = 0;
    double telecomHeight = 0; ///< m
    std::size_t soil = 0;     ///< As Exposure::soils has it.

    friend bool operator==(const Setting&, const Setting&) = default;
};

/// A short bit of the telecom line in the strip of a power span. Ground m.
struct StripSample {
    Index powerCell = 0;
    Index telecomCell = 0;
    std::size_t setting = 0; ///< Its position among the exposure's.
    double powerChainage = 0;
    double telecomChainage = 0;
    double offset = 0;     ///< Positive to the left of the power line.
    double projection = 0; ///< Signed, on the power line.
    double length = 0;

    /// The share of it that lies between two chainages of the telecom line. A protective measure may begin or end
    /// within it, since its cells were cut without any.
    [[nodiscard]] double shareBetween(double from, double to, const std::vector<double>& telecomCuts) const {
        const double half = std::max(length / 2, 1e-6);
        const double low = std::max(telecomChainage - half, telecomCuts[telecomCell]);
        const double high = std::min(telecomChainage + half, telecomCuts[telecomCell + 1]);
        return high > low ? std::max(0.0, std::min(high, to) - std::max(low, from)) / (high - low) : 0;
    }
};

/// Fields that depend on the cross-section are summed out to this separation at least, in m.
inline constexpr double stripReach = 5000;

/// How two lines lie to each other. It holds for every frequency, soil factor and protective measure.
struct Exposure {
    /// Cells meet at the borders of stretches, and at `joints`: the chainages of each line's, the power line's first.
    /// `slack` is as for cutIntoCells.
    Exposure(const Study& study, const PowerLine& power, const TelecomLine& telecom, const Closest& closestApproach,
             const std::vector<StripPiece>& pieces, const std::array<std::vector<double>, 2>& joints = {},
             double slack = 1);
    /// For each power cell, the end of the interval of `cuts` that it lies in.
    [[nodiscard]] Quadrature::Rows rowsAmong(const std::vector<double>& cuts) const;

    /// Adds each sample's `amountOf` to the row of `sums` that its power cell counts in, from its telecom cell on.
    template <typename AmountOf>
    void addSamples(const Quadrature::Rows& rows, AmountOf amountOf, SingleMatrix& sums) const {
        SingleMatrix amounts = zeros(sums.rows(), sums.cols());
        for (const StripSample& sample : samples)
            amounts(rows[sample.powerCell], sample.telecomCell + 1) += Single(amountOf(sample));
        addUpColumns(amounts);
        sums += amounts;
    }

    Closest closest;
    std::vector<double> powerCuts;
    std::vector<double> telecomCuts;
    SoilProfile soils; ///< For the coupling of each place on the telecom line.
    std::vector<Setting> settings;
    std::vector<StripSample> samples;
    std::optional<Quadrature> quadrature; ///< Made last, from the cells.
};

/// A power line and a telecom line, with every resistivity times a factor.
struct Pair {
    const Study& study;
    const PowerLine& power;
    const TelecomLine& telecom;
    const Exposure& exposure;
    double resistivityFactor = 1;

    /// The earth where the lines come closest.
    [[nodiscard]] Medium medium(double frequency) const {
        return {exposure.soils.at(exposure.closest.onSecond), resistivityFactor, frequency};
    }
    /// Carson's z from a wire at `height` to the telecom line.
    [[nodiscard]] const KernelTable& parallelKernel(double frequency, double height, const Setting& setting) const {
        return study.kernels->parallel({setting.soil, resistivityFactor, frequency}, height, setting.telecomHeight);
    }
    /// Ω from one wire on the power line's centre: a column for the telecom line up to each of its cuts, and a row
    /// for the interval that ends at each of `cuts`, which are some of the exposure's power cuts. The first is zero.
    [[nodiscard]] SingleMatrix coupling(double frequency, const std::vector<double>& cuts) const;
};

} // namespace earthreturn
