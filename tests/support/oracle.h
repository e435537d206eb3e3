#pragma once

#include "core/search/encounter.h"

#include <map>

namespace earthreturn::test {

/// The highest values in V that the faults of one power circuit give on one telecom circuit.
struct PlainValues {
    double emf = 0;
    double voltage = 0;
    double total = 0;
    std::vector<double> totalProfile{}; ///< At each of the telecom circuit's cuts.
};

/// Solves every fault on every path, one by one, for single fault currents and unknown ends. The result is by power
/// circuit and telecom circuit.
///
/// It shares the encounter's cells, its fields and the ladder with the product, which other tests check. It shares
/// nothing of the search: it finds every way on both sides by trying all, and solves the plant anew for each fault and
/// for each end that may be earthed. It knows no exchanges, MAX_PATH, transformers, arresters, curves or
/// levels. paths_test holds several of those against every path as a line of its own.
[[nodiscard]] std::map<std::pair<std::size_t, std::size_t>, PlainValues> solveEveryFault(Encounter& encounter);

} // namespace earthreturn::test
