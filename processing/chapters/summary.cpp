#include "core/base/sorting.h"
#include "processing/chapters/chapters.h"

#include "core/assessment/advice.h"
#include "processing/report/overviews.h"
#include "processing/report/plain_words.h"

namespace earthreturn {
namespace {

constexpr std::size_t mostListed = 5; // failing lines and caveats, so that the summary keeps to one page
constexpr int mostAssumptions = 8;

/// With its number, since names repeat.
QString titleOfLine(const LineResult& line, const Wording& say) {
    return say(message("No. %1 “%2”"), line.number, qs(line.name).left(60));
}

QString namesOfLines(const Digest& digest, const std::function<bool(const LineResult&)>& counts, const Wording& say) {
    QStringList names;
    for (const LineResult& line : digest.lines)
        if (counts(line) && names.size() <= static_cast<int>(mostListed))
            names << (names.size() < static_cast<int>(mostListed) ? titleOfLine(line, say) : "…");
    return say.list(names);
}

void addScope(Document& document, const Digest& digest) {
    const Wording& say = document.say;
    const Selection power(digest.tables, "power");
    const std::string limits = resultOf(digest.tables, "limits");
    const auto kilometresOf = [](const Selection& lines) { return lines.sum("length_km"); };
    document.paragraph(say.run(
        {say(message("This study checks the danger and the interference that power lines and AC railways cause in "
                     "metallic lines near them.")),
         say(message(
                 "Lines in the study: %1, together %2 km long. Power and railway circuits: %3, together %4 km long."),
             digest.lines.size(), kilometresOf(Selection(digest.tables, "telecom")), power.size(), kilometresOf(power)),
         say(message("The limits are those of “%1”."), say.text("kind", limits))}));
}

void addFailures(Document& document, const Digest& digest) {
    const Wording& say = document.say;
    const std::string verdict = resultOf(digest.tables, "verdict");
    const std::size_t failing = digest.count(&LineResult::verdict, "fail");
    const bool stillFails = verdict == "fail" && resultOf(digest.tables, "edited") != "results";
    document.banner(
        stillFails ? say(message("Fail: limits are exceeded on %1 of %2 lines."), failing, digest.lines.size())
        : digest.isEdited()
            ? say(message("No verdict: the tables were changed after the study ran. Run the study again."))
        : verdict == "pass" ? say(message("Pass: every assessed value is within its limit."))
        : verdict == "open" ? say(message("Open: nothing fails on typical values, but %1 of %2 lines could."),
                                  digest.count(&LineResult::verdict, "open"), digest.lines.size())
                            : say(message("Incomplete: nothing fails, but parts of the study could not be assessed.")),
        failing > 0 ? "fail" : verdict);
    if (failing > 0 || digest.count(&LineResult::verdict, "open") == 0)
        document.subheading(failing > 0 ? say(message("What fails, and why"))
                                        : say(message("What comes nearest to a limit")));
    const auto addCause = [&](const LineResult& line) {
        document.paragraph(titleOfLine(line, say) + " – " + causeOf(line, say));
    };
    const auto shareOf = [](const LineResult& line) {
        return line.governing() ? line.governing()->number("ratio") : -1;
    };
    std::for_each_n(digest.lines.begin(), std::min(failing, mostListed), addCause);
    if (failing == 0 && !digest.lines.empty() && digest.count(&LineResult::verdict, "open") == 0)
        addCause(*std::max_element(digest.lines.begin(), digest.lines.end(),
                                   [&](const LineResult& a, const LineResult& b) { return shareOf(a) < shareOf(b); }));
    if (failing > mostListed)
        document.paragraph(
            say(message("Further lines that fail: %1. The next chapter lists every line."), failing - mostListed));
    if (const std::size_t open = digest.count(&LineResult::verdict, "not_assessed"); open > 0)
        document.paragraph(
            say(message("Lines that could not be assessed, and so do not pass: %1 (%2)."), open,
                namesOfLines(
                    digest, [](const LineResult& line) { return line.verdict == "not_assessed"; }, say)));
    std::set<std::string> poorLines;
    for (const char* table : {"transmission", "loading", "coils", "transposition"})
        for (const RowView& row : Selection(digest.tables, table).where("verdict", "fail"))
            poorLines.insert(row.text("telecom"));
    if (!poorLines.empty())
        document.paragraph(
            say(message("Apart from induction, lines that fail in their own transmission: %1, such as “%2”."),
                poorLines.size(), qs(*poorLines.begin()).left(60)));
}

void addOpenLines(Document& document, const Digest& digest) {
    const Wording& say = document.say;
    std::size_t count = 0;
    for (const LineResult& line : digest.lines) {
        if (line.verdict != "open")
            continue;
        if (++count == 1)
            document.subheading(say(message("What is open")));
        if (count <= mostListed)
            document.paragraph(titleOfLine(line, say) + " – " + say.text("advice", line.advice()));
    }
    if (count > mostListed)
        document.paragraph(
            say(message("Further lines that are open: %1. The next chapter lists every line."), count - mostListed));
}

void addBill(Document& document, const Digest& digest) {
    const Wording& say = document.say;
    const Selection measures(digest.tables, "measures");
    document.subheading(say(message("What must be built")));
    if (measures.empty())
        return document.paragraph(digest.isEdited() ? say(message("No measures are stored."))
                                  : digest.count(&LineResult::verdict, "fail") > 0
                                      ? say(message("No measures were designed."))
                                      : say(message("No assessed finding calls for a measure.")));
    const ResultTable bill = billOf(measures);
    document.paragraph(say(message("Measures in the plan: %1. Together they cost %2."), measures.size(),
                           say.cell("cost", Selection(bill).sum("cost"))));
    document.totalledTable(say(message("Bill of the measures")), Selection(bill),
                           {"measure", "type", "quantity", "per", "cost"});
    if (digest.isEdited())
        return document.banner(say(message("The tables were changed after the study ran, so it is not known what these "
                                           "measures do. Run the study again with them.")),
                               "not_assessed");
    const std::string after = resultOf(digest.tables, "protected_verdict");
    document.banner(
        after == "pass" ? say(message("With these measures, every assessed value is within its limit."))
        : after == "open"
            ? say(message("With these measures nothing fails on typical values, but %1 of %2 lines are open: %3."),
                  digest.count(&LineResult::verdictAfter, "open"), digest.lines.size(),
                  namesOfLines(
                      digest, [](const LineResult& line) { return line.verdictAfter == "open"; }, say))
        : after == "fail"
            ? say(message("With these measures, %1 of %2 lines still fail: %3."),
                  digest.count(&LineResult::verdictAfter, "fail"), digest.lines.size(),
                  namesOfLines(
                      digest, [](const LineResult& line) { return line.verdictAfter == "fail"; }, say))
            : say(message("With these measures nothing fails, but parts of the study could not be assessed.")),
        after);
}

/// The unknown inputs that the lines' verdicts turn on, with the most decisive first. For each line, an input counts 1
/// where it leads a finding's list, ½ in second place, and so on. A line with measures counts by its findings with
/// them.
QStringList decidingInputs(const Digest& digest, const Wording& say) {
    ByUnknown<double> counts;
    for (const LineResult& line : digest.lines) {
        ByUnknown<double> ofLine;
        for (const RowView& finding : line.after.empty() ? line.findings : line.after)
            for (double place = 0;
                 const std::string& name : split(finding.text("advice").empty() ? "" : finding.text("turns_on"), ';'))
                if (const std::optional<Unknown> unknown = named<Unknown>(unknownNames, name))
                    ofLine[*unknown] = std::max(ofLine[*unknown], 1 / ++place);
        for (const Unknown unknown : allUnknowns)
            counts[unknown] += ofLine[unknown];
    }
    std::vector<Unknown> ranked(allUnknowns.begin(), allUnknowns.end());
    sortStably(ranked.begin(), ranked.end(), [&](Unknown a, Unknown b) { return counts[a] > counts[b]; });
    QStringList phrases;
    for (const Unknown unknown : ranked)
        if (counts[unknown] > 0 && phrases.size() <= mostAssumptions)
            phrases << (phrases.size() < mostAssumptions ? say(phraseFor(unknown)) : say(message("and more")));
    return phrases;
}

void addAssumptions(Document& document, const Digest& digest) {
    const Wording& say = document.say;
    document.subheading(say(message("What is still assumed")));
    const auto open = std::count_if(digest.lines.begin(), digest.lines.end(), std::mem_fn(&LineResult::restsOnTypical));
    const QStringList weighty = decidingInputs(digest, say);
    document.paragraph(say.run(
        {say(message("Where a value was not given, a typical one stands in; the chapter on the inputs names each.")),
         resultOf(digest.tables, "soil_given") == "yes"
             ? QString()
             : say(message("The soil's resistivity was not given: %1 Ω·m is assumed where no soil map applies."),
                   resultOf(digest.tables, "soil")),
         open > 0 ? say(message("Lines whose verdict could turn on typical values: %1 (%2)."), open,
                        namesOfLines(digest, &LineResult::restsOnTypical, say))
                  : QString(),
         weighty.isEmpty() ? QString()
                           : say(message("Find out these, the most decisive first: %1."), say.list(weighty))}));
    const std::vector<std::string> caveats = digest.reservations();
    for (std::size_t k = 0; k < std::min(caveats.size(), mostListed); ++k)
        document.paragraph(statementOf(caveats[k], say).section('\n', 0, 0));
    if (caveats.size() > mostListed)
        document.paragraph(
            say(message("Further reservations: %1. They have a chapter of their own."), caveats.size() - mostListed));
    document.paragraph(say(message("The limits are editable starting points: check against the edition in force. This "
                                   "report claims conformity with no standard.")));
}

} // namespace

QString amountOf(const RowView& finding, const char* field, const Wording& say) {
    return say.cell(field, finding[field]) + " " + qs(finding.text("unit"));
}

QString effectIn(const RowView& finding, const Wording& say) {
    return lowerCased(say.cellOf("effect", finding));
}

QString causeOf(const LineResult& line, const Wording& say) {
    const RowView* worst = line.governing();
    if (!worst)
        return !line.findings.empty()   ? say.text("note", line.findings.front().text("note"))
               : line.verdict == "pass" ? say(message("No power line comes near enough to matter."))
                                        : say(message("No findings are stored for it."));
    QStringList sentences{worst->has("allowed")
                              ? say(message("The %1 reaches %2, where %3 is allowed."), effectIn(*worst, say),
                                    amountOf(*worst, "value", say), amountOf(*worst, "allowed", say))
                              : say(message("The %1 reaches %2, and has no limit."), effectIn(*worst, say),
                                    amountOf(*worst, "value", say))};
    for (const RowView& cause : line.cases.first(1))
        sentences << (worst->has("pair")
                          ? say(message("The cause is “%1” (state: %2)."), cause.text("power"),
                                lowerCased(say.text("state", cause.text("state"))))
                          : say(message("Several power lines add up, led by “%1”."), cause.text("power")));
    QStringList others;
    for (const RowView& finding : leadersOf(line.findings).where("verdict", "fail"))
        if (finding.row != worst->row)
            others << effectIn(finding, say);
    if (!others.isEmpty())
        sentences << say(message("Also over a limit: %1."), say.list(others));
    if (const Selection more =
            line.causes().where([&](const RowView& row) { return line.cases.first(1).like(row, {"pair"}).empty(); });
        !more.empty())
        sentences << say(message("Other power lines that fail it: %1, led by “%2”."), more.size(),
                         qs(more[0].text("power")).left(60));
    return say.run(sentences << say.text("advice", line.advice()));
}

void addSummary(Document& document, const Digest& digest) {
    document.chapter(document.say(message("Summary")), true);
    addScope(document, digest);
    addFailures(document, digest);
    addOpenLines(document, digest);
    addBill(document, digest);
    addAssumptions(document, digest);
}

} // namespace earthreturn
