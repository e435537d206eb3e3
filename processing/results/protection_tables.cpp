#include "processing/results/protection_tables.h"

#include "core/protection/electrodes.h"

#include <numeric>

namespace earthreturn {
namespace {

std::vector<std::size_t> positionsIn(const Measures& measures) {
    std::vector<std::size_t> positions(measures.size());
    std::iota(positions.begin(), positions.end(), 0);
    return positions;
}

TableOf<std::size_t> measureTable(const char* name, const Study& study, const Measures& measures) {
    return TableOf<std::size_t>(name)
        .field("number", [](std::size_t k) { return k + 1; })
        .field("measure", [&](std::size_t k) { return nameOf(measureNames, measures[k].kind); })
        .field("line", [&](std::size_t k) { return lineOf(measures[k], study).name; })
        .field("from_km", [&](std::size_t k) { return measures[k].from / 1e3; })
        .field("to_km", [&](std::size_t k) { return measures[k].to / 1e3; });
}

std::string namesOf(const Study& study, const std::vector<std::size_t>& lines) {
    std::vector<std::string> names;
    names.reserve(lines.size());
    for (const std::size_t line : lines)
        names.push_back(study.telecom[line].name);
    return joined(names, ", ");
}

} // namespace

std::string summaryOf(const Measures& measures) {
    std::map<MeasureKind, int> counts;
    for (const Measure& measure : measures)
        ++counts[measure.kind];
    std::vector<std::string> parts;
    parts.reserve(counts.size());
    for (const auto& [kind, count] : counts)
        parts.push_back(message("%1 × %2", count, nameOf(measureNames, kind)));
    return joined(parts, "\n");
}

ResultTable measuresTable(const Study& study, const Measures& measures, const Costs& costs) {
    return measureTable("measures", study, measures)
        .shape(Shape::Point,
               [&](std::size_t k) {
                   const Measure& measure = measures[k];
                   const double share =
                       0.3 + 0.04 * static_cast<double>(measure.kind); // so that the markers do not hide each other
                   return geometryOf(lineOf(measure, study)
                                         .route.at(traitsOf(measure.kind).extent == Extent::WholeLine
                                                       ? share * measure.to
                                                       : measure.from));
               })
        .field("type", [&](std::size_t k) { return measures[k].type; })
        .field("value",
               [&](std::size_t k) {
                   return traitsOf(measures[k].kind).value.unit.empty() ? std::nullopt
                                                                        : std::optional(measures[k].value);
               })
        .field("unit", [&](std::size_t k) { return traitsOf(measures[k].kind).value.unit; })
        .field("detail", [&](std::size_t k) { return detailOf(measures[k], study); })
        .field("quantity", [&](std::size_t k) { return quantityOf(measures[k], study); })
        .field("per", [&](std::size_t k) { return traitsOf(measures[k].kind).pricedBy; })
        .field("cost", [&](std::size_t k) { return costs.of(measures[k], study); })
        .field("line_id", [&](std::size_t k) { return lineOf(measures[k], study).featureIds.front(); })
        .filledWith(positionsIn(measures));
}

ResultTable measureExtentsTable(const Study& study, const Measures& measures) {
    std::vector<std::size_t> positions = positionsIn(measures);
    std::erase_if(positions,
                  [&](std::size_t k) { return std::string_view(traitsOf(measures[k].kind).pricedBy) != "km"; });
    return measureTable("measure_extents", study, measures)
        .shape(Shape::Line,
               [&](std::size_t k) {
                   return geometryOf(lineOf(measures[k], study).route.slice(measures[k].from, measures[k].to));
               })
        .filledWith(positions);
}

ResultTable optionsTable(const Study& study, const Protection& protection) {
    struct Row {
        const Group* group;
        const Plan* plan;
    };
    std::vector<Row> rows;
    for (const Group& group : protection.groups)
        for (const Plan& plan : group.plans)
            rows.push_back({&group, &plan});
    return TableOf<Row>("options")
        .field("telecom", [&](const Row& row) { return namesOf(study, row.group->telecom); })
        .field("rank", [](const Row& row) { return row.plan - row.group->plans.data() + 1; })
        .field("detail", [](const Row& row) { return summaryOf(row.plan->measures); })
        .field("cost", [](const Row& row) { return row.plan->cost; })
        .field("verdict", [](const Row& row) { return row.plan->uncleared.empty() ? "pass" : "fail"; })
        .filledWith(rows);
}

ResultTable entriesTable(const Study& protectedStudy, const Protection& protection) {
    std::vector<EntryStage> stages;
    for (const Group& group : protection.groups)
        for (const std::size_t line : group.telecom)
            for (const EntryStage& stage : gradedEntries(protectedStudy, line))
                stages.push_back(stage);
    return TableOf<EntryStage>("entries")
        .shape(Shape::Point,
               [&](const EntryStage& stage) {
                   return geometryOf(protectedStudy.telecom[stage.telecom].route.at(stage.chainage));
               })
        .field("telecom", [&](const EntryStage& stage) { return protectedStudy.telecom[stage.telecom].name; })
        .field("km", [](const EntryStage& stage) { return stage.chainage / 1e3; })
        .field("stage", &EntryStage::stage)
        .field("detail", &EntryStage::detail)
        .filledWith(stages);
}

std::vector<std::string> caveatsOf(const Study& study, const Protection& protection, const Costs& costs,
                                   const Measures& usersOwn) {
    std::vector<std::string> caveats;
    for (const Group& group : protection.groups) {
        if (const Plan& plan = group.plans.front(); !plan.uncleared.empty())
            caveats.push_back(
                message("No combination that was tried clears “%1”. The findings with protection show what remains.",
                        namesOf(study, plan.uncleared)));
        if (!group.plans.front().exhaustive)
            caveats.push_back(
                message("The search for “%1” was cut short, so a cheaper plan may exist. Raise EFFORT to search on.",
                        namesOf(study, group.telecom)));
    }
    if (!protection.leftOut.empty())
        caveats.push_back(message("%1 more lines fail, and got no measures. Raise MAX_LINES to design for them.",
                                  protection.leftOut.size()));
    if (costs.usesPlaceholders(usersOwn + protection.measures()))
        caveats.push_back(message("Costs are relative placeholders, not prices. Give your own in COSTS."));
    return caveats;
}

} // namespace earthreturn
