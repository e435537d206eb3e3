#pragma once
#include "core/tables/record.h"

#include <array>

namespace earthreturn {

/// Of a quad with the pairs 1-2 and 3-4, in pF: k1 between the pairs, k2 and k3 from each pair to the phantom.
using Unbalance = std::array<double, 3>;

/// The cable lengths between two coils, for one quad.
struct QuadSection {
    std::string name;
    std::vector<Unbalance> lengths;
};

/// In row order, grouped by `section` and `quad`. Each row needs `k1`; `k2` and `k3` may be left out.
[[nodiscard]] std::vector<QuadSection> readUnbalances(const std::vector<Record>& rows);

struct Balancing {
    /// For each splice, the wire of the next length that each of the wires 1 to 4 goes on to.
    std::vector<std::array<int, 4>> splices;
    Unbalance straight{}; ///< The sum without crosses.
    Unbalance residual{}; ///< With them.
    /// pF between the first length's wires 1-3, 1-4, 2-3 and 2-4 that cancel the residual.
    std::array<double, 4> capacitors{};
};

/// The crosses that leave the least sum of squares: the very least up to six lengths.
[[nodiscard]] Balancing balance(const QuadSection& section);

} // namespace earthreturn
