#pragma once

#include "core/base/matrix.h"

#include <vector>

namespace earthreturn {

/// Current that flows to one place on a power line and leaves there: a fault, a train or a load.
/// The places are rows of a table of C, such as a RunningCoupling's.
struct Feed {
    Index position = 0;
    Index from = 0;
    double fromCurrent = 0; ///< A
    Index to = 0;
    double toCurrent = 0; ///< A, from a second source on the other side.

    /// The EMF, given C for any row. See "Faults" in docs/method.md.
    template <typename Coupling>
    [[nodiscard]] auto emf(Coupling at) const {
        return (fromCurrent + toCurrent) * at(position) - fromCurrent * at(from) - toCurrent * at(to);
    }
};

/// V, with a row for each column of `sums`, a telecom cell, and a column for each feed.
[[nodiscard]] inline ComplexMatrix emfsOf(const std::vector<Feed>& feeds, const ComplexMatrix& sums) {
    ComplexMatrix emfs(sums.cols(), std::ssize(feeds));
    for (Index k = 0; k < emfs.cols(); ++k)
        emfs.col(k) = feeds[k].emf([&](Index row) { return sums.row(row); });
    return emfs;
}

} // namespace earthreturn
