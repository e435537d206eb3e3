#include "core/input/telecom_lines.h"
#include "core/protection/service.h"
#include "core/transmission/transmission.h"
#include "processing/telecom_line/line_tables.h"

namespace earthreturn {
namespace {

struct Design {
    TelecomCircuit circuit;
    std::vector<Transmission> results{};
    std::optional<double> loop{};
    bool keepsLoop = true;
    bool cutsOffItsTop = false;
    std::string lightest{};
    std::optional<std::vector<double>> repeaters{};
    std::vector<std::string> notes{};
};

struct TransmissionRow {
    const TelecomCircuit* circuit;
    const Design* design;
    const Transmission* result = nullptr;
    const Junction* junction = nullptr;
    double chainage = 0;
};

void calculate(Design& design, const std::vector<double>& frequencies, const Climate& climate, const Study& study,
               const Measures& measures) {
    const Catalogue& catalogue = study.catalogue;
    TelecomCircuit& circuit = design.circuit;
    const bool loaded = !circuit.lengths.empty() && !circuit.loading().empty();
    if (loaded) {
        if (const std::string obstacle = obstacleToLoading(circuit); !obstacle.empty())
            throw InputError(message("%1: %2", circuit.giverOf("loading").place("loading"), obstacle));
        const LoadingPlan plan = planLoading(circuit, {circuit.loading()}, catalogue, climate);
        circuit = plan.loaded;
        design.notes.push_back(message("Loaded with %1; the cut-off is %2 Hz.", plan.system.name, plan.cutOff));
        design.cutsOffItsTop = plan.cutsOffItsTop();
        if (design.cutsOffItsTop)
            design.notes.push_back(
                message("The line's top_hz lies above the cut-off. Choose lighter loading, or none."));
    }
    circuit = protectedCircuit(circuit, measures, study);
    if (!measures.empty())
        design.notes.push_back(message("The protective measures are included."));
    if (circuit.lengths.empty()) {
        design.notes.push_back(isMetalwork(impliedKind(circuit.fields.front(), study).value_or(TelecomKind::OpenWire))
                                   ? message("A pipeline or a fence carries no signal.")
                                   : message("A metal-free cable has no line constants."));
        return;
    }
    for (const double frequency : frequencies)
        design.results.push_back(transmit(circuit, frequency, climate));
    design.loop = loopResistance(circuit, climate);
    design.keepsLoop = keepsLoopLimit(circuit, climate);
    design.lightest = lightestConductor(circuit, frequencies, climate, catalogue);
    design.repeaters = repeaterSites(circuit, frequencies, climate);
    if (!design.keepsLoop)
        design.notes.push_back(message("The loop resistance is over its limit of %1 Ω.", *circuit.loopLimit));
    if (!design.repeaters)
        design.notes.push_back(message("No number of repeaters meets the budget at all these frequencies."));
}

ResultTable mainTable(const std::vector<TransmissionRow>& rows) {
    const auto perKilometre = [](auto get) {
        return ifCalculated([get](const TransmissionRow&, const Transmission& own) {
            return 1e3 * get(own.constants, 2 * pi * std::max(own.frequency, 1e-6));
        });
    };
    using Constants = const LineConstants&;
    using Result = const Transmission&;
    return circuitTable<TransmissionRow>("transmission")
        .shape(Shape::Line, [](const TransmissionRow& row) { return geometryOf(row.circuit->route.points()); })
        .field("freq_hz", ifCalculated([](const TransmissionRow&, Result own) { return own.frequency; }))
        .field("length_km", [](const TransmissionRow& row) { return row.circuit->route.length() / 1e3; })
        .field("conductor",
               ifCalculated([](const TransmissionRow& row, Result) { return row.circuit->mainPair().name(); }))
        .field("r_ohm_km", perKilometre([](Constants own, double) { return own.series.real(); }))
        .field("l_mh_km", perKilometre([](Constants own, double omega) { return 1e3 * own.series.imag() / omega; }))
        .field("c_nf_km", perKilometre([](Constants own, double omega) { return 1e9 * own.shunt.imag() / omega; }))
        .field("g_us_km", perKilometre([](Constants own, double) { return 1e6 * own.shunt.real(); }))
        .field("mnp_km", perKilometre([](Constants own, double) { return 1e3 * own.propagation().real(); }))
        .field("mrad_km", perKilometre([](Constants own, double) { return 1e3 * own.propagation().imag(); }))
        .field("z_ohm",
               ifCalculated([](const TransmissionRow&, Result own) { return std::abs(own.constants.impedance()); }))
        .field("z_deg",
               ifCalculated([](const TransmissionRow&, Result own) { return degreesOf(own.constants.impedance()); }))
        .field("loss_np", ifCalculated([](const TransmissionRow&, Result own) { return own.loss; }))
        .field("loss_db", ifCalculated([](const TransmissionRow&, Result own) { return decibelsPerNeper * own.loss; }))
        .field("zin_ohm", ifCalculated([](const TransmissionRow&, Result own) { return std::abs(own.inputImpedance); }))
        .field("zin_deg",
               ifCalculated([](const TransmissionRow&, Result own) { return degreesOf(own.inputImpedance); }))
        .field("loop_ohm", [](const TransmissionRow& row) { return row.design->loop; })
        .field("budget_np", ifCalculated([](const TransmissionRow& row, Result) { return row.circuit->budget; }))
        .field("verdict",
               [](const TransmissionRow& row) {
                   return !row.result ? "not_assessed"
                          : row.result->loss <= row.circuit->budget && row.design->keepsLoop &&
                                  !row.design->cutsOffItsTop
                              ? "pass"
                              : "fail";
               })
        .field("lightest", [](const TransmissionRow& row) { return row.design->lightest; })
        .field("repeaters",
               [](const TransmissionRow& row) {
                   return row.design->repeaters ? std::optional(row.design->repeaters->size()) : std::nullopt;
               })
        .field("telecom_id", [](const TransmissionRow& row) { return row.circuit->featureIds.front(); })
        .field("assumed", [](const TransmissionRow& row) { return row.circuit->assumptions(); })
        .field("note",
               [](const TransmissionRow& row) {
                   return trimmed(joined(row.design->notes, "\n") + "\n" + joined(row.circuit->notes, "\n"));
               })
        .filledWith(rows);
}

TableOf<TransmissionRow> placeTable(const char* name) {
    return circuitTable<TransmissionRow>(name)
        .shape(Shape::Point, [](const TransmissionRow& row) { return geometryOf(row.circuit->route.at(row.chainage)); })
        .field("km", [](const TransmissionRow& row) { return row.chainage / 1e3; });
}

} // namespace

StudyTables transmissionTables(const Circuits& circuits, const std::vector<double>& frequencies, const Climate& climate,
                               const Study& study, const Progress& progress, const std::vector<Measures>& measures) {
    std::vector<Design> designs;
    for (const TelecomCircuit& circuit : circuits)
        designs.push_back({circuit});
    parallelFor(designs.size(), progress, [&](std::size_t k) {
        calculate(designs[k], frequencies, climate, study, measures.empty() ? Measures() : measures[k]);
    });
    std::vector<TransmissionRow> lines;
    std::vector<TransmissionRow> junctions;
    std::vector<TransmissionRow> repeaters;
    for (const Design& design : designs) {
        if (design.results.empty())
            lines.push_back({&design.circuit, &design});
        for (const Transmission& result : design.results) {
            lines.push_back({&design.circuit, &design, &result});
            for (const Junction& junction : result.junctions)
                junctions.push_back({&design.circuit, &design, &result, &junction, junction.chainage});
        }
        for (const double site : design.repeaters.value_or(std::vector<double>()))
            repeaters.push_back({&design.circuit, &design, nullptr, nullptr, site});
    }
    return tablesOf(
        {mainTable(lines), placeTable("repeaters").filledWith(repeaters),
         placeTable("junctions")
             .field("freq_hz", [](const TransmissionRow& row) { return row.result->frequency; })
             .field("beyond", [](const TransmissionRow& row) { return row.junction->beyond; })
             .field("reflection", [](const TransmissionRow& row) { return row.junction->reflection; })
             .field("return_db", [](const TransmissionRow& row) { return -20 * std::log10(row.junction->reflection); })
             .filledWith(junctions)});
}

} // namespace earthreturn
