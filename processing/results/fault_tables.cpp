#include "processing/results/fault_tables.h"

#include "core/short_circuit/fault_levels.h"
#include "core/sources/fault_currents.h"

namespace earthreturn {
namespace {

/// A place on a line, or the piece between two.
struct LevelRow {
    const PowerLine* line;
    FaultLevel first;
    FaultLevel last;
};

TableOf<LevelRow> levelTable(const char* name) {
    return TableOf<LevelRow>(name).field("name", [](const LevelRow& row) { return row.line->name; });
}

double wholeAmperes(double current) {
    return std::round(current);
}

} // namespace

ResultTable faultCurvesTable(const Study& study) {
    std::vector<LevelRow> rows;
    for (std::size_t k = 0; k < study.power.size(); ++k) {
        const std::vector<FaultLevel> levels = highestFaultLevelsAlong(study, k);
        if (levels.empty() || levels.front().chainage > 1 || levels.back().chainage < study.power[k].route.length() - 1)
            continue;
        for (const FaultLevel& level : levels)
            rows.push_back({&study.power[k], level, level});
    }
    using Row = const LevelRow&;
    return levelTable("fault_curves")
        .field("km", [](Row row) { return row.first.chainage / 1e3; })
        .field("start_a", [](Row row) { return wholeAmperes(row.first.highestFromSides[0]); })
        .field("end_a", [](Row row) { return wholeAmperes(row.first.highestFromSides[1]); })
        .field("kv", [](Row row) { return row.first.voltage / 1e3; })
        .field("power_id", [](Row row) { return row.line->featureIds.front(); })
        .filledWith(rows);
}

ResultTable givenCurvesTable(const Study& study) {
    using Row = std::pair<const PowerLine*, std::size_t>;
    std::vector<Row> rows;
    for (const PowerLine& line : study.power)
        for (std::size_t k = 0; line.followsCurve() && !line.stretches.front().isAllComputed() &&
                                k < line.faultCurve.fromStart.values.size();
             ++k)
            rows.emplace_back(&line, k);
    return TableOf<Row>("given_curves")
        .field("name", [](const Row& row) { return row.first->name; })
        .field("km", [](const Row& row) { return row.first->faultCurve.fromStart.positions[row.second] / 1e3; })
        .field("start_a", [](const Row& row) { return row.first->faultCurve.fromStart.values[row.second]; })
        .field("end_a", [](const Row& row) { return row.first->faultCurve.fromEnd.values[row.second]; })
        .field("power_id", [](const Row& row) { return row.first->featureIds.front(); })
        .filledWith(rows);
}

ResultTable infeedsTable(const Study& study) {
    using Row = const Infeed&;
    const auto ifOwn = [](Row row, double value) { return row.hasLevels() ? std::nullopt : std::optional(value); };
    return TableOf<Infeed>("infeeds")
        .field("station", &Infeed::name)
        .field("kv", [](Row row) { return row.voltage / 1e3; })
        .field("ik3_a", &Infeed::threePhase)
        .field("ik1_a", &Infeed::earthFault)
        .field("rx", [](Row row) { return row.hasLevels() ? std::optional(row.resistanceShare) : std::nullopt; })
        .field("r1_ohm", [=](Row row) { return ifOwn(row, row.positive.real()); })
        .field("x1_ohm", [=](Row row) { return ifOwn(row, row.positive.imag()); })
        .field("r0_ohm", [=](Row row) { return row.zero ? ifOwn(row, row.zero->real()) : std::nullopt; })
        .field("x0_ohm", [=](Row row) { return row.zero ? ifOwn(row, row.zero->imag()) : std::nullopt; })
        .field("radius_m", [](Row row) { return row.site.radius; })
        .field("assumed", [](Row row) { return joined(row.assumed, "; "); })
        .filledWith(study.infeeds);
}

ResultTable equipmentTable(const Study& study) {
    struct Item {
        const char* kind;
        const PowerLine* line;
        double chainage;
        std::optional<double> level{}; // A
        const Transformer* transformer = nullptr;
    };
    std::vector<Item> items;
    for (const Transformer& transformer : study.transformers)
        for (const Place place : std::span(transformer.places[0]).first(1))
            items.push_back({"earthed_transformer", &study.power[place.line], place.chainage, {}, &transformer});
    for (const PowerLine& line : study.power) {
        for (const Substation& site : line.substations)
            if (site.feederImpedance)
                items.push_back({"substation_feeder", &line, site.chainage,
                                 wholeAmperes(highestPotentialOf(line) / magnitude(*site.feederImpedance))});
        for (const double chainage : line.placedTransformers.value_or(std::vector<double>()))
            items.push_back({nameOf(returnPathNames, line.returnPath), &line, chainage});
        for (const double chainage : line.sectionBreaks)
            items.push_back({"section_break", &line, chainage});
    }
    using Row = const Item&;
    return TableOf<Item>("equipment")
        .field("kind", &Item::kind)
        .field("line", [](Row row) { return row.line->name; })
        .field("km", [](Row row) { return row.chainage / 1e3; })
        .field("kv", [](Row row) { return (row.transformer ? row.transformer->voltages[0] : row.line->voltage) / 1e3; })
        .field("ik1_a", &Item::level)
        .field(
            "to_kv",
            [](Row row) { return row.transformer ? std::optional(row.transformer->voltages[1] / 1e3) : std::nullopt; })
        .field("xt_ohm",
               [](Row row) { return row.transformer ? std::optional(row.transformer->reactance) : std::nullopt; })
        .filledWith(items);
}

ResultTable faultLevelsTable(const Study& study) {
    const Network& network = study.powerNetwork;
    std::vector<LevelRow> rows;
    for (std::size_t line = 0; line < study.power.size(); ++line) {
        const std::vector<FaultLevel> levels = faultLevelsAlong(study, line);
        for (std::size_t k = 1; k < levels.size(); ++k)
            if (levels[k - 1].voltage == levels[k].voltage &&
                network.branchAt({line, levels[k - 1].chainage}) == network.branchAt({line, levels[k].chainage}))
                rows.push_back({&study.power[line], levels[k - 1], levels[k]});
    }
    using Row = const LevelRow&;
    const auto fromSide = [](std::size_t side) {
        return [side](Row row) {
            return wholeAmperes(std::max(row.first.highestFromSides[side], row.last.highestFromSides[side]));
        };
    };
    return levelTable("fault_levels")
        .shape(Shape::Line,
               [](Row row) { return geometryOf(row.line->route.slice(row.first.chainage, row.last.chainage)); })
        .field("kv", [](Row row) { return row.first.voltage / 1e3; })
        .field("from_km", [](Row row) { return row.first.chainage / 1e3; })
        .field("to_km", [](Row row) { return row.last.chainage / 1e3; })
        .field("fault_a", [](Row row) { return wholeAmperes(std::max(row.first.total, row.last.total)); })
        .field("start_a", fromSide(0))
        .field("end_a", fromSide(1))
        .field("power_id", [](Row row) { return row.line->featureIds.front(); })
        .filledWith(rows);
}

} // namespace earthreturn
