#include "core/protection/costs.h"

#include "core/catalogue/built_in.h"

namespace earthreturn {
namespace {

using Kind = MeasureKind;

const char* const rodItem = "earth_rod";
const char* const stripItem = "earth_strip";
const char* const converterItem = "converter";

std::size_t converterCountOf(const Measure& measure, const Study& study) {
    return convertersOf(measure, study).size() + jointsUnder(measure, study).size();
}

std::string itemOf(const Record& row) {
    std::string item = keyword(row.requiredText("measure"));
    const std::optional<Kind> kind = named<Kind>(measureNames, item);
    if (!kind && item != rodItem && item != stripItem && item != converterItem)
        throw InputError(message("%1: “%2” is not known. Use one of: %3.", row.place("measure"), row.text("measure"),
                                 listOf(measureNames) + ", earth_rod, earth_strip, converter"));
    const std::string unit = kind ? traitsOf(*kind).pricedBy : item == stripItem ? "m" : "each";
    if (row.has("per") && keyword(row.text("per")) != keyword(unit))
        throw InputError(message("%1: this measure is priced by “%2”. Convert the cost.", row.place("per"), unit));
    return item;
}

} // namespace

Costs::Costs(const std::vector<Record>& rows) {
    static const std::vector<Record> placeholders = readRecords(builtInSheet("costs"), {"measure", "cost"});
    for (const std::vector<Record>* table : {&placeholders, &rows}) {
        for (const Record& row : *table) {
            const Price price{row.text("type"), row.requiredNumber("cost", {"", 0, 1e12}),
                              row.text("source") == "relative placeholder"};
            std::vector<Price>& prices = m_prices[itemOf(row)];
            for (Price& other : prices) {
                const bool same = keyword(other.type) == keyword(price.type);
                if (same && !other.placeholder && other.cost != price.cost)
                    throw InputError(
                        message("%1: “%2” stands twice. Remove or rename one.", row.place(), row.text("measure")));
                if (same || (price.type.empty() && other.placeholder))
                    other = {other.type, price.cost, price.placeholder};
            }
            if (std::none_of(prices.begin(), prices.end(),
                             [&](const Price& other) { return keyword(other.type) == keyword(price.type); }))
                prices.push_back(price);
        }
    }
}

void Costs::ruleOut(const std::string& word) {
    bool known = false;
    for (std::size_t k = 0; k < measureNames.size(); ++k) {
        if (const auto kind = static_cast<Kind>(k);
            keyword(word) == measureNames[k] || keyword(word) == (isOnPower(kind) ? "power" : "telecom")) {
            ruleOut(kind);
            known = true;
        }
    }
    if (!known)
        throw InputError(message("%1: “%2” is not known. Use one of: %3.", "EXCLUDE", word,
                                 "power, telecom, " + listOf(measureNames)));
}

const Costs::Price& Costs::priceOf(const std::string& item, const std::string& type) const {
    const std::vector<Price>& prices = m_prices.at(item);
    for (const std::string& wanted : {keyword(type), std::string()})
        for (const Price& price : prices)
            if (keyword(price.type) == wanted)
                return price;
    return *std::max_element(prices.begin(), prices.end(),
                             [](const Price& a, const Price& b) { return a.cost < b.cost; });
}

double Costs::unitPrice(MeasureKind kind, const std::string& type) const {
    return priceOf(nameOf(measureNames, kind), type).cost;
}

double Costs::ofConverter() const {
    return priceOf(converterItem, "").cost;
}

double Costs::of(const ElectrodeDesign& design) const {
    return std::min(design.rods ? *design.rods * priceOf(rodItem, "").cost : infinity,
                    design.strip ? *design.strip * priceOf(stripItem, "").cost : infinity);
}

double Costs::of(const Measure& measure, const Study& study) const {
    double cost = unitPrice(measure.kind, measure.type) * quantityOf(measure, study) +
                  ofConverter() * static_cast<double>(converterCountOf(measure, study));
    for (const double chainage : earthsOf(measure))
        cost += of(designElectrode(study, lineOf(measure, study), chainage, measure.value));
    return cost;
}

double Costs::of(const Measures& measures, const Study& study) const {
    double sum = 0;
    for (const Measure& measure : measures)
        sum += of(measure, study);
    return sum;
}

std::vector<std::string> Costs::typesOf(MeasureKind kind) const {
    std::vector<std::string> types;
    for (const Price& price : m_prices.at(nameOf(measureNames, kind)))
        if (!price.type.empty())
            types.push_back(price.type);
    return types;
}

bool Costs::usesPlaceholders(const Measures& measures, const Study& study) const {
    return std::any_of(measures.begin(), measures.end(), [&](const Measure& measure) {
        return priceOf(nameOf(measureNames, measure.kind), measure.type).placeholder ||
               (converterCountOf(measure, study) > 0 && priceOf(converterItem, "").placeholder) ||
               (!earthsOf(measure).empty() && (priceOf(rodItem, "").placeholder || priceOf(stripItem, "").placeholder));
    });
}

double quantityOf(const Measure& measure, const Study& study) {
    if (measure.kind == Kind::Balance)
        return std::max(0.0, measure.value - study.telecom[measure.line].balance);
    if (measure.kind == Kind::ScreenedCable)
        return cablesFor(measure, study) * (measure.to - measure.from) / 1e3;
    if (measure.kind == Kind::Transposition)
        return std::ceil((measure.to - measure.from) / measure.value);
    return std::string_view(traitsOf(measure.kind).pricedBy) == "km" ? (measure.to - measure.from) / 1e3 : 1;
}

} // namespace earthreturn
