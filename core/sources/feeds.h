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

    /// True where `next` is the same, one position on.
    [[nodiscard]] bool runsOnInto(const Feed& next) const {
        return Feed{position + 1, from, fromCurrent, to, toCurrent} == next;
    }
    /// The EMF, given the coupling for any row. See "Faults" in docs/method.md.
    template <typename Coupling>
    [[nodiscard]] auto emf(Coupling at) const {
        return (fromCurrent + toCurrent) * at(position) - fromCurrent * at(from) - toCurrent * at(to);
    }
};

/// Writes a feed's U in V, with the columns of `sums`.
inline void writeField(const Feed& feed, const SingleMatrix& sums, Single* field) {
    const auto at = [&](Index row) {
        return Eigen::Map<const Eigen::ArrayXf>(floatsOf(&sums(row, 0)), 2 * sums.cols());
    };
    Eigen::Map<Eigen::ArrayXf> parts(floatsOf(field), 2 * sums.cols());
    parts = static_cast<float>(feed.fromCurrent) * (at(feed.position) - at(feed.from));
    if (feed.toCurrent != 0)
        parts += static_cast<float>(feed.toCurrent) * (at(feed.position) - at(feed.to));
}

/// The same with a row for each feed.
[[nodiscard]] inline SingleMatrix fieldsOf(const std::vector<Feed>& feeds, const SingleMatrix& sums) {
    SingleMatrix fields(std::ssize(feeds), sums.cols());
    for (Index k = 0; k < fields.rows(); ++k)
        writeField(feeds[k], sums, &fields(k, 0));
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
