#include "processing/chapters/chapters.h"

#include "core/base/names.h"
#include "core/catalogue/effect.h"
#include "core/input/fault_curves.h"
#include "processing/report/overviews.h"
#include "processing/report/plain_words.h"

namespace earthreturn {
namespace {

/// Empty for a value that only informs.
std::string judged(const RowView& finding) {
    return finding.text("verdict") == "pass" && !finding.has("ratio") ? "" : finding.text("verdict");
}

void addEffects(Document& document, const LineResult& line) {
    const Wording& say = document.say;
    Selection leaders = leadersOf(line.findings);
    const Selection after = leadersOf(line.after);
    for (const RowView& finding : after) // as the current in arresters that are only planned
        if (leaders.like(finding, {"effect"}).empty())
            leaders.push_back(finding);
    const auto order = [](const RowView& row) { return named<Effect>(effectNames, row.text("effect")); };
    std::sort(leaders.begin(), leaders.end(), [&](const RowView& a, const RowView& b) { return order(a) < order(b); });
    const auto bare = [](auto get) {
        return [get](const RowView& row) { return row.table->name == "findings" ? get(row) : decltype(get(row))(); };
    };
    const auto protectedBy = [&](auto get) {
        return [&, get](const RowView& row) {
            const Selection same = after.like(row, {"effect"});
            return same.empty() ? decltype(get(row))() : get(same.front());
        };
    };

    // Where nothing is unknown, or in a study of release 1, the values in other soil show how firm a value is.
    const bool hasSpread =
        !leaders.where([](const RowView& row) { return row.number("low") < row.number("high"); }).empty();
    const std::array ends = hasSpread ? std::array{"low", "high"} : std::array{"rho_third", "rho_triple"};
    const ResultTable table =
        TableOf<RowView>("effects")
            .field("effect",
                   [&](const RowView& row) {
                       return (say.cellOf("effect", row) + " (" + qs(row.text("unit")) + ")").toStdString();
                   })
            .field("power", textIn("power"))
            .field("value", bare(numberIn("value")))
            .field("allowed", numberIn("allowed"))
            .field("ratio", bare(numberIn("ratio")))
            .field("verdict", bare([](const RowView& row) { return judged(row); }))
            .field("basis", bare(textIn("basis")))
            .field(ends[0], bare(numberIn(ends[0])))
            .field(ends[1], bare(numberIn(ends[1])))
            .field("then_value", protectedBy(numberIn("value")))
            .field("then_limit", // where it differs, as after faster clearing
                   [&](const RowView& row) {
                       const auto limit = protectedBy(numberIn("allowed"))(row);
                       return limit == numberIn("allowed")(row) ? decltype(limit)() : limit;
                   })
            .field("then", // an effect that the measures do away with has no row
                   [&](const RowView& row) {
                       const Selection same = after.like(row, {"effect"});
                       return !same.empty()                                               ? judged(same[0])
                              : !after.empty() && isAmong(line.verdictAfter, "pass open") ? "pass"
                                                                                          : "";
                   })
            .filledWith(leaders);
    document.table(say(message("The highest value of each effect on “%1”"), line.name), Selection(table),
                   {"effect", "power", "value", "allowed", "ratio", "verdict", "basis", ends[0], ends[1], "then_value",
                    "then_limit", "then"});
    constexpr std::size_t mostCauses = 10;
    const Selection causes = line.causes();
    if (causes.size() > 1)
        document.table(say(message("The power lines that fail “%1” alone, each with its gravest effect"), line.name),
                       causes.first(mostCauses), {"power", "closest_m", "effect", "value", "allowed", "unit", "ratio"});
    if (causes.size() > mostCauses)
        document.note(say(message("Further power lines that fail it, by less: %1. The workbook lists them."),
                          causes.size() - mostCauses));
}

void addNotesOn(Document& document, const LineResult& line) {
    const Wording& say = document.say;
    const QString onSoil = say(message("The verdict changes within a third to three times the resistivity."));
    std::vector<std::pair<QString, QStringList>> notes; // each with the effects that it is on
    for (const Selection* findings : {&line.findings, &line.after}) {
        for (const RowView& finding : leadersOf(*findings)) {
            const QString effect = findings == &line.after
                                       ? say(message("%1 with the measures"), effectIn(finding, say))
                                       : effectIn(finding, say);
            for (const QString& note :
                 finding.has("pair") ? notesIn(finding, say) : notesIn(finding, say).filter(onSoil)) {
                const auto known =
                    std::find_if(notes.begin(), notes.end(), [&](const auto& own) { return own.first == note; });
                if (known == notes.end())
                    notes.emplace_back(note, QStringList{effect});
                else if (!known->second.contains(effectIn(finding, say)))
                    known->second << effect;
            }
        }
    }
    for (const auto& [note, effects] : notes)
        document.note(effects.size() > 4 && note != onSoil ? note
                                                           : say(message("On the %1: %2"), say.list(effects), note));
}

Plot approachDiagram(const Selection& sections, const Wording& say) {
    Plot plot{.xTitle = say.heading("km"), .yTitle = say(message("Separation (m)")), .logarithmicY = true};
    for (const char* kind : {"crossing", "parallel", "oblique"}) {
        plot.series.push_back({say.text("kind", kind), {}});
        for (const RowView& section : sections.where("kind", kind))
            plot.series.back().pieces.push_back({{section.number("from_km"), section.number("a1_m")},
                                                 {section.number("to_km"), section.number("a2_m")}});
    }
    return plot;
}

std::optional<double> limitOf(const RowView& finding) {
    return finding.has("allowed") ? std::optional(finding.number("allowed")) : std::nullopt;
}

void addFaultPlots(std::vector<Plot>& plots, const Digest& digest, const RowView& pair, const Wording& say) {
    for (const RowView& emf : digest.ofPair("findings", pair).where("effect", "fault_emf")) {
        if (const Selection curve =
                digest.powerOf(emf).size() == 1 ? curveOf(digest.powerOf(emf)[0], digest) : Selection();
            !curve.empty()) {
            Plot& plot = plots.emplace_back(Plot{say.heading("fault_km"), say.heading("fault_a")});
            Polyline marks;
            for (const char* side : {"start_a", "end_a"}) {
                const Curve currents = currentsIn(curve, side);
                Polyline points;
                for (int k = 0; k <= 100; ++k) {
                    const double place = std::lerp(currents.positions.front(), currents.positions.back(), k / 100.0);
                    points.push_back({place, faultCurrentAt(currents, place)});
                }
                plot.series.push_back({labelOf(side, say), {points}});
                marks.push_back({emf.number("fault_km"), faultCurrentAt(currents, emf.number("fault_km"))});
            }
            plot.series.push_back({say(message("Governing fault")), {{marks[0]}, {marks[1]}}});
        }
        if (const Selection profile = digest.ofPair("fault_profiles", emf).like(emf, {"effect"}); !profile.empty())
            plots.push_back({say.heading("fault_km"),
                             say.heading("emf_v"),
                             {{say.text("effect", "fault_emf"), {profile.curve("fault_km", "emf_v")}}},
                             limitOf(emf),
                             say.heading("allowed")});
    }
}

/// Where a pipe cannot be touched, its profile is 0.
std::vector<Polyline> touchedPartsOf(const Polyline& profile) {
    std::vector<Polyline> parts;
    for (std::size_t k = 0; k < profile.size(); ++k)
        if (profile[k].y > 0)
            (k > 0 && profile[k - 1].y > 0 ? parts.back() : parts.emplace_back()).push_back(profile[k]);
    return parts;
}

/// Before and after, each with the power line that does most then.
void addVoltagePlot(std::vector<Plot>& plots, const Digest& digest, const LineResult& line, const char* effect,
                    const Wording& say) {
    const bool isDensity = std::string_view(effect) == "current_density";
    const bool isTouch = line.isMetalwork() && isAmong(effect, "fault_voltage total_voltage");
    Plot plot{say.heading("km"), (isTouch ? say(message("Touch in a fault")) : say.effect(effect, line.isMetalwork())) +
                                     (isDensity ? " (A/m²)" : " (V)")};
    plot.limitName = say.heading("allowed");
    for (const Selection* findings : {&line.findings, &line.after}) {
        const bool isBare = findings == &line.findings;
        for (const RowView& finding :
             findings->where("effect", effect).where([](const RowView& row) { return row.has("pair"); }).first(1)) {
            const Selection profile = digest.ofPair(isBare ? "voltage_profiles" : "voltage_profiles_protected", finding)
                                          .where("effect", effect);
            if (profile.empty())
                continue;
            const Polyline curve = profile.curve("telecom_km", isDensity ? "density" : "voltage_v");
            plot.series.push_back({isBare ? say(message("As it is")) : say(message("With the measures")),
                                   isTouch ? touchedPartsOf(curve) : std::vector(1, curve)});
            plot.limit = plot.limit ? plot.limit : limitOf(finding);
            if (const std::optional<double> own = limitOf(finding); own && own != plot.limit)
                plot.series.push_back(
                    {say.heading("then_limit"), {{{0, *own}, {profile.back().number("telecom_km"), *own}}}});
        }
    }
    if (!plot.series.empty())
        plots.push_back(plot);
}

void addVoltagePlots(std::vector<Plot>& plots, const Digest& digest, const LineResult& line, const Wording& say) {
    const Selection leaders = leadersOf(line.findings);
    const bool totalLeads =
        leaders.where("effect", "total_voltage").sum("value") > leaders.where("effect", "fault_voltage").sum("value");
    addVoltagePlot(plots, digest, line, totalLeads ? "total_voltage" : "fault_voltage", say);
    addVoltagePlot(plots, digest, line, "coating_stress", say);
    for (const char* effect : {"load_voltage", "current_density"})
        if (!leaders.where("effect", effect).where("verdict", "fail").empty())
            addVoltagePlot(plots, digest, line, effect, say);
}

QString outcomeOf(const LineResult& line, const Digest& digest, const Wording& say) {
    const std::vector<std::string> caveats = digest.reservations();
    const bool wasTried = std::any_of(caveats.begin(), caveats.end(), [&](const std::string& own) {
        return own.starts_with("No plan clears “" + line.name + "”");
    });
    const QString undesigned = line.verdictAfter == "fail" && line.measures.empty() && !wasTried
                                   ? say(message("No measures were designed for it."))
                                   : QString();
    const Selection worst = line.after.first(1).where([](const RowView& row) { return row.has("ratio"); });
    if (worst.empty())
        return line.verdictAfter == "fail" && wasTried ? say(message("No measure clears it.")) : undesigned;
    const QString share = say.cell("ratio", worst[0]["ratio"]);
    return line.verdictAfter == "fail"
               ? say.run({undesigned, say(message("With the measures it still fails: the %1 is %2 times its limit."),
                                          effectIn(worst[0], say), share)})
           : line.verdictAfter == "open"
               ? say.run({say(message("With the measures it is open.")), say.text("advice", worst[0].text("advice"))})
           : line.verdictAfter == "pass"
               ? say(message("With the measures it passes: the %1 comes nearest, at %2 times its limit."),
                     effectIn(worst[0], say), share)
               : say(message("With the measures nothing fails, but parts of it could not be assessed."));
}

} // namespace

void addLineChapter(Document& document, const Digest& digest, const LineResult& line, std::vector<SitePlan> sheets) {
    const Wording& say = document.say;
    document.chapter(say(message("Line %1: %2"), line.number, line.name));
    document.paragraph(say.run({causeOf(line, say), outcomeOf(line, digest, say)}));
    if (line.parts.size() > 1)
        document.note(
            say(message("This feature has %1 separate parts. The chainage of each starts at 0."), line.parts.size()));
    for (std::size_t k = 0; k < sheets.size(); ++k) {
        const QString scale = QString::number(std::llround(sheets[k].view.scale));
        document.figure(say(message("Plan of “%1” at 1:%2, sheet %3 of %4"), line.name, scale, k + 1, sheets.size()),
                        figureOf(std::move(sheets[k]), say));
    }
    addEffects(document, line);
    addNotesOn(document, line);
    for (const RowView& finding : line.cases) {
        std::vector<Plot> plots;
        if (const Selection own =
                digest.ofPair("sections", finding).where([](const RowView& row) { return row.text("via").empty(); });
            !own.empty())
            plots.push_back(approachDiagram(own, say));
        addFaultPlots(plots, digest, finding, say);
        const bool isFirst = &finding == line.cases.data();
        if (isFirst)
            addVoltagePlots(plots, digest, line, say);
        document.subheading(say(message("The effect of “%1”"), finding.text("power")));
        document.plots(isFirst
                           ? say(message("The approach to “%1” and its faults, and the highest voltage along the line"),
                                 finding.text("power"))
                           : say(message("The approach to “%1”, and its faults"), finding.text("power")),
                       plots);
        addWorkings(document, digest, line, finding);
    }
    addMeasureTable(document, say(message("Measures on “%1”"), line.name), line.measures, false);
}

} // namespace earthreturn
