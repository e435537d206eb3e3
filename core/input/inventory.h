#pragma once

#include "core/input/attributes.h"

namespace earthreturn {

/// Sentences on what the study holds: its lines, their length and their voltages.
[[nodiscard]] std::vector<std::string> inventoryOf(const Study& study);

/// Lists among the omissions each source layer that comes nowhere near the telecom lines, in place of earlier such
/// entries. It would pass every test, and most likely for a wrong CRS.
void doubtRemoteLayers(Study& study);

/// In m; 0 where they meet.
[[nodiscard]] double gapBetween(const Box& a, const Box& b);

} // namespace earthreturn
