#include "core/base/sorting.h"
#include "processing/chapters/chapters.h"

namespace earthreturn {
namespace {

constexpr std::size_t mostPlottedLines = 6;
const Document::Fields sameLine{"telecom", "telecom_id"};

/// Of each line, the row nearest to 800 Hz; where any fails, the nearest of those.
Selection tellingRows(Selection rows) {
    const auto order = [](const RowView& row) {
        return std::pair(row.text("verdict") != "fail", std::abs(row.number("freq_hz") - 800));
    };
    sortStably(rows.begin(), rows.end(), [&](const RowView& a, const RowView& b) { return order(a) < order(b); });
    return rows.distinct(sameLine);
}

Polyline sorted(Polyline points) {
    std::sort(points.begin(), points.end(), [](Point a, Point b) { return a.x < b.x; });
    return points;
}

void addNotes(Document& document, const Selection& lines) {
    document.table(document.say(message("What these results assume")),
                   lines.where([](const RowView& row) { return !(row.text("assumed") + row.text("note")).empty(); }),
                   {"telecom", "assumed", "note"}, 20);
}

void addTransmission(Document& document, const StudyTables& tables) {
    const Selection rows(tables, "transmission");
    document.section(document.say(message("Transmission")));
    document.table(document.say(message("Attenuation near 800 Hz, or where it fails")), tellingRows(rows),
                   {"telecom", "conductor", "freq_hz", "z_ohm", "loss_np", "budget_np", "loop_ohm", "verdict",
                    "lightest", "repeaters"},
                   30);
    Plot plot{document.say.heading("freq_hz"), document.say.heading("loss_np")};
    for (const RowView& line : rows.where([](const RowView& row) { return row.has("loss_np"); })
                                   .highestFirst("loss_np")
                                   .distinct(sameLine)
                                   .first(mostPlottedLines))
        plot.series.push_back(
            {qs(line.text("telecom")), {sorted(rows.like(line, sameLine).curve("freq_hz", "loss_np"))}});
    if (!plot.series.empty())
        document.plots(document.say(message("Attenuation by frequency")), {plot});
    addNotes(document, tellingRows(rows));
    if (const Selection repeaters(tables, "repeaters"); !repeaters.empty()) {

        document.table(document.say(message("Repeaters")), repeaters, {"telecom", "km"}, 20);
    }
}

void addLoading(Document& document, const StudyTables& tables) {
    const Selection rows(tables, "loading");
    document.section(document.say(message("Loading")));
    document.table(document.say(message("Loading near 800 Hz, or where it fails")), tellingRows(rows),
                   {"telecom", "system", "coils", "cutoff_hz", "freq_hz", "loss_np", "bare_np", "verdict", "min_mh",
                    "max_mh", "max_ohm"},
                   30);
    std::vector<Plot> plots;
    for (const RowView& line :
         rows.where([](const RowView& row) { return row.has("loss_np"); }).distinct(sameLine).first(2)) {
        const Selection own = rows.like(line, sameLine);
        plots.push_back(
            {document.say.heading("freq_hz"),
             document.say.heading("loss_np"),
             {{document.say(message("Unloaded")), {sorted(own.curve("freq_hz", "bare_np"))}},
              {qs(line.text("telecom") + ", " + line.text("system")), {sorted(own.curve("freq_hz", "loss_np"))}}},
             line.number("budget_np"),
             document.say.heading("budget_np")});
    }
    document.plots(document.say(message("Attenuation with and without loading")), plots);
    document.table(document.say(message("Loading coils")), Selection(tables, "coils"),
                   {"telecom", "number", "km", "spacing_m", "dev_pct", "build_nf", "end_m", "end_nf", "verdict"}, 40);
}

/// The least value of all circuits at each frequency.
Polyline lowest(const Selection& rows, const char* field) {
    std::map<double, double> least;
    for (const RowView& row : rows.where([&](const RowView& own) { return own.has(field); }))
        least[row.number("freq_hz")] =
            std::min(row.number(field), least.try_emplace(row.number("freq_hz"), infinity).first->second);
    Polyline points;
    for (const auto& [frequency, value] : least)
        points.push_back({frequency, value});
    return points;
}

void addTransposition(Document& document, const StudyTables& tables) {
    const Selection lines(tables, "transposition");
    document.section(document.say(message("Transposition")));
    document.table(
        document.say(message("Transposition")), lines,
        {"telecom", "circuits", "pole_head", "sections", "elements", "element_m", "untrans_m", "margin_np", "verdict"},
        30);
    document.table(document.say(message("Transposition scheme")), Selection(tables, "scheme"),
                   {"line", "circuit", "conductor", "index", "existing"}, 40);
    const Selection crosstalk(tables, "crosstalk");
    for (const RowView& line : crosstalk.distinct({"telecom"}).first(mostPlottedLines)) {
        const Selection own = crosstalk.like(line, {"telecom"});
        std::vector<Plot> plots;
        for (const auto& [value, limit] : {std::pair{"near_np", "near_limit"}, {"far_np", "far_limit"}})
            plots.push_back(
                {document.say.heading("freq_hz"),
                 document.say.heading(value),
                 {{document.say(message("Least required")), {lowest(own, limit)}},
                  {document.say(message("Worst pair of “%1”", line.text("telecom"))), {lowest(own, value)}}}});
        document.plots(document.say(message("Crosstalk by frequency")), plots);
    }
    document.table(document.say(message("Suspect poles")), Selection(tables, "suspects"),
                   {"telecom", "rank", "pole", "km", "circuit", "kind", "misfit_np"}, 10);
    addNotes(document, lines);
}

} // namespace

void addLineEngineering(Document& document, const StudyTables& tables) {
    const auto has = [&](const char* table) { return !Selection(tables, table).empty(); };
    if (!has("transmission") && !has("loading") && !has("transposition") && !has("balancing") && !has("components") &&
        !has("response"))
        return;
    document.chapter(document.say(message("The telecom lines themselves")));
    document.paragraph(document.say(
        message("These results have verdicts of their own. They are not part of the verdict on induction.")));
    if (has("transmission"))
        addTransmission(document, tables);
    if (has("loading"))
        addLoading(document, tables);
    document.table(document.say(message("Balancing")), Selection(tables, "balancing"),
                   {"section", "splices", "k1_before", "k1_after", "c13_pf", "c14_pf", "c23_pf", "c24_pf"});
    if (has("transposition"))
        addTransposition(document, tables);
    if (has("components") || has("response"))
        document.section(document.say(message("Networks")));
    document.table(document.say(message("Components")), Selection(tables, "components"),
                   {"kind", "component", "from_node", "to_node", "value", "unit"});
    if (has("response"))
        document.plots(document.say(message("Response")),
                       {{.xTitle = document.say.heading("freq_hz"),
                         .yTitle = document.say.heading("loss_db"),
                         .series = {{{}, {Selection(tables, "response").curve("freq_hz", "loss_db")}}}}});
}

} // namespace earthreturn
