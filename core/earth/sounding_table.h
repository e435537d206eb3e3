#pragma once

#include "core/earth/sounding.h"
#include "core/tables/table.h"

namespace earthreturn {

[[nodiscard]] bool holdsSoundings(const Sheet& sheet);

/// Each row needs `spacing_m`, and `resistivity` or the meter's `resistance`. Sites are told apart by `site` or `name`,
/// by a column or a sheet each, or else where the spacings start again.
[[nodiscard]] std::vector<Sounding> readSoundings(const std::vector<Sheet>& sheets, const Progress& progress);

} // namespace earthreturn
