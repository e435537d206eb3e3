#include "core/transmission/transmission.h"
#include "processing/telecom_line/line_tables.h"

namespace earthreturn {
namespace {

constexpr double shortestWorthLoading = 3000; // m

struct LoadingRow {
    const TelecomCircuit* circuit;
    const LoadingPlan* result;
    double frequency = 0;
    std::size_t coil = 0;
};
using Loaded = const LoadingPlan&;

std::string loadingNoteOf(const LoadingRow& row, const Climate& climate) {
    if (!row.result)
        return obstacleToLoading(*row.circuit);
    std::vector<std::string> notes = row.circuit->notes;
    if (!row.result->fits())
        notes.push_back(message("The sites leave a length over the system's spacing. Add a site there."));
    if (row.result->cutsOffItsTop())
        notes.push_back(message("The line's top_hz lies above the cut-off. Choose lighter loading, or none."));
    if (!keepsLoopLimit(row.result->loaded, climate))
        notes.push_back(message("The loop resistance is over its limit of %1 Ω.", *row.circuit->loopLimit));
    if (row.circuit->giverOf("loading").has("loading") && row.circuit->loading().empty())
        notes.push_back(message("The line has no loading now. The verdict holds once these coils are fitted."));
    if (row.circuit->route.length() < shortestWorthLoading)
        notes.push_back(message("Loading seldom pays under %1 km.", shortestWorthLoading / 1e3));
    return joined(notes, "\n");
}

ResultTable mainTable(const std::vector<LoadingRow>& rows, const Climate& climate) {
    const auto section = [&](const LoadingRow& row) {
        return loadingSection(row.result->system, row.circuit->mainPair(), row.frequency, climate);
    };
    const auto bare = [&](const LoadingRow& row) { return row.circuit->mainPair().at(row.frequency, climate); };
    const auto loss = [&](const LoadingRow& row) { return transmit(row.result->loaded, row.frequency, climate).loss; };
    return circuitTable<LoadingRow>("loading")
        .field("freq_hz", ifCalculated([](const LoadingRow& row, Loaded) { return row.frequency; }))
        .field("system", ifCalculated([](const LoadingRow&, Loaded plan) { return plan.system.name; }))
        .field("coils", ifCalculated([](const LoadingRow&, Loaded plan) { return plan.coils.size() - 1; }))
        .field("cutoff_hz", ifCalculated([](const LoadingRow&, Loaded plan) { return plan.cutOff; }))
        .field("mnp_km", ifCalculated([&](const LoadingRow& row, Loaded plan) {
                   return 1e6 * section(row).chainLoss() / plan.system.spacing;
               }))
        .field("z_ohm",
               ifCalculated([&](const LoadingRow& row, Loaded) { return std::abs(section(row).chainImpedance()); }))
        .field("loss_np", ifCalculated([&](const LoadingRow& row, Loaded) { return loss(row); }))
        .field("bare_mnp",
               ifCalculated([&](const LoadingRow& row, Loaded) { return 1e6 * bare(row).propagation().real(); }))
        .field("bare_ohm", ifCalculated([&](const LoadingRow& row, Loaded) { return std::abs(bare(row).impedance()); }))
        .field("bare_np", ifCalculated([&](const LoadingRow& row, Loaded) {
                   return transmit(*row.circuit, row.frequency, climate).loss;
               }))
        .field("budget_np", ifCalculated([](const LoadingRow& row, Loaded) { return row.circuit->budget; }))
        .field("verdict",
               [&](const LoadingRow& row) {
                   return !row.result ? "not_assessed"
                          : row.result->fits() && !row.result->cutsOffItsTop() && loss(row) <= row.circuit->budget &&
                                  keepsLoopLimit(row.result->loaded, climate)
                              ? "pass"
                              : "fail";
               })
        .field("coil_mh", ifCalculated([](const LoadingRow&, Loaded plan) { return 1e3 * plan.system.inductance; }))
        .field("coil_ohm", ifCalculated([](const LoadingRow&, Loaded plan) { return plan.system.resistance; }))
        .field("min_mh", ifCalculated([](const LoadingRow&, Loaded plan) {
                   return plan.leastInductance ? std::optional(1e3 * *plan.leastInductance) : std::nullopt;
               }))
        .field("max_mh", ifCalculated([](const LoadingRow&, Loaded plan) { return 1e3 * plan.mostInductance; }))
        .field("max_ohm", ifCalculated([](const LoadingRow&, Loaded plan) { return plan.mostResistance; }))
        .field("telecom_id", [](const LoadingRow& row) { return row.circuit->featureIds.front(); })
        .field("assumed", [](const LoadingRow& row) { return row.circuit->assumptions(); })
        .field("note", [&](const LoadingRow& row) { return loadingNoteOf(row, climate); })
        .filledWith(rows);
}

ResultTable coilsTable(const std::vector<LoadingRow>& rows) {
    const auto coil = [](const LoadingRow& row) -> const Coil& { return row.result->coils[row.coil]; };
    const auto end = [](const LoadingRow& row) {
        return row.coil + 2 == row.result->coils.size() ? &row.result->coils.back() : nullptr;
    };
    return circuitTable<LoadingRow>("coils")
        .shape(Shape::Point,
               [&](const LoadingRow& row) { return geometryOf(row.circuit->route.at(coil(row).chainage)); })
        .field("number", [](const LoadingRow& row) { return row.coil + 1; })
        .field("km", [&](const LoadingRow& row) { return coil(row).chainage / 1e3; })
        .field("coil_mh", [](const LoadingRow& row) { return 1e3 * row.result->system.inductance; })
        .field("spacing_m", [&](const LoadingRow& row) { return coil(row).length; })
        .field("dev_pct", [&](const LoadingRow& row) { return 100 * coil(row).deviation; })
        .field("build_nf", [&](const LoadingRow& row) { return 1e9 * coil(row).buildOut; })
        .field("end_m",
               [&](const LoadingRow& row) { return end(row) ? std::optional(end(row)->length) : std::nullopt; })
        .field("end_nf",
               [&](const LoadingRow& row) { return end(row) ? std::optional(1e9 * end(row)->buildOut) : std::nullopt; })
        .field("verdict",
               [&](const LoadingRow& row) { return coil(row).fits && (!end(row) || end(row)->fits) ? "pass" : "fail"; })
        .filledWith(rows);
}

} // namespace

StudyTables loadingTables(const Circuits& circuits, const LoadingRequest& request,
                          const std::vector<double>& frequencies, const Climate& climate, const Study& study,
                          const Progress& progress) {
    std::vector<std::optional<LoadingPlan>> plans(circuits.size());
    parallelFor(plans.size(), progress, [&](std::size_t k) {
        LoadingRequest own = request;
        own.topFrequency = std::max(own.topFrequency, *std::max_element(frequencies.begin(), frequencies.end()));
        if (const std::string named = circuits[k].loading(); !named.empty())
            own.system = named;
        if (obstacleToLoading(circuits[k]).empty())
            plans[k] = planLoading(circuits[k], own, study.catalogue, climate);
    });
    std::vector<LoadingRow> lines;
    std::vector<LoadingRow> coils;
    for (std::size_t k = 0; k < plans.size(); ++k) {
        for (const double frequency : plans[k] ? frequencies : std::vector{0.0})
            lines.push_back({&circuits[k], plans[k] ? &*plans[k] : nullptr, frequency});
        for (std::size_t coil = 0; plans[k] && coil + 1 < plans[k]->coils.size(); ++coil)
            coils.push_back({&circuits[k], &*plans[k], 0, coil});
    }
    return tablesOf({mainTable(lines, climate), coilsTable(coils)});
}

ResultTable balancingTable(const std::vector<QuadSection>& sections) {
    using Entry = std::pair<std::string, Balancing>;
    std::vector<Entry> entries;
    entries.reserve(sections.size());
    for (const QuadSection& section : sections)
        entries.emplace_back(section.name, balance(section));
    TableOf<Entry> table("balancing");
    table.field("section", &Entry::first).field("splices", [](const Entry& entry) {
        std::vector<std::string> splices;
        for (const std::array<int, 4>& wires : entry.second.splices)
            splices.push_back(message("%1%2%3%4", wires[0], wires[1], wires[2], wires[3]));
        return joined(splices, " | ");
    });
    for (std::size_t k = 0; k < 3; ++k) {
        table.field(message("k%1_before", k + 1).c_str(), [k](const Entry& entry) { return entry.second.straight[k]; });
        table.field(message("k%1_after", k + 1).c_str(), [k](const Entry& entry) { return entry.second.residual[k]; });
    }
    for (std::size_t k = 0; k < 4; ++k)
        table.field(std::array{"c13_pf", "c14_pf", "c23_pf", "c24_pf"}[k],
                    [k](const Entry& entry) { return entry.second.capacitors[k]; });
    return table.filledWith(entries);
}

} // namespace earthreturn
