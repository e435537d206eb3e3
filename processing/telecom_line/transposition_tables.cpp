#include "processing/telecom_line/line_tables.h"

namespace earthreturn {
namespace {

struct TranspositionRow {
    const TelecomCircuit* circuit;
    const TranspositionPlan* result;
    unsigned index = 0; ///< Of a circuit, a finding, a pole or a suspect.
};
using Transposed = const TranspositionPlan&;

std::string crossingAt(const TranspositionRow& row) {
    std::vector<std::string> numbers;
    for (std::size_t k = 0; k < row.result->scheme.size(); ++k)
        if (crossesAt(row.result->scheme[k], row.index))
            numbers.push_back(std::to_string(k + 1));
    return joined(numbers, " ");
}

std::string transpositionNoteOf(const TranspositionRow& row) {
    if (!row.result)
        return obstacleToTransposition(*row.circuit);
    Transposed plan = *row.result;
    std::vector<std::string> notes = row.circuit->notes;
    if (plan.margin() < 0)
        notes.push_back(message(
            "The limits are missed by %1 Np. Shorten the elements, lower the top frequency, or plan fewer circuits.",
            -plan.margin()));
    if (!plan.suspects.empty())
        notes.push_back(message(
            "The measurements differ by %1 Np from a sound line, and by %2 Np from one with the likeliest fault.",
            plan.soundMisfit, plan.suspects.front().misfit));
    return joined(notes, "\n");
}

ResultTable mainTable(const std::vector<TranspositionRow>& rows) {
    return circuitTable<TranspositionRow>("transposition")
        .shape(Shape::Line, [](const TranspositionRow& row) { return geometryOf(row.circuit->route.points()); })
        .field("circuits", ifCalculated([](const TranspositionRow&, Transposed plan) { return plan.scheme.size(); }))
        .field("pole_head",
               ifCalculated([](const TranspositionRow&, Transposed plan) { return nameOf(poleHeadNames, plan.head); }))
        .field("sections", ifCalculated([](const TranspositionRow&, Transposed plan) { return plan.line.sections; }))
        .field("elements", ifCalculated([](const TranspositionRow&, Transposed plan) { return plan.line.elements; }))
        .field("element_m", ifCalculated([](const TranspositionRow&, Transposed plan) { return plan.line.element; }))
        .field("untrans_m", ifCalculated([](const TranspositionRow&, Transposed plan) {
                   return plan.line.untransposed(plan.scheme);
               }))
        .field("margin_np", ifCalculated([](const TranspositionRow&, Transposed plan) { return plan.margin(); }))
        .field("verdict",
               [](const TranspositionRow& row) {
                   return !row.result ? "not_assessed" : row.result->margin() >= 0 ? "pass" : "fail";
               })
        .field("telecom_id", [](const TranspositionRow& row) { return row.circuit->featureIds.front(); })
        .field("assumed", ifCalculated([](const TranspositionRow& row, Transposed plan) {
                   return plan.assumed + (row.circuit->assumptions().empty() ? "" : "; " + row.circuit->assumptions());
               }))
        .field("note", transpositionNoteOf)
        .filledWith(rows);
}

ResultTable schemeTable(const std::vector<TranspositionRow>& rows) {
    return TableOf<TranspositionRow>("scheme")
        .field("line", [](const TranspositionRow& row) { return row.circuit->name; })
        .field("circuit", [](const TranspositionRow& row) { return row.index + 1; })
        .field("conductor", [](const TranspositionRow& row) { return row.result->line.pairs[row.index].name(); })
        .field("index", [](const TranspositionRow& row) { return describeIndex(row.result->scheme[row.index]); })
        .field("existing",
               [](const TranspositionRow& row) {
                   return row.result->existing ? describeIndex((*row.result->existing)[row.index]) : "";
               })
        .field("x_m",
               [](const TranspositionRow& row) {
                   return (row.result->line.wires[2 * row.index].x + row.result->line.wires[2 * row.index + 1].x) / 2;
               })
        .field("height_m", [](const TranspositionRow& row) { return row.result->line.wires[2 * row.index].height; })
        .filledWith(rows);
}

ResultTable crosstalkTable(const std::vector<TranspositionRow>& rows) {
    const auto of = [](auto member) {
        return [member](const TranspositionRow& row) { return std::invoke(member, row.result->findings[row.index]); };
    };
    return circuitTable<TranspositionRow>("crosstalk")
        .field("disturbing", of([](const CrosstalkFinding& own) { return own.from + 1; }))
        .field("disturbed", of([](const CrosstalkFinding& own) { return own.to + 1; }))
        .field("freq_hz", of(&CrosstalkFinding::frequency))
        .field("near_np", of(&CrosstalkFinding::nearEnd))
        .field("near_limit", of(&CrosstalkFinding::nearEndLimit))
        .field("far_np", of(&CrosstalkFinding::protection))
        .field("far_limit", of(&CrosstalkFinding::protectionLimit))
        .field("margin_np", of(&CrosstalkFinding::margin))
        .field("verdict", of([](const CrosstalkFinding& own) { return own.margin() >= 0 ? "pass" : "fail"; }))
        .filledWith(rows);
}

template <typename PoleOf>
TableOf<TranspositionRow> poleTable(const char* name, PoleOf poleOf) {
    return circuitTable<TranspositionRow>(name)
        .shape(Shape::Point,
               [=](const TranspositionRow& row) {
                   return geometryOf(row.circuit->route.at(poleOf(row) * row.result->line.element));
               })
        .field("section",
               [=](const TranspositionRow& row) { return (poleOf(row) - 1) / row.result->line.elements + 1; })
        .field("pole", poleOf)
        .field("km", [=](const TranspositionRow& row) { return poleOf(row) * row.result->line.element / 1e3; });
}

} // namespace

StudyTables transpositionTables(const Circuits& circuits, const TranspositionRequest& request, const Climate& climate,
                                const Study& study, const Progress& progress) {
    std::vector<std::optional<TranspositionPlan>> plans(circuits.size());
    parallelFor(plans.size(), progress, [&](std::size_t k) {
        if (obstacleToTransposition(circuits[k]).empty())
            plans[k] = planTransposition(circuits[k], request, study, climate,
                                         plans.size() > 1 ? progress.nested() : progress);
    });
    std::vector<TranspositionRow> lines;
    for (std::size_t k = 0; k < plans.size(); ++k)
        lines.push_back({&circuits[k], plans[k] ? &*plans[k] : nullptr});
    const auto rowsOf = [&](const std::function<std::size_t(Transposed)>& countOf) {
        std::vector<TranspositionRow> rows;
        for (const TranspositionRow& line : lines)
            for (unsigned k = 0; line.result && k < countOf(*line.result); ++k)
                rows.push_back({line.circuit, line.result, k});
        return rows;
    };
    std::vector<TranspositionRow> poles =
        rowsOf([](Transposed plan) { return plan.line.elements * plan.line.sections; });
    std::erase_if(poles, [](const TranspositionRow& row) { return row.index == 0 || crossingAt(row).empty(); });
    const auto suspect = [](const TranspositionRow& row) { return row.result->suspects[row.index]; };
    return tablesOf({mainTable(lines), schemeTable(rowsOf([](Transposed plan) { return plan.scheme.size(); })),
                     crosstalkTable(rowsOf([](Transposed plan) { return plan.findings.size(); })),
                     poleTable("poles", [](const TranspositionRow& row) { return row.index; })
                         .field("crosses", crossingAt)
                         .filledWith(poles),
                     poleTable("suspects", [&](const TranspositionRow& row) { return suspect(row).pole; })
                         .field("rank", [](const TranspositionRow& row) { return row.index + 1; })
                         .field("circuit", [&](const TranspositionRow& row) { return suspect(row).circuit + 1; })
                         .field("kind",
                                [&](const TranspositionRow& row) {
                                    return suspect(row).missed ? "missed_crossing" : "wrong_crossing";
                                })
                         .field("misfit_np", [&](const TranspositionRow& row) { return suspect(row).misfit; })
                         .filledWith(rowsOf([](Transposed plan) { return plan.suspects.size(); }))});
}

} // namespace earthreturn
