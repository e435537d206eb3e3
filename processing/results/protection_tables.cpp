#include "processing/results/protection_tables.h"

#include "core/protection/electrodes.h"
#include "core/protection/instructions.h"
#include "core/protection/service.h"
#include "processing/language.h"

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

std::string termOf(const char* name) {
    return *termFor("value", name);
}

std::string termOf(Effect effect, const TelecomLine& line) {
    return effectTermOf(nameOf(effectNames, effect), line.isMetalwork());
}

std::string amountOf(double value, Effect effect) {
    return formatNumber(value) + " " + nameOf(effectUnits, effect);
}

std::string reasonFor(const Duty& duty, const Study& study) {
    if (!duty.without)
        return duty.isTried ? message("Nothing fails without it.") : std::string();
    const auto& [telecom, effect, value, allowed] = *duty.without;
    return message("%1 on “%2” reaches %3 or more, and %4 is allowed.", termOf(effect, study.telecom[telecom]),
                   study.telecom[telecom].name, amountOf(value, effect), amountOf(allowed, effect));
}

void addRemainder(const Remainder& remainder, const Study& study, const Practice& practice,
                  std::vector<std::string>& caveats) {
    const auto& [telecom, effect, value, allowed] = remainder.worst;
    const std::string& name = study.telecom[telecom].name;
    caveats.push_back(message("No plan clears “%1”. %2 remains at %3, and %4 is allowed.", name,
                              termOf(effect, study.telecom[telecom]), amountOf(value, effect),
                              amountOf(allowed, effect)));
    std::set<MeasureKind> kinds;
    for (const Measure& measure : remainder.cure)
        kinds.insert(measure.kind);
    for (const MeasureKind kind : kinds)
        caveats.push_back(message("With no measure ruled out, “%1” would be cleared by a plan that has: %2.", name,
                                  termOf(nameOf(measureNames, kind))));
    if (const std::string obstacle = LineService(study, telecom, practice).obstacleToTransformers(); !obstacle.empty())
        caveats.push_back(obstacle);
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

ResultTable measuresTable(const Study& study, const Placings& placings, const Costs& costs) {
    const Measures measures = measuresIn(placings);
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
                   return traitsOf(measures[k].kind).value.unit.empty() ||
                                  (barrierOf(measures[k], study) && measures[k].value == 0) ||
                                  (replacesLine(measures[k].kind) && measures[k].value == 0)
                              ? std::nullopt
                              : std::optional(measures[k].value);
               })
        .field("unit", [&](std::size_t k) { return traitsOf(measures[k].kind).value.unit; })
        .field("detail", [&](std::size_t k) { return detailOf(placings[k], study); })
        .field("quantity", [&](std::size_t k) { return quantityOf(measures[k], study); })
        .field("per", [&](std::size_t k) { return traitsOf(measures[k].kind).pricedBy; })
        .field("cost", [&](std::size_t k) { return costs.of(measures[k], study); })
        .field("line_id", [&](std::size_t k) { return lineOf(measures[k], study).featureIds.front(); })
        .field("withstand", [&](std::size_t k) { return placings[k].duty.withstand; })
        .field("tube_a", [&](std::size_t k) { return placings[k].duty.tubeCurrent; })
        .field("rated_a", [&](std::size_t k) { return placings[k].duty.tubeRating; })
        .field("without", [&](std::size_t k) { return reasonFor(placings[k].duty, study); })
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

ResultTable gainsTable(const Study& study, const std::vector<std::size_t>& lines, const Assessment& before,
                       const Assessment& after) {
    struct Row {
        std::size_t line;
        std::array<Standing, 2> standings{};
        std::array<Finding, 2> worst{};
    };
    const std::array findings{before.byTelecom(study.telecom.size()), after.byTelecom(study.telecom.size())};
    std::vector<Row> rows;
    for (const std::size_t line : lines) {
        Row& row = rows.emplace_back(Row{line});
        for (std::size_t stage = 0; stage < 2; ++stage) {
            for (const std::vector<Finding>* list : findings[stage][line])
                row.standings[stage].include(*list);
            for (const std::vector<Finding>* list : findings[stage][line])
                if (const Finding* own = findEffect(*list, row.standings[0].effect.value_or(Effect::FaultEmf));
                    own && own->ratio > row.worst[stage].ratio)
                    row.worst[stage] = {
                        .effect = own->effect, .value = own->value, .allowed = own->allowed, .ratio = own->ratio};
        }
    }
    return TableOf<Row>("gains")
        .field("telecom", [&](const Row& row) { return study.telecom[row.line].name; })
        .field("effect", [](const Row& row) { return nameOf(effectNames, row.worst[0].effect); })
        .field("before", [](const Row& row) { return row.worst[0].value; })
        .field("after", [](const Row& row) { return row.worst[1].value; })
        .field("allowed", [](const Row& row) { return row.worst[0].allowed; })
        .field("unit", [](const Row& row) { return nameOf(effectUnits, row.worst[0].effect); })
        .field("ratio", [](const Row& row) { return row.standings[1].ratio; })
        .field("verdict", [](const Row& row) { return nameOf(verdictNames, row.standings[1].verdict); })
        .filledWith(rows);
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
        .field("detail", [](const Row& row) { return summaryOf(measuresIn(row.plan->measures)); })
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
                                   const Practice& practice) {
    std::vector<std::string> caveats;
    bool exhaustive = true;
    for (const Group& group : protection.groups) {
        for (const Remainder& remainder : group.plans.front().uncleared)
            addRemainder(remainder, study, practice, caveats);
        exhaustive = exhaustive && group.plans.front().exhaustive;
    }
    std::set<std::size_t> withGlass;
    for (const Measure& measure : protection.measures())
        if (measure.kind == MeasureKind::MetalFreeCable && withGlass.insert(measure.line).second &&
            LineService(study, measure.line, practice).needsDirectCurrent())
            caveats.push_back(message("“%1” carries direct current, which metal-free cable does not pass. Its optical "
                                      "equipment must restore the line feed and the signalling.",
                                      study.telecom[measure.line].name));
    if (!exhaustive)
        caveats.push_back(message("The search was cut short, so a cheaper plan may exist. Raise EFFORT to search on."));
    if (!protection.leftOut.empty())
        caveats.push_back(message("Of the failing lines, %1 got no measures, since the design was limited to the "
                                  "worst. Raise MAX_LINES to design for them.",
                                  protection.leftOut.size()));
    if (costs.usesPlaceholders(protection.measures(), study))
        caveats.push_back(placeholderCaveat());
    return caveats;
}

std::string placeholderCaveat() {
    return message("Costs are relative placeholders, not prices. Give your own in COSTS.");
}

std::vector<std::string> breachesOf(const Study& study, const Placings& placings, const Practice& practice,
                                    const Progress& progress) {
    std::map<std::size_t, Measures> byLine;
    std::vector<std::string> breaches;
    for (const Placed& placed : placings)
        if (!isOnPower(placed.measure.kind))
            byLine[placed.measure.line].push_back(placed.measure);
    for (const auto& [line, measures] : byLine)
        for (std::string& breach : LineService(study, line, practice).breachesOf(measures, progress))
            breaches.push_back(std::move(breach));
    return breaches;
}

} // namespace earthreturn
