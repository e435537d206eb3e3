#pragma once

#include "core/sources/running_coupling.h"

namespace earthreturn {

/// Current that flows to one place on the power line and leaves there: a fault, a train or a load. Chainages in m.
struct Feed {
    double position = 0;
    double from = 0;
    double fromCurrent = 0; ///< A
    double to = 0;
    double toCurrent = 0; ///< A, from a second source on the other side.

    /// The EMF, given C at any chainage.
    template <typename Coupling>
    [[nodiscard]] auto emf(Coupling at) const {
        return (fromCurrent + toCurrent) * at(position) - fromCurrent * at(from) - toCurrent * at(to);
    }
};

/// V, with a row for each telecom cell and a column for each feed.
[[nodiscard]] ComplexMatrix emfsOf(const std::vector<Feed>& feeds, const RunningCoupling& coupling);

/// A fault at every cut, fed in every way that the line allows. On an isolated system, `from` is the other fault.
[[nodiscard]] std::vector<Feed> faultFeeds(const PowerLine& power, const RunningCoupling& coupling);

/// EMFs of steady running, as emfsOf gives them, each column with the name of its state.
struct SteadyCases {
    ComplexMatrix emfs;
    std::vector<const char*> states;
};

/// For an earth-return current in A. On a railway, that current flows in each feeding section at once.
[[nodiscard]] SteadyCases steadyCases(const PowerLine& power, const RunningCoupling& coupling, double current);

/// `addend` turned to the phase of `sum`, so that their totals add in full.
[[nodiscard]] ComplexMatrix alignedWith(Complex sum, const ComplexMatrix& addend);

} // namespace earthreturn
