#pragma once

#include "core/geometry/point.h"
#include "core/tables/record.h"

#include <array>

namespace earthreturn {

enum class TowerOrder { Auto, Row, Number };
inline constexpr std::array towerOrderNames{"auto", "row", "number"};

/// A row of a tower list.
struct ListedTower {
    const Record* row = nullptr;
    Point place;
    std::string number{}; ///< Empty where it has none.
};

using TowerChain = std::vector<ListedTower>;

/// The chains of spans that the towers of one line make: one, or more where it has taps or its numbers start again.
/// `Auto` takes the shorter of row order and number order. Whatever it decides beyond the rows goes to `remarks`.
[[nodiscard]] std::vector<TowerChain> chainsOf(const std::string& line, const TowerChain& rows, TowerOrder order,
                                               std::vector<std::string>& remarks);

[[nodiscard]] double lengthOf(const TowerChain& chain);

} // namespace earthreturn
