#pragma once

#include "core/base/matrix.h"

#include "core/base/small_vector.h"
#include <array>
#include <span>
#include <vector>

namespace earthreturn {

/// Reads running sums that are known at some cuts of a line at other places on it. They are straight in between.
class Resampler {
public:
    /// Both ascend, and the places lie within the cuts.
    Resampler(const std::vector<double>& cuts, const std::vector<double>& places);

    /// Sums that count `weight` times.
    struct Term {
        const Single* sums;
        float weight;
    };
    /// Adds what the terms grow by from the first place to each. `target` has `count` values, and those after the
    /// last place get as much as that.
    void add(std::span<const Term> terms, Single* target, Index count) const;
    /// The first and the last of the cuts that it reads.
    [[nodiscard]] std::array<Index, 2> range() const {
        return {m_taps.front().intervals[0], m_taps.back().intervals[0] + 1};
    }

private:
    /// Where two places lie among the cuts: a share of the way through an interval.
    struct Taps {
        std::array<int, 2> intervals;
        std::array<float, 4> shares; ///< Each twice, for the real part and the imaginary one.

        [[nodiscard]] Eigen::Array4f valuesIn(const Single* sums) const;
    };

    void add(Term term, Single* target, Index count) const;

    SmallVector<Taps, 2> m_taps; // the last two are both at the last place
};

} // namespace earthreturn
