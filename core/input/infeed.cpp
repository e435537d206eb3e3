#include "core/input/infeed.h"

#include "core/input/field_ranges.h"
#include "core/input/power_tags.h"
#include "core/model/study.h"
#include "core/model/typical.h"

namespace earthreturn {
namespace {

constexpr double lowestLevel = 100;       // A; one in kA beside others in A would only show as a misfit
constexpr double highestEarthShare = 1.5; // of the three-phase level, with no zero-sequence impedance at all

void readLevels(const Record& record, Infeed& infeed) {
    infeed.threePhase = record.number("ik3_a", faultCurrentRange);
    infeed.earthFault = record.number("ik1_a", faultCurrentRange);
    for (const auto& [key, level] : {std::pair{"ik3_a", infeed.threePhase}, {"ik1_a", infeed.earthFault}})
        if (level && *level < lowestLevel)
            throw InputError(
                message("%1: %2 A is too low for a busbar. Give it in amperes, or write the unit, as in 25 kA.",
                        record.place(key), *level));
    if (infeed.threePhase && infeed.earthFault >= highestEarthShare * *infeed.threePhase)
        throw InputError(
            message("%1: no earth-fault level reaches 1.5 times the three-phase one. Check both, and their units.",
                    record.place("ik1_a")));
    const std::optional<double> share = record.number("rx", resistanceRatioRange);
    infeed.resistanceShare = share.value_or(typical::sourceResistanceShare);
    if (!share)
        infeed.assumed.push_back(message("rx=%1", infeed.resistanceShare));
    if (!infeed.threePhase)
        infeed.assumed.emplace_back("ik3_a=ik1_a");
    if (!infeed.earthFault)
        infeed.assumed.emplace_back("ik1_a=ik3_a");
}

void readImpedances(const Record& record, Infeed& infeed) {
    const auto impedanceOf = [&](const char* resistance, const char* reactance) {
        const double imaginary = record.requiredNumber(reactance, {"Ω", 1e-3, 1e5});
        const std::optional<double> real = record.number(resistance, {"Ω", 0, 1e5});
        const std::optional<double> share = record.number("rx", resistanceRatioRange);
        if (!real && !share)
            infeed.assumed.push_back(message("rx=%1", typical::sourceResistanceShare));
        return Complex(real.value_or(share.value_or(typical::sourceResistanceShare) * imaginary), imaginary);
    };
    infeed.positive = impedanceOf("r1_ohm", "x1_ohm");
    if (record.has("x0_ohm") || record.has("r0_ohm"))
        infeed.zero = impedanceOf("r0_ohm", "x0_ohm");
    else
        infeed.assumed.emplace_back("x0_ohm=star point not earthed");
}

bool hasAny(const Record& record, std::initializer_list<const char*> keys) {
    return std::any_of(keys.begin(), keys.end(), [&](const char* key) { return record.has(key); });
}
bool hasTotals(const Record& record) {
    return hasAny(record, {"ik3_a", "ik1_a"});
}
bool hasImpedances(const Record& record) {
    return hasAny(record, {"r1_ohm", "x1_ohm", "r0_ohm", "x0_ohm"});
}

void readSource(const Record& substation, Infeed& infeed) {
    if (hasTotals(substation) && hasImpedances(substation))
        throw InputError(message("%1 gives both fault levels and the impedances of its infeed. Keep one of them.",
                                 substation.place()));
    (hasTotals(substation) ? readLevels : readImpedances)(substation, infeed);
}

/// True for an earthed three-phase line that is assessed.
bool isEarthed(const PowerLine& line) {
    return line.system == System::Earthed && line.notAssessed.empty();
}

std::vector<Place> earthedPlacesAt(double voltage, std::vector<Place> places, const std::vector<PowerLine>& lines) {
    std::erase_if(places, [&](Place place) {
        return !isEarthed(lines[place.line]) || !lines[place.line].at(place.chainage).faultCurrentAt(voltage);
    });
    return places;
}

/// Those of its own that an earthed line there carries; where it names none, those of the lines.
std::set<double> voltagesAt(const Record& record, const std::vector<Place>& places,
                            const std::vector<PowerLine>& lines) {
    const std::vector<double> own = readVoltages(record, false);
    std::set<double> voltages = own.empty() ? earthedVoltagesAt(places, lines) : std::set(own.begin(), own.end());
    std::erase_if(voltages, [&](double voltage) { return earthedPlacesAt(voltage, places, lines).empty(); });
    return voltages;
}

std::string nameOfSubstation(const Record& substation) {
    return substation.has("name") ? message("Substation “%1”", substation.text("name")) : substation.place();
}

} // namespace

bool givesInfeed(const Record& substation) {
    return hasTotals(substation) || hasImpedances(substation);
}

std::optional<Infeed> readInfeed(const Record& substation, const Substation& site, const std::vector<Place>& places,
                                 const std::vector<PowerLine>& lines, std::vector<std::string>& remarks) {
    Infeed infeed{};
    infeed.name = nameOfSubstation(substation);
    infeed.site = site;
    readSource(substation, infeed);

    const std::set<double> voltages = voltagesAt(substation, places, lines);
    if (voltages.empty()) {
        remarks.push_back(message("%1: its fault levels are not used, since no earthed three-phase line of its voltage "
                                  "ends there. Give the same kv on both.",
                                  infeed.name));
        return std::nullopt;
    }
    infeed.voltage = *voltages.rbegin();
    if (voltages.size() > 1)
        remarks.push_back(message(
            "%1: its fault levels are taken to be those at %2 kV. Give a point with its own kv for each voltage.",
            infeed.name, infeed.voltage / 1e3));
    infeed.places = earthedPlacesAt(infeed.voltage, places, lines);
    return infeed;
}

Complex readFeederImpedance(const Record& substation, PowerLine& railway) {
    Infeed infeed{};
    readSource(substation, infeed);
    for (const std::string& text : infeed.assumed)
        if (text.starts_with("rx="))
            railway.assume(OnFault | OnPotential, text);
    if (!infeed.hasLevels())
        return infeed.positive;
    const double level = std::max(infeed.earthFault.value_or(0), infeed.threePhase.value_or(0));
    return std::polar(voltageFactor * railway.voltage / level, std::atan2(1, infeed.resistanceShare));
}

std::set<double> earthedVoltagesAt(const std::vector<Place>& places, const std::vector<PowerLine>& lines) {
    std::set<double> voltages;
    for (const Place place : places)
        for (const Level& level : lines[place.line].at(place.chainage).levels)
            if (isEarthed(lines[place.line]))
                voltages.insert(level.voltage);
    return voltages;
}

std::optional<Transformer> readTransformer(const Record& substation, const Substation& site,
                                           const std::vector<Place>& places, const std::vector<PowerLine>& lines,
                                           std::vector<std::string>& remarks) {
    if (!hasAny(substation, {"to_kv", "xt_ohm"}))
        return std::nullopt;
    Transformer transformer{nameOfSubstation(substation),
                            site,
                            {0, 1e3 * substation.requiredNumber("to_kv", otherVoltageRange)},
                            substation.requiredNumber("xt_ohm", transformerReactanceRange)};
    std::set<double> own = voltagesAt(substation, places, lines);
    if (own == std::set{transformer.voltages[1]} && !readVoltages(substation, false).empty())
        throw InputError(message("%1: this is the substation's own voltage. Give that of the transformer's other side.",
                                 substation.place("to_kv")));
    own.erase(transformer.voltages[1]);
    transformer.voltages[0] = own.empty() ? 0 : *own.rbegin();
    for (const std::size_t side : {0, 1})
        transformer.places[side] = earthedPlacesAt(transformer.voltages[side], places, lines);
    if (!own.empty() && !transformer.places[1].empty())
        return transformer;
    remarks.push_back(
        message("%1: its transformer is not used, since earthed three-phase lines of both its voltages do not "
                "end there. Check kv and to_kv.",
                transformer.name));
    return std::nullopt;
}

} // namespace earthreturn
