#pragma once

#include "core/effects/handbook.h"

namespace earthreturn {

/// What one power circuit does to one telecom line.
struct Judgement {
    std::vector<Finding> findings;
    HandbookSheet sheet;
};

/// What one power circuit does to each assessed line of a plant, in their order.
struct Calculation {
    std::size_t power = 0;
    std::vector<Judgement> byLine{};
};

} // namespace earthreturn
