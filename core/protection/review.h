#pragma once

#include "core/base/progress.h"
#include "core/protection/costs.h"
#include "core/protection/duty.h"

namespace earthreturn {

struct Bench;

/// What the full calculation says of one telecom line with a whole plan in place.
struct LineReview {
    std::optional<Failure> failure{};
    Placings own{};      ///< The measures on the line that stay, with their duties.
    Measures needless{}; ///< Those on it that it passes without.
    Placings wanted{};   ///< Measures on other lines that were dropped, and that it needs.
};

/// Only whether the line passes.
[[nodiscard]] LineReview checkLine(const Bench& bench, std::size_t line, const Placings& plan,
                                   const Progress& progress);

/// Solves a line in the cells that `assess` will take. With `costs`, it drops the measures that the line passes
/// without, the dearest first, except those that another line has wanted. `dropped` are the last that were dropped
/// elsewhere.
[[nodiscard]] LineReview reviewLine(const Bench& bench, std::size_t line, const Placings& plan, const Measures& dropped,
                                    const Costs* costs, const Progress& progress);

/// The first failure that any of `lines` has without one measure of `measures`.
[[nodiscard]] std::optional<Failure> failureWithout(const Measure& measure, Measures measures, const Bench& bench,
                                                    const std::vector<std::size_t>& lines, const Progress& progress);

/// The duties of the user's own measures, in their order.
[[nodiscard]] Placings reviewMeasures(const Study& study, const Measures& measures, const Progress& progress);

} // namespace earthreturn
