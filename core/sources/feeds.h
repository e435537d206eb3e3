#pragma once

#include "core/base/matrix.h"

#include <vector>

namespace earthreturn {

/// Current that flows to one place on a power line and leaves there: a fault, a train or a load.
/// The places are rows of a table of couplings, such as a RunningCoupling's.
struct Feed {
    Index position = 0;
    Index from = 0;
    double fromCurrent = 0; ///< A
    Index to = 0;
    double toCurrent = 0; ///< A, from a second source on the other side.

    friend bool operator==(const Feed&, const Feed&) = default;

    /// The EMF, given the coupling for any row. See "Faults" in docs/method.md.
    template <typename Coupling>
    [[nodiscard]] auto emf(Coupling at) const {
        return (fromCurrent + toCurrent) * at(position) - fromCurrent * at(from) - toCurrent * at(to);
    }
};

/// V, with a row for each feed and the columns of `sums`.
[[nodiscard]] inline SingleMatrix fieldsOf(const std::vector<Feed>& feeds, const SingleMatrix& sums) {
    SingleMatrix fields(std::ssize(feeds), sums.cols());
    const auto at = [&](Index row) {
        return Eigen::Map<const Eigen::ArrayXf>(floatsOf(&sums(row, 0)), 2 * sums.cols());
    };
    for (Index k = 0; k < fields.rows(); ++k)
        Eigen::Map<Eigen::ArrayXf>(floatsOf(&fields(k, 0)), 2 * sums.cols()) =
            static_cast<float>(feeds[k].fromCurrent) * (at(feeds[k].position) - at(feeds[k].from)) +
            static_cast<float>(feeds[k].toCurrent) * (at(feeds[k].position) - at(feeds[k].to));
    return fields;
}

/// The squared EMF of each feed on one length of telecom line, whose `coupling` has a single column.
[[nodiscard]] inline std::vector<double> squaredEmfsOf(const std::vector<Feed>& feeds, const ComplexMatrix& coupling) {
    std::vector<double> squares;
    squares.reserve(feeds.size());
    for (const Feed& feed : feeds)
        squares.push_back(std::norm(feed.emf([&](Index row) { return coupling(row, 0); })));
    return squares;
}

} // namespace earthreturn
