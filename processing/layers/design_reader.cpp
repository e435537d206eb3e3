#include "processing/layers/design_reader.h"

namespace earthreturn {

Costs readCosts(const Inputs& inputs) {
    Costs costs(inputs.records("COSTS", {"measure", "cost"}));
    for (const std::string& word : inputs.words("EXCLUDE"))
        costs.ruleOut(word);
    return costs;
}

DesignRules readDesignRules(const Inputs& inputs) {
    DesignRules rules;
    if (const std::optional<double> lines = inputs.number("MAX_LINES", {"", 0, 1e9}))
        rules.mostLines = static_cast<std::size_t>(*lines);
    rules.effort = inputs.number("EFFORT", {"", 0.01, 1e6}).value_or(1);
    rules.practice = Practice(inputs.records("PRACTICE", {"rule", "value"}));
    return rules;
}

} // namespace earthreturn
