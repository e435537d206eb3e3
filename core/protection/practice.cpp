#include "core/protection/practice.h"

#include "core/catalogue/built_in.h"
#include "core/transmission/circuit.h"

namespace earthreturn {
namespace {

enum class Rule : std::uint8_t {
    TransformerSpacing,
    MostTransformers,
    TransformerWithstand,
    DuctWithstand,
    ArresterSpacing,
    LongestWithArresters,
    LongestWithScreens,
    LowestEarth,
    LongestElectrode,
    ShortestStretch,
    MostStretches,
    DirectCurrent
};
constexpr std::array ruleNames{
    "transformer_spacing", "most_transformers",      "transformer_withstand",     "duct_withstand",
    "arrester_spacing",    "longest_with_arresters", "longest_with_screens",      "lowest_earth",
    "longest_electrode",   "shortest_stretch",       "most_metal_free_stretches", "dc_path"};
constexpr std::array<Range, ruleNames.size()> ruleRanges{{{"m", 10, 1e6},
                                                          {"", 0, 50},
                                                          {"V", 100, 1e6},
                                                          {"V", 100, 1e7},
                                                          {"m", 10, 1e6},
                                                          {"m", 0, 1e7},
                                                          {"m", 0, 1e7},
                                                          {"Ω", 0.05, 1000},
                                                          {"m", 0, 1000},
                                                          {"m", 10, 1e6},
                                                          {"", 0, 20},
                                                          {"", 0, 1}}};

double valueIn(const Record& row, const Range& range) {
    if (!row.has("unit"))
        return row.requiredNumber("value", range);
    const std::string unit = row.text("unit");
    const std::optional<double> factor = unitFactor(unit, range.unit);
    if (!factor)
        throw InputError(
            message("%1: “%2” is no unit for this rule. Correct it, or leave it empty.", row.place("unit"), unit));
    return *factor * row.requiredNumber("value", {unit, range.lowest / *factor, range.highest / *factor});
}

void takeRule(Rule rule, double value, const Record& row, Practice& practice) {
    const std::map<Rule, double*> figures{{Rule::TransformerSpacing, &practice.transformerSpacing},
                                          {Rule::TransformerWithstand, &practice.transformerWithstand},
                                          {Rule::DuctWithstand, &practice.ductWithstand},
                                          {Rule::ArresterSpacing, &practice.arresterSpacing},
                                          {Rule::LongestWithArresters, &practice.longestWithArresters},
                                          {Rule::LongestWithScreens, &practice.longestWithScreens},
                                          {Rule::LowestEarth, &practice.lowestEarth},
                                          {Rule::LongestElectrode, &practice.longestElectrode},
                                          {Rule::ShortestStretch, &practice.shortestStretch}};
    if (figures.contains(rule)) {
        *figures.at(rule) = value;
    } else if (rule != Rule::DirectCurrent) {
        (rule == Rule::MostTransformers ? practice.mostTransformers : practice.mostMetalFreeStretches) =
            static_cast<int>(value);
    } else {
        std::vector<const char*> types(serviceNames.begin(), serviceNames.end());
        types.insert(types.end(), circuitKindNames.begin(), circuitKindNames.end());
        static_cast<void>(row.requiredText("type"));
        const char* type = types[*row.choice<std::size_t>("type", types)];
        practice.needDirectCurrent.erase(type);
        if (value > 0)
            practice.needDirectCurrent.insert(type);
    }
}

} // namespace

Practice::Practice(const std::vector<Record>& rows) {
    static const std::vector<Record> typicalRows = readRecords(builtInSheet("practice"), {"rule", "value"});
    for (const std::vector<Record>* table : {&typicalRows, &rows}) {
        std::map<std::pair<Rule, std::string>, double> seen;
        for (const Record& row : *table) {
            static_cast<void>(row.requiredText("rule"));
            const Rule rule = *row.choice<Rule>("rule", ruleNames);
            const double value = valueIn(row, ruleRanges[static_cast<std::size_t>(rule)]);
            if (seen.try_emplace({rule, rule == Rule::DirectCurrent ? keyword(row.text("type")) : ""}, value)
                    .first->second != value)
                throw InputError(
                    message("%1: “%2” stands twice. Remove or rename one.", row.place(), row.text("rule")));
            takeRule(rule, value, row, *this);
        }
    }
}

} // namespace earthreturn
