#pragma once

#include "core/sources/induction.h"
#include "core/sources/supplies.h"

namespace earthreturn {

/// A chain of lines on which a load or a train may be anywhere.
struct FeedingLine {
    Legs legs;
    std::vector<double> stations; ///< m from its start, ascending. Without any, it is fed from either end.
};

/// The chains through a circuit: itself where it joins nothing, and else, from each branch, on from substation to
/// substation in both directions.
[[nodiscard]] std::vector<FeedingLine> feedingLinesOf(const Layout& layout, std::size_t line, SupplyFinder& finder);

/// EMFs of steady running in V: a row for each telecom cell, and a column for each case, with the name of its state.
struct SteadyCases {
    ComplexMatrix emfs;
    std::vector<const char*> states;

    void add(const ComplexMatrix& columns, const char* state);
};

/// For a load whose `current` in A returns through the earth or the rails; on a railway, one in each feeding section at
/// once. The cuts of `coupling` are distances along `line`. `along` weights the cells of the path that the loads are
/// worst for. See "Load current" in docs/method.md.
void addLoads(const PowerLine& power, const FeedingLine& line, const RunningCoupling& coupling, double current,
              const ComplexRow& along, SteadyCases& cases);

/// Adds `addend` to `sum`, turned so that their totals along the path add in full.
void addAligned(ComplexRow& sum, const ComplexRow& addend, const ComplexRow& along);

} // namespace earthreturn
