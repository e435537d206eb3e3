#pragma once

#include "core/effects/survey.h"

namespace earthreturn {

/// What 1 A along each branch of a survey induces in some probes. The search adds up millions of these, so they are
/// rows of single precision that fill whole vector registers: the real parts, then the imaginary ones.
struct ProbeTable {
    using Row = Eigen::Array<float, 1, Eigen::Dynamic>;
    using Rows = Eigen::Array<float, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

    ProbeTable(const Survey& survey, Survey::Probes lengths);

    /// A row for each of the fields U.
    [[nodiscard]] Rows rowsOf(const SingleMatrix& fields) const;

    Survey::Probes probes;
    Index width;   ///< The probes, and some that stay zero.
    Rows branches; ///< In the order of Survey::branchSums.
};

struct LeadingSupplies {
    std::vector<Supply> worst;
    std::vector<Supply> rivals; ///< Each leads on some other path, and may be the worst on one that was not probed.
};

/// Of all the ways in which a circuit's faults can be fed, the few that can be the worst: for each branch and
/// direction that with the highest EMF, and any other that gives a higher voltage somewhere.
/// `sums` is the circuit's own U at `cuts`.
[[nodiscard]] LeadingSupplies worstSupplies(const Encounter& encounter, const Survey& survey, const ProbeTable& table,
                                            std::size_t power, const std::vector<double>& cuts,
                                            const SingleMatrix& sums);

/// The highest EMF and the highest voltage, in V, that any of those ways gives on the probes.
[[nodiscard]] std::array<double, 2> highestOn(const Encounter& encounter, const Survey& survey, const ProbeTable& table,
                                              std::size_t power);

/// A result counts as higher than another only by this factor, so that rounding lists no circuit and lengthens no path.
inline constexpr double clearlyHigher = 1.002;

} // namespace earthreturn
