#include "core/transmission/circuit.h"

#include "core/input/field_ranges.h"
#include "core/input/telecom_lines.h"
#include "core/model/typical.h"

namespace earthreturn {
namespace {

constexpr double equipmentReach = 200; // m from its line

WirePairKind pairOf(const Record& record, const CircuitDefaults& defaults, const Study& study,
                    std::set<std::string>& assumed) {
    const TelecomKind kind = impliedKind(record, study).value_or(TelecomKind::OpenWire);
    const std::string name =
        record.has("conductor")
            ? record.text("conductor")
            : defaults.conductor.value_or(kind == TelecomKind::OpenWire ? typical::openWire : typical::cable);
    const std::optional<double> spacing = firstOf(record.number("spacing_m", wireSpacingRange), defaults.spacing);
    WirePairKind pair = WirePairKind::named(study.catalogue, name, spacing.value_or(typical::wireSpacing),
                                            record.has("conductor") ? record.place("conductor") : "CONDUCTOR");
    if (record.has("kind") && pair.cable.has_value() == (kind == TelecomKind::OpenWire))
        throw InputError(message("%1: “%2” does not fit the kind “%3”. Correct one of them.", record.place("conductor"),
                                 name, nameOf(telecomKindNames, kind)));
    if (!record.has("conductor") && !defaults.conductor)
        assumed.insert("conductor=" + name);
    if (!spacing && !pair.cable)
        assumed.insert(message("spacing_m=%1", typical::wireSpacing));
    return pair;
}

std::vector<TelecomCircuit::Length> lengthsOf(const JoinedFeatures& joined, const CircuitDefaults& defaults,
                                              const Study& study, std::set<std::string>& assumed) {
    std::vector<TelecomCircuit::Length> lengths;
    for (const JoinedFeatures::Part& part : joined.parts) {
        const WirePairKind pair = pairOf(part.features.front()->attributes, defaults, study, assumed);
        if (lengths.empty() || lengths.back().pair.name() != pair.name() || lengths.back().pair.spacing != pair.spacing)
            lengths.push_back({part.from, 0, pair});
        lengths.back().to = part.to;
    }
    return lengths;
}

bool differIn(const TelecomCircuit& circuit, std::string_view key) {
    return std::any_of(circuit.fields.begin(), circuit.fields.end(), [&](const Record& own) {
        return keyword(own.text(key)) != keyword(circuit.fields.front().text(key));
    });
}

/// The strictest of any feature. For one that is silent, the default counts.
void readServiceLimits(const CircuitDefaults& defaults, Attributes& given, TelecomCircuit& circuit) {
    const auto budgetOf = [](std::optional<Service> service) {
        return service ? std::optional(serviceBudgets[static_cast<std::size_t>(*service)]) : std::nullopt;
    };
    const auto tighten = [](std::optional<double>& limit, std::optional<double> other) {
        limit = other && *other < limit.value_or(infinity) ? other : limit;
    };
    std::optional<double> budget;
    bool isWidened = false;
    for (const Record& fields : circuit.fields) {
        const std::optional<double> stated = fields.number("budget_np", {"Np", 0.01, 100});
        const std::optional<double> ofService = budgetOf(fields.choice<Service>("budget_for", serviceNames));
        isWidened = isWidened || (ofService && stated > ofService);
        tighten(budget, firstOf(firstOf(stated, ofService), firstOf(defaults.budget, budgetOf(defaults.service))));
        tighten(circuit.loopLimit, firstOf(fields.number("max_loop", {"Ω", 1, 1e6}), defaults.loopLimit));
    }
    circuit.budget = given.orTypical(budget, "budget_np", serviceBudgets.front(), OnAll);
    if (isWidened)
        circuit.note(
            message("“%1” has a budget_np that is wider than its budget_for, and goes before it.", circuit.name));
    if (differIn(circuit, "budget_np") || differIn(circuit, "budget_for"))
        circuit.note(
            message("The features of “%1” differ in %2; %3 is used.", circuit.name, "budget_np", circuit.budget));
    if (circuit.loopLimit && differIn(circuit, "max_loop"))
        circuit.note(
            message("The features of “%1” differ in %2; %3 is used.", circuit.name, "max_loop", *circuit.loopLimit));
}

void readTerminations(const CircuitDefaults& defaults, Attributes& given, TelecomCircuit& circuit) {
    for (const Record& fields : circuit.fields)
        if (const std::optional<double> own = fields.number("term_ohm", {"Ω", 1, 1e5}))
            circuit.terminations.insert(*own);
    if (circuit.terminations.empty())
        circuit.terminations = {given.orTypical(defaults.termination, "term_ohm", typical::termination, OnAll)};
    if (circuit.terminations.size() > 1)
        circuit.note(
            message("The features of “%1” differ in term_ohm; the one that attenuates most is used.", circuit.name));
}

TelecomCircuit& circuitFor(const Feature& item, std::vector<TelecomCircuit>& circuits) {
    const Record& record = item.attributes;
    TelecomCircuit* found = nullptr;
    double nearest = equipmentReach;
    for (TelecomCircuit& circuit : circuits) {
        const double distance = item.parts.empty() ? 0 : circuit.route.nearest(item.parts.front().front()).distance();
        if ((record.has("line") || item.parts.empty()) && circuit.name != record.requiredText("line"))
            continue;
        if (found && std::abs(distance - nearest) < 1)
            throw InputError(message("%1 fits several lines. Name one in the field “line”, and put the point on it.",
                                     record.place()));
        if (distance < nearest) {
            nearest = distance;
            found = &circuit;
        }
    }
    if (!found)
        throw InputError(message("%1 lies on no line of that name. Move it onto its line, or correct the field “line”.",
                                 record.place()));
    return *found;
}

} // namespace

const Record& TelecomCircuit::giverOf(std::string_view key) const {
    const auto found = std::find_if(fields.begin(), fields.end(), [&](const Record& own) { return own.has(key); });
    return found == fields.end() ? fields.front() : *found;
}

std::optional<double> TelecomCircuit::largest(std::string_view key, const Range& range) const {
    std::optional<double> highest;
    for (const Record& own : fields)
        highest = std::max(highest, own.number(key, range));
    return highest;
}

std::optional<double> TelecomCircuit::topFrequency() const {
    return largest("top_hz", {"Hz", 800, transmissionRange.highest});
}

std::string TelecomCircuit::loading() const {
    const std::string system = giverOf("loading").text("loading");
    return keyword(system) == "none" ? std::string() : system;
}

const WirePairKind& TelecomCircuit::mainPair() const {
    std::map<std::string, double> totals;
    for (const Length& own : lengths)
        totals[own.pair.name()] += own.to - own.from;
    return std::max_element(
               lengths.begin(), lengths.end(),
               [&](const Length& a, const Length& b) { return totals[a.pair.name()] < totals[b.pair.name()]; })
        ->pair;
}

std::string TelecomCircuit::assumptions() const {
    std::vector<std::string> texts;
    texts.reserve(assumed.size());
    for (const Assumption& assumption : assumed)
        texts.push_back(assumption.text);
    return joined(texts, "; ");
}

TelecomCircuit readCircuit(const JoinedFeatures& joined, const CircuitDefaults& defaults, const Study& study) {
    TelecomCircuit circuit(joined.route);
    Attributes given(joined.features, circuit);
    for (const Feature* feature : joined.features)
        circuit.fields.push_back(feature->attributes);
    if (familyOf(impliedKind(circuit.fields.front(), study).value_or(TelecomKind::OpenWire)) != TelecomKind::OpenWire)
        return circuit;
    std::set<std::string> assumed;
    circuit.lengths = lengthsOf(joined, defaults, study, assumed);
    for (const std::string& text : assumed)
        circuit.assumed.push_back({OnAll, text});
    if (differIn(circuit, "loading"))
        circuit.note(message("The features of “%1” differ in %2; %3 is used.", circuit.name, "loading",
                             circuit.giverOf("loading").text("loading")));
    for (const char* key : {"circuits", "steel", "top_hz"})
        if (differIn(circuit, key))
            circuit.note(message("The features of “%1” differ in %2; the highest is used.", circuit.name, key));
    readServiceLimits(defaults, given, circuit);
    readTerminations(defaults, given, circuit);
    return circuit;
}

std::vector<TelecomCircuit> readCircuits(const std::vector<Feature>& features, const CircuitDefaults& defaults,
                                         Study& study) {
    std::vector<TelecomCircuit> circuits;
    for (const JoinedFeatures& joined : joinTelecomFeatures(features, study))
        circuits.push_back(readCircuit(joined, defaults, study));
    return circuits;
}

void TelecomCircuit::add(Insert insert) {
    const auto later =
        std::find_if(inserts.begin(), inserts.end(), [&](const Insert& own) { return own.chainage > insert.chainage; });
    inserts.insert(later, std::move(insert));
}

std::optional<TelecomCircuit::Insert> insertFor(const std::string& measure, double chainage,
                                                const Catalogue& catalogue) {
    if (measure == "isolating_transformer") {
        Record request;
        for (const auto& [key, text] :
             {std::pair{"kind", "repeating_transformer"}, {"freq1_hz", "300"}, {"freq2_hz", "3400"}})
            request.set(key, text);
        return {{chainage, request.text("kind"), designNetwork(request, catalogue, {})}};
    }
    if (measure != "drainage_coil")
        return std::nullopt;
    Equipment coil; // across the pair; its halves lie in parallel to earth
    coil.add('R', "in", "out", 1e-3);
    coil.add('R', "out", "winding", 4 * typical::drainageCoil);
    coil.add('L', "winding", "0", typical::coilInductance);
    return {{chainage, measure, coil}};
}

void insertEquipment(const std::vector<Feature>& equipment, const Study& study, const Climate& climate,
                     std::vector<TelecomCircuit>& circuits) {
    for (const Feature& item : equipment) {
        const Record& request = item.attributes;
        const std::string measure = keyword(request.text("measure"));
        std::optional<TelecomCircuit::Insert> insert = insertFor(measure, 0, study.catalogue);
        if (!insert && !measure.empty())
            continue;
        TelecomCircuit& circuit = circuitFor(item, circuits);
        if (insert)
            circuit.assume(OnAll,
                           measure + (measure == "drainage_coil" ? "=" + formatNumber(typical::coilInductance) + " H"
                                                                 : "=300-3400 Hz"));
        else
            insert = {0, keyword(request.text("kind")), designNetwork(request, study.catalogue, climate)};
        insert->chainage =
            item.parts.empty()
                ? std::min(circuit.route.length(),
                           1e3 * request.requiredNumber("km", {"km", 0, circuit.route.length() / 1e3 + 0.01}))
                : circuit.route.nearest(item.parts.front().front()).chainage;
        circuit.add(std::move(*insert));
    }
}

} // namespace earthreturn
