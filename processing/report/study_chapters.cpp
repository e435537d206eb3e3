#include "processing/report/chapters.h"

namespace earthreturn {
namespace {

/// The measures summed by line and kind.
ResultTable billOf(const Selection& measures) {
    const auto all = [&](const RowView& row) { return measures.like(row, {"line", "line_id", "measure"}); };
    const auto text = [](const char* field) { return [field](const RowView& row) { return row.text(field); }; };
    return TableOf<RowView>("bill")
        .field("line", text("line"))
        .field("measure", text("measure"))
        .field("type", text("type"))
        .field("quantity", [&](const RowView& row) { return all(row).sum("quantity"); })
        .field("per", text("per"))
        .field("cost", [&](const RowView& row) { return all(row).sum("cost"); })
        .filledWith(measures.distinct({"line", "line_id", "measure"}));
}

void addSentences(Document& document, const StudyTables& tables, const char* group) {
    for (const RowView& row : Selection(tables, "run").where("group", group).first(8))
        document.note(document.say(row.text("value")).left(400));
}

/// All lines of a small study; of a large one, those in the detailed pairs.
Selection linesToShow(const StudyTables& tables, const std::string& side, const Selection& detailed) {
    const Selection lines(tables, side);
    return lines.where(
        [&](const RowView& line) { return lines.size() <= 30 || !detailed.like(line, {side + "_id"}).empty(); });
}

} // namespace

void addSummary(Document& document, const StudyTables& tables) {
    const Selection pairs = worstOfEachPair(tables);
    const Selection failing = pairs.where("verdict", "fail");
    const auto pairCount = [](const Selection& rows) {
        return rows.where([](const RowView& row) { return row.has("pair"); }).size();
    };
    const std::string verdict = resultOf(tables, "verdict");
    document.title(message("Induction study"));
    document.paragraph(
        message("Danger and interference from power lines and railways in telecom lines. Calculated on %1.",
                resultOf(tables, "date")));
    document.chapter(message("Verdict"));
    document.banner(verdict == "pass" ? message("Pass: every assessed value is within its limit.")
                    : verdict == "fail"
                        ? message("Fail: limits are exceeded on %1 of %2 telecom lines.",
                                  failing.distinct({"telecom", "telecom_id"}).size(),
                                  Selection(tables, "telecom").size())
                        : message("Incomplete: nothing fails, but parts of the study could not be assessed."),
                    verdict);
    document.paragraph(message("Pairs of lines assessed: %1. Failing: %2. Findings not assessed: %3.", pairCount(pairs),
                               pairCount(failing),
                               Selection(tables, "findings").where("verdict", "not_assessed").size()));
    document.table((failing.empty() ? pairs.first(3) : failing),
                   {"power", "telecom", "effect", "value", "allowed", "unit", "ratio", "verdict", "basis"}, 6);
    const Selection measures(tables, "measures");
    document.heading(document.say(message("What must be built")));
    if (measures.empty()) {
        document.paragraph(verdict == "fail" ? message("No measures were designed.")
                                             : message("No assessed finding calls for a measure."));
    } else {
        const ResultTable bill = billOf(measures);
        document.table(Selection(bill), {"line", "measure", "type", "quantity", "per", "cost"}, 10,
                       {document.say(message("Total")), document.say.cell("cost", measures.sum("cost"))});
        const std::string after = resultOf(tables, "protected_verdict");
        document.banner(after == "fail" ? message("With these measures, some findings still fail.")
                                        : message("With these measures, every assessed value is within its limit."),
                        after);
    }
    addSentences(document, tables, "caveat");
    document.paragraph(message("The limits are editable starting points: check against the edition in force. This "
                               "report claims conformity with no standard."));
}

void addInputs(Document& document, const StudyTables& tables, const Selection& detailed) {
    const Selection power = linesToShow(tables, "power", detailed);
    const Selection telecom = linesToShow(tables, "telecom", detailed);
    document.chapter(message("Inputs, limits and assumptions"), true);
    if (power.size() + telecom.size() < Selection(tables, "power").size() + Selection(tables, "telecom").size())
        document.paragraph(message("Only the lines of the detailed pairs are listed here. The workbook has all."));
    document.subheading(message("Power lines and railways"));
    document.table(power, {"name", "system", "length_km", "kv", "freq_hz", "height_m", "earthwire", "fault_a",
                           "clear_s", "load_a"});
    document.subheading(message("Telecom lines"));
    document.table(telecom,
                   {"name", "kind", "length_km", "height_m", "conductor", "circuit", "ends", "test_v", "balance_db"});
    const Selection stretches = Selection(tables, "construction").where([&](const RowView& row) {
        const std::string side = row.text("side");
        return !(side == "power" ? power : telecom).where(side + "_id", row["line_id"]).empty();
    });
    if (!stretches.empty()) {
        document.subheading(message("Stretches as built"));
        document.paragraph(
            message("These lines change along their length. The tables above give their longest stretch."));
        document.table(
            stretches,
            {"line", "from_km", "to_km", "kind", "height_m", "type", "earthwire", "screen", "fault_a", "sharing"}, 40);
    }
    if (const Selection joints(tables, "joints"); !joints.empty()) {
        document.subheading(message("Joints"));
        addSentences(document, tables, "joints");
        Selection shown; // those that need a look first
        for (const char* status : {"undecided", "guessed", "near_miss", "joined"})
            for (const RowView& row : joints.where("status", status))
                shown.push_back(row);
        document.table(shown, {"status", "reason", "first", "first_km", "second", "second_km", "gap_m"}, 20);
    }
    document.subheading(message("Limits"));
    document.paragraph(message(
        "Limit set: %1. Check against the edition in force. Cable insulation is held to 60% of its DC test voltage.",
        resultOf(tables, "limits")));
    document.table(Selection(tables, "limits"), {"effect", "up_to_s", "allowed", "unit", "confirmed", "remark"});
    document.subheading(message("Assumptions"));
    const std::string soil = resultOf(tables, "soil");
    document.paragraph(resultOf(tables, "soil_given") == "yes"
                           ? message("Soil, where no map gives another: %1 Ω·m, as given.", soil)
                           : message("Soil, where no map gives another: %1 Ω·m, assumed.", soil));
    document.paragraph(message("These fields were not given, and have typical values from no standard:"));
    for (const Selection* lines : {&power, &telecom})
        document.table(lines->where([](const RowView& row) { return !row.text("assumed").empty(); }),
                       {"name", "assumed"});
    addSentences(document, tables, "remark");
    document.subheading(message("Settings"));
    QStringList settings;
    for (const RowView& row : Selection(tables, "run").where("group", "setting"))
        settings << qs(row.text("item") + "=" + row.text("value"));
    document.note(settings.join("; "));
}

void addMeasures(Document& document, const StudyTables& tables) {
    const Selection measures(tables, "measures");
    if (measures.empty())
        return;
    document.chapter(message("Protective measures"));
    document.paragraph(
        message("Coordinates are in the CRS of the map. A measure on a stretch is placed at its start."));
    document.table(measures, {"number", "line", "from_km", "to_km", "detail", "without", "cost", "x", "y"}, 150);
    if (!Selection(tables, "options").empty())
        document.subheading(message("The chosen plans and the runners-up"));
    document.table(Selection(tables, "options"), {"telecom", "rank", "detail", "cost", "verdict"});
    document.subheading(message("The worst finding of each pair, with protection"));
    document.table(worstOfEachPair(tables, "findings_protected"),
                   {"power", "telecom", "effect", "value", "allowed", "unit", "ratio", "verdict"}, 25);
    if (const Selection entries(tables, "entries"); !entries.empty()) {
        document.subheading(message("Graded protection at open-wire entries"));
        document.paragraph(message("Typical practice against surges that run in along the wires. It is not calculated "
                                   "or priced, and no verdict rests on it."));
        document.table(entries, {"telecom", "km", "stage", "detail"}, 24);
    }
}

void addRoutes(Document& document, const StudyTables& tables) {
    const Selection routes(tables, "routes");
    if (routes.empty())
        return;
    document.chapter(message("Comparison of routes"));
    document.paragraph(message("Rank 1 is recommended. The verdict is that of the bare route; the cost includes the "
                               "protection that it needs."));
    document.table(routes, {"rank", "name", "length_km", "build_cost", "prot_cost", "cost", "effect", "ratio",
                            "verdict", "loss_np", "budget_np"});
    document.table(routes.where([](const RowView& row) { return !(row.text("detail") + row.text("note")).empty(); }),
                   {"rank", "detail", "note"});
}

void addNotAssessed(Document& document, const StudyTables& tables) {
    const Selection open = Selection(tables, "findings").where("verdict", "not_assessed");
    document.chapter(message("What was not assessed"));
    if (open.empty())
        document.paragraph(message("Every line and every effect that applies was assessed."));
    document.table(open, {"power", "telecom", "effect", "note"}, 40);
    document.paragraph(message("Outside the method: DC lines, lightning and switching surges, corona, pipelines and "
                               "other third conductors, and equipment inside buildings."));
}

void addMethod(Document& document, const StudyTables& tables) {
    document.chapter(message("Method, version and checksums"));
    document.paragraph(message("The exact value integrates Sunde's coupling of wire elements over both routes, for "
                               "every fault position. Earth wires, rails and sheaths are solved as a ladder network, "
                               "and the electric field with Maxwell's potential coefficients."));
    document.paragraph(
        message("The handbook sum is current × screening factor × Σ(mutual impedance at the equivalent separation × "
                "signed length), with Carson's impedance, over the sections between the feeding end and the fault."));
    document.paragraph(
        message("A pair is left out only when it has no crossing or section and every effect is under 5% of its limit, "
                "or when its fault acts only through other circuits and does no more than theirs. "
                "The columns ρ/3 and 3ρ give each value in soil of a third and of three times the resistivity."));
    document.paragraph(message("Calculated with EarthReturn %1. The inputs have these SHA-256 checksums:",
                               resultOf(tables, "version")));
    const ResultTable checksums =
        TableOf<RowView>("checksums")
            .field("item", [&](const RowView& row) { return document.say(row.text("item")).toStdString(); })
            .field("SHA-256", [](const RowView& row) { return row.text("value"); })
            .filledWith(Selection(tables, "run").where("group", "checksum"));
    document.table(Selection(checksums), {"item", "SHA-256"});
}

} // namespace earthreturn
