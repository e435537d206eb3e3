#pragma once

#include "core/effects/finding.h"

namespace earthreturn {

/// The findings of one power line on the telecom line in question.
struct Contribution {
    double frequency = 0;
    const std::vector<Finding>* findings = nullptr;
};

/// The steady effects that two or more lines have at once. Values at one power frequency add in full, since their
/// phases are unknown; noise, and values at different frequencies, add as the root of the sum of squares.
[[nodiscard]] std::vector<Finding> combine(const std::vector<Contribution>& contributions);

} // namespace earthreturn
