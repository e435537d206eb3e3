#include "processing/telecom_line/line_tables.h"

namespace earthreturn {

Climate readClimate(const Inputs& inputs) {
    const Weather weather = inputs.has("WEATHER") ? inputs.choice<Weather>("WEATHER", weatherNames) : Weather::Damp;
    const double usual = weather == Weather::Rime ? -10 : weather == Weather::Ice ? -2 : 20;
    return {weather, inputs.number("TEMPERATURE", {"°C", -60, weather >= Weather::Rime ? 0.0 : 80.0}).value_or(usual)};
}

Circuits readCircuits(const Inputs& inputs, const PlacedStudy& placed) {
    CircuitDefaults defaults{.spacing = inputs.number("SPACING", {"m", 0.02, 10}),
                             .budget = inputs.number("BUDGET", {"Np", 0.01, 100}),
                             .loopLimit = inputs.number("MAX_LOOP", {"Ω", 1, 1e6}),
                             .termination = inputs.number("TERMINATION", {"Ω", 1, 1e5})};
    if (inputs.has("CONDUCTOR"))
        defaults.conductor = inputs.text("CONDUCTOR");
    if (inputs.has("SERVICE"))
        defaults.service = inputs.choice<Service>("SERVICE", serviceNames);
    Study scratch = placed.study; // its omissions are already listed
    Circuits circuits = readCircuits(placed.telecomFeatures, defaults, scratch);
    if (const LayerSnapshot* layer = inputs.layer("EQUIPMENT")) {
        const std::vector<Feature> equipment = inPlane(layer->shapes(), *placed.plane);
        for (const Feature& item : equipment) // a misspelt measure must not pass for one that has no loss
            static_cast<void>(item.attributes.choice<MeasureKind>("measure", measureNames));
        insertEquipment(equipment, placed.study, readClimate(inputs), circuits);
    }
    return circuits;
}

void checkLineNames(const std::vector<Record>& rows, const Circuits& circuits) {
    std::vector<std::string> names;
    for (const TelecomCircuit& circuit : circuits)
        names.push_back(circuit.name);
    for (const Record& row : rows)
        if (row.has("line") && std::count(names.begin(), names.end(), row.text("line")) == 0)
            throw InputError(message("%1: no line is named “%2”. Near matches: %3.", row.place("line"),
                                     row.text("line"), nearMatches(row.text("line"), names)));
}

} // namespace earthreturn
