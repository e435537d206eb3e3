#pragma once

#include "core/effects/survey.h"

namespace earthreturn {

/// Of all the ways in which a circuit's faults can be fed, the few that can be the worst: for each branch and
/// direction that with the highest EMF, and any other that gives a higher voltage somewhere.
/// `sums` is the circuit's own U at `cuts`.
[[nodiscard]] std::vector<Supply> worstSupplies(const Encounter& encounter, const Survey& survey,
                                                const Survey::Probes& probes, std::size_t power,
                                                const std::vector<double>& cuts, const ComplexMatrix& sums);

/// A fault far from the telecom line may be fed past it. These are the circuits, among those that are not `assessed`,
/// on which one is likely to do more than on any that is: by a higher current, a lower limit or a longer path.
[[nodiscard]] std::vector<std::size_t> remoteFaults(const Encounter& encounter, const Survey& survey,
                                                    const std::set<std::size_t>& assessed);

/// A result counts as higher than another only by this factor, so that rounding lists no circuit and lengthens no path.
inline constexpr double clearlyHigher = 1.002;

} // namespace earthreturn
