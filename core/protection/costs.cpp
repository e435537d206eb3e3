#include "core/protection/costs.h"

#include "core/catalogue/built_in.h"
#include "core/protection/electrodes.h"

namespace earthreturn {
namespace {

using Kind = MeasureKind;

const char* const rodItem = "earth_rod";
const char* const stripItem = "earth_strip";

std::string itemOf(const Record& row) {
    std::string item = keyword(row.requiredText("measure"));
    const std::optional<Kind> kind = named<Kind>(measureNames, item);
    if (!kind && item != rodItem && item != stripItem)
        throw InputError(message("%1: “%2” is not known. Use one of: %3.", row.place("measure"), row.text("measure"),
                                 listOf(measureNames) + ", earth_rod, earth_strip"));
    const std::string unit = kind ? traitsOf(*kind).pricedBy : item == rodItem ? "each" : "m";
    if (row.has("per") && keyword(row.text("per")) != keyword(unit))
        throw InputError(message("%1: this measure is priced by “%2”. Convert the cost.", row.place("per"), unit));
    return item;
}

std::string headlineOf(const Measure& measure, const Study& study) {
    switch (measure.kind) {
    case Kind::EarthWire:
        return message(
            "Earth wire %1, bonded at every tower. A fault uses at most %2% of its short-time rating.", measure.type,
            std::ceil(100 * heatingOf(study.catalogue.conductors.at(measure.type, "type"), study.power[measure.line])));
    case Kind::ReturnConductor:
        return message("Return conductor, bonded to the rails.");
    case Kind::Boosters:
        return message("Booster transformers every %1 km, with a return conductor.", measure.value);
    case Kind::FasterClearing:
        return message("Clear every earth fault within %1 s.", measure.value);
    case Kind::Arrester:
        return message("Arresters on every wire, earth %1 Ω or less.", measure.value);
    case Kind::IsolatingTransformer:
        return message("Isolating transformers in every circuit. They pass no direct current.");
    case Kind::ScreenWire:
        return message("Screen wire %1 beside the line, earthed at both ends with %2 Ω or less.", measure.type,
                       measure.value);
    case Kind::ScreenedCable:
        return message("Replace the line with the cable %1.", measure.type);
    case Kind::SheathEarth:
        return message("Earth the sheath with %1 Ω or less.", measure.value);
    case Kind::InsulatingDuct:
        return message("Lay the cable in an insulating duct, with no earth along it.");
    case Kind::DrainageCoil:
        return message("Drainage coil from the wires to earth.");
    case Kind::MetallicPair:
        return message("Add a second wire, to make the circuit a balanced pair.");
    case Kind::Balance:
        return message("Improve the balance to earth to %1 dB.", measure.value);
    case Kind::Transposition:
        return message("Transpose the pairs at least every %1 m.", measure.value);
    case Kind::MetalFreeCable:
        break;
    }
    return message("Replace the line with a metal-free cable.");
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

double Costs::of(const Measure& measure, const Study& study) const {
    double cost = priceOf(nameOf(measureNames, measure.kind), measure.type).cost * quantityOf(measure, study);
    for (const double chainage : earthsOf(measure)) {
        const ElectrodeDesign design = designElectrode(study, lineOf(measure, study), chainage, measure.value);
        cost += std::min(design.rods ? *design.rods * priceOf(rodItem, "").cost : infinity,
                         design.strip ? *design.strip * priceOf(stripItem, "").cost : infinity);
    }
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

bool Costs::usesPlaceholders(const Measures& measures) const {
    return std::any_of(measures.begin(), measures.end(), [&](const Measure& measure) {
        return priceOf(nameOf(measureNames, measure.kind), measure.type).placeholder ||
               (!earthsOf(measure).empty() && (priceOf(rodItem, "").placeholder || priceOf(stripItem, "").placeholder));
    });
}

double quantityOf(const Measure& measure, const Study& study) {
    if (measure.kind == Kind::Balance)
        return std::max(0.0, measure.value - study.telecom[measure.line].balance);
    if (measure.kind == Kind::Transposition)
        return std::ceil((measure.to - measure.from) / measure.value);
    return std::string_view(traitsOf(measure.kind).pricedBy) == "km" ? (measure.to - measure.from) / 1e3 : 1;
}

std::vector<double> earthsOf(const Measure& measure) {
    if (traitsOf(measure.kind).value.unit != "Ω")
        return {};
    return measure.kind == Kind::ScreenWire ? std::vector{measure.from, measure.to} : std::vector{measure.from};
}

std::string detailOf(const Measure& measure, const Study& study) {
    std::string detail = headlineOf(measure, study);
    for (const double chainage : earthsOf(measure))
        detail += "\n" + describe(designElectrode(study, lineOf(measure, study), chainage, measure.value));
    return detail;
}

} // namespace earthreturn
