#include "processing/chapters/chapters.h"

#include "processing/report/overviews.h"
#include "processing/report/plain_words.h"

namespace earthreturn {
namespace {

/// The findings that were not assessed, with one row for each reason and effect.
ResultTable unassessedOf(const Digest& digest, const Wording& say) {
    constexpr int mostNames = 4;
    struct Reason {
        RowView first;
        std::size_t count = 0;
        QStringList names{};
    };
    std::vector<Reason> reasons;
    std::map<std::pair<std::string, std::string>, std::size_t> known;
    for (const RowView& row : Selection(digest.tables, "findings").where("verdict", "not_assessed")) {
        const auto [entry, isNew] = known.try_emplace({row.text("effect"), row.text("note")}, reasons.size());
        Reason& reason = isNew ? reasons.emplace_back(Reason{row}) : reasons[entry->second];
        ++reason.count;
        const QString name = qs(row.text(row.has("effect") || row.text("power").empty() ? "telecom" : "power"));
        if (!reason.names.contains(name) && reason.names.size() <= mostNames)
            reason.names << (reason.names.size() < mostNames ? name : "…");
    }
    return TableOf<Reason>("unassessed")
        .field("line", [&](const Reason& own) { return say.list(own.names).toStdString(); })
        .field("effect", [](const Reason& own) { return own.first.text("effect"); })
        .field("findings", &Reason::count)
        .field("why", [&](const Reason& own) { return notesIn(own.first, say).join('\n').toStdString(); })
        .filledWith(reasons);
}

} // namespace

QStringList notesIn(const RowView& finding, const Wording& say) {
    QStringList notes;
    for (const std::string& note : split(finding.text("note"), '\n'))
        if (!note.empty())
            notes << statementOf(note, say);
    return notes;
}

void addOverview(Document& document, const Digest& digest, std::optional<SitePlan> plan) {
    const Wording& say = document.say;
    document.chapter(say(message("The lines and their verdicts")), true);
    if (plan)
        document.figure(say(message("The lines before any measure, numbered as in the table below")),
                        figureOf(std::move(*plan), say));
    const ResultTable lines = linesOverview(digest);
    document.table(say(message("Every line, with the finding that is nearest to its limit or furthest beyond")),
                   Selection(lines),
                   {"number", "line", "length_km", "power", "effect", "value", "allowed", "unit", "ratio", "verdict",
                    "line_basis", "then"});
    if (!digest.isEdited() && std::any_of(digest.lines.begin(), digest.lines.end(),
                                          [](const LineResult& line) { return line.findings.empty(); }))
        document.note(say(message("A line without a value has no power line near enough to matter.")));
    std::map<QString, QStringList> linesByNote;
    for (const LineResult& line : digest.lines)
        for (const RowView& finding : line.hasChapter ? Selection() : line.findings.first(1))
            for (const QString& note : notesIn(finding, say))
                linesByNote[note] << QString::number(line.number);
    for (const auto& [note, numbers] : linesByNote)
        document.note(say(message("No. %1: %2"), say.list(numbers), note));
    const auto lacksChapter = [](const LineResult& line) { return line.fails() && !line.hasChapter; };
    if (const auto count = std::count_if(digest.lines.begin(), digest.lines.end(), lacksChapter); count > 0)
        document.paragraph(
            say(message("This report was limited to the worst pairs. Failing lines without a chapter: %1."), count));
}

void addMeasureTable(Document& document, const QString& caption, const Selection& measures, bool namesLines) {
    const Wording& say = document.say;
    const auto place = [&](const RowView& row) {
        const QString from = say.cell("from_km", row["from_km"]);
        const QString to = say.cell("to_km", row["to_km"]);
        return from == to ? "km " + from + "\nE " + QString::number(row.number("x"), 'f', 0) + ", N " +
                                QString::number(row.number("y"), 'f', 0)
                          : "km " + from + " – " + to;
    };
    const ResultTable table =
        TableOf<RowView>("measures")
            .field("number", [](const RowView& row) { return message("M%1", std::llround(row.number("number"))); })
            .field("line", [&](const RowView& row) { return namesLines ? row.text("line") : ""; })
            .field("place", [&](const RowView& row) { return place(row).toStdString(); })
            .field("work",
                   [&](const RowView& row) {
                       return say.run(say.text("detail", row.text("detail")).split('\n')).toStdString();
                   })
            .field("without", textIn("without"))
            .field("cost", numberIn("cost"))
            .filledWith(measures);
    document.totalledTable(caption, Selection(table), {"number", "line", "place", "work", "without", "cost"});
}

void addFurtherMeasures(Document& document, const Digest& digest) {
    const Wording& say = document.say;
    const Selection options(digest.tables, "options");
    const Selection entries(digest.tables, "entries");
    if (digest.otherMeasures.empty() && options.empty() && entries.empty())
        return;
    document.chapter(say(message("Protective measures")));
    document.paragraph(digest.otherMeasures.empty()
                           ? say(message("Each measure stands in the chapter of its line."))
                           : say(message("These measures come on top of those in the lines' own chapters.")));
    addMeasureTable(document, say(message("Measures on power lines, and on lines without a chapter")),
                    digest.otherMeasures, true);
    const ResultTable plans =
        TableOf<RowView>("options")
            .field("line", textIn("telecom"))
            .field("rank", [](const RowView& row) { return std::llround(row.number("rank")); })
            .field("work",
                   [&](const RowView& row) {
                       return say.list(say.text("detail", row.text("detail")).split('\n')).toStdString();
                   })
            .field("cost", numberIn("cost"))
            .field("verdict", textIn("verdict"))
            .filledWith(options);
    document.table(say(message("The chosen plans and the runners-up")), Selection(plans),
                   {"line", "rank", "work", "cost", "verdict"}, 60);
    if (entries.empty())
        return;
    document.paragraph(say(message("Entries of open wire that should get graded protection against surges: %1. The "
                                   "workbook lists their places."),
                           entries.distinct({"telecom", "km"}).size()));
    document.table(
        say(message("Typical practice at such an entry. It is not calculated or priced, and no verdict rests on it")),
        entries.distinct({"stage", "detail"}), {"stage", "detail"}, 12);
}

void addRoutes(Document& document, const StudyTables& tables) {
    const Wording& say = document.say;
    const Selection routes(tables, "routes");
    if (routes.empty())
        return;
    document.chapter(say(message("Comparison of routes")));
    document.paragraph(
        say(message("Rank 1 is recommended. The verdict is that of the bare route; the cost includes the "
                    "protection that it needs.")));
    document.table(say(message("Routes")), routes,
                   {"rank", "name", "length_km", "build_cost", "prot_cost", "cost", "effect", "ratio", "verdict",
                    "loss_np", "budget_np"});
    document.table(say(message("Measures and notes for each route")),
                   routes.where([](const RowView& row) { return !(row.text("detail") + row.text("note")).empty(); }),
                   {"rank", "detail", "note"});
}

void addReservations(Document& document, const Digest& digest, const std::vector<std::string>& notesOnMaps) {
    const Wording& say = document.say;
    document.chapter(say(message("Reservations, and what was not assessed")));
    for (const std::string& caveat : digest.reservations())
        document.paragraph(statementOf(caveat, say));
    for (const std::string& note : notesOnMaps)
        document.paragraph(say(note));
    const ResultTable open = unassessedOf(digest, say);
    if (open.rows.empty())
        document.paragraph(say(message("Every line and every effect that applies was assessed.")));
    document.table(say(message("What was not assessed")), Selection(open), {"line", "effect", "findings", "why"}, 60);
    document.paragraph(
        say(message("Outside the method: DC lines, lightning and switching surges, corona, cathodic protection and DC "
                    "stray current, arcs through the soil, metal that is not drawn, and equipment inside buildings.")));
}

} // namespace earthreturn
