#include "processing/report/chapters.h"

namespace earthreturn {
namespace {

constexpr std::size_t longestSheet = 70; // rows

bool isOfAnotherPair(const RowView& section) {
    return !section.text("via").empty();
}

Plot approachDiagram(const Selection& sections, const Wording& say) {
    Plot plot{.xTitle = say.heading("telecom_km"), .yTitle = say(message("Separation (m)")), .logarithmicY = true};
    for (const char* kind : {"crossing", "parallel", "oblique"}) {
        plot.series.push_back({say.text("kind", kind), {}});
        for (const RowView& section : sections.where("kind", kind).first(400))
            plot.series.back().pieces.push_back({{section.number("from_km"), section.number("a1_m")},
                                                 {section.number("to_km"), section.number("a2_m")}});
    }
    return plot;
}

/// Pair numbers differ between the two states, so the lines identify the pair.
Selection withProtection(const StudyTables& tables, const std::string& table, const RowView& pair) {
    const Selection rows =
        Selection(tables, table + "_protected").like(pair, {"power", "power_id", "telecom", "telecom_id"});
    return rows.distinct({"pair"}).size() == 1 ? rows : Selection();
}

void addCurves(Document& document, const StudyTables& tables, const RowView& pair, const Selection& findings) {
    std::vector<Plot> plots;
    const char* voltage =
        findings.where("effect", "total_voltage").sum("value") > findings.where("effect", "fault_voltage").sum("value")
            ? "total_voltage"
            : "fault_voltage";
    for (const auto& [table, effect, x, y] : {std::array{"fault_profiles", "fault_emf", "fault_km", "emf_v"},
                                              {"voltage_profiles", voltage, "telecom_km", "voltage_v"}}) {
        const Selection before = Selection(tables, table).like(pair, {"pair"}).where("effect", effect);
        const Selection after = withProtection(tables, table, pair).where("effect", effect);
        const Selection finding = findings.where("effect", effect);
        if (before.empty() || finding.empty())
            continue;
        Plot& plot = plots.emplace_back(Plot{document.say.heading(x),
                                             document.say.heading(y),
                                             {{document.say(message("As it is")), {before.curve(x, y)}}}});
        if (!after.empty())
            plot.series.push_back({document.say(message("With protection")), {after.curve(x, y)}});
        if (finding.front().has("allowed"))
            plot.limit = finding.front().number("allowed");
        plot.limitName = document.say.heading("allowed");
    }
    document.plots(plots);
}

void addSheet(Document& document, const Selection& sections, const RowView& emf) {
    const auto volts = [&](double value) { return document.say.cell("emf_v", value); };
    document.subheading(message("Section sheet. Handbook sum: %1 V. Exact integral: %2 V.",
                                volts(emf.number("handbook")).toStdString(), volts(emf.number("exact")).toStdString()));
    const double least = sections.size() <= longestSheet ? -1 : [&] {
        std::vector<double> sizes;
        for (const RowView& section : sections)
            sizes.push_back(-std::abs(section.number("emf_v")));
        std::sort(sizes.begin(), sizes.end());
        return -sizes[longestSheet];
    }();
    const Selection shown = sections.where([&](const RowView& row) { return std::abs(row.number("emf_v")) > least; });
    Document::Fields fields{"kind",      "from_km",  "to_km",     "a1_m",      "a2_m", "a_eq_m",
                            "length_km", "z_ohm_km", "current_a", "screening", "emf_v"};
    if (!shown.where(isOfAnotherPair).empty())
        fields.insert(fields.begin(), "via");
    document.table(shown, fields, longestSheet, {document.say(message("Total")), volts(shown.sum("emf_v"))});
    if (shown.size() < sections.size())
        document.paragraph(message("%1 smaller sections add %2 V. They are in the workbook.",
                                   sections.size() - shown.size(),
                                   volts(sections.sum("emf_v") - shown.sum("emf_v")).toStdString()));
}

void addPair(Document& document, const StudyTables& tables, const RowView& pair) {
    const Selection findings = Selection(tables, "findings").like(pair, {"pair"});
    const Selection sections = Selection(tables, "sections").like(pair, {"pair"});
    const Selection after = withProtection(tables, "findings", pair);
    document.heading(document.say(message("Pair %1: “%2” on “%3”", static_cast<long long>(pair.number("pair")),
                                          pair.text("power"), pair.text("telecom"))));
    document.table(findings, {"effect", "state", "fault_km", "value", "allowed", "unit", "ratio", "verdict", "basis",
                              "rho_third", "rho_triple"});
    if (const std::string via = findings.front().text("via"); !via.empty())
        document.paragraph(message("The worst fault's path also runs through “%1”.", via));
    QStringList said;
    for (const Selection* rows : {&findings, &after}) {
        for (const RowView& finding : *rows) {
            for (const QString& line :
                 document.say.text("note", finding.text("note")).split('\n', Qt::SkipEmptyParts)) {
                if (said.contains(line))
                    continue;
                said << line;
                const QString effect = document.say.text("effect", finding.text("effect"));
                document.note((rows == &after ? document.say(message("With protection")) + " – " : "") + effect + ": " +
                              line);
            }
        }
    }
    if (!findings.front().has("exact"))
        return;
    if (sections.empty())
        document.paragraph(message("No part of the telecom line lies beside this line within the listed separation, so "
                                   "there is no section sheet."));
    else if (const Selection own = sections.where(std::not_fn(isOfAnotherPair)); !own.empty())
        document.plots({approachDiagram(own, document.say)});
    addCurves(document, tables, pair, findings);
    if (!sections.empty())
        addSheet(document, sections, findings.front());
    if (const Selection crossings = Selection(tables, "crossings").like(pair, {"pair"}); !crossings.empty()) {
        document.subheading(message("Crossings"));
        document.table(crossings, {"telecom_km", "power_km", "angle_deg"}, 15);
    }
}

} // namespace

void addPairs(Document& document, const StudyTables& tables, const Selection& detailed, const Progress& progress) {
    const Selection pairs = worstOfEachPair(tables).where([](const RowView& row) { return row.has("pair"); });
    document.chapter(message("Pairs of lines"));
    if (pairs.empty())
        document.paragraph(message("No power line comes near enough to matter."));
    document.table(pairs, {"pair", "power", "telecom", "closest_m", "effect", "value", "unit", "ratio", "verdict"}, 50);
    if (const Selection combined = Selection(tables, "findings").where("state", "combined"); !combined.empty()) {
        document.subheading(message("All power lines together"));
        document.table(combined.highestFirst("ratio"),
                       {"telecom", "effect", "value", "allowed", "unit", "ratio", "verdict"}, 15);
    }
    if (detailed.size() < pairs.size())
        document.paragraph(message("The %1 worst pairs follow in detail.", detailed.size()));
    for (const RowView& pair : detailed) {
        progress.check();
        addPair(document, tables, pair);
    }
}

} // namespace earthreturn
