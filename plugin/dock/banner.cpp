#include "plugin/dock/banner.h"

#include "processing/report/wording.h"
#include "processing/results/caveats.h"
#include "processing/results/joints_table.h"

namespace earthreturn {

QString bannerOf(const LiveStudy& live) {
    const Standing standing = standingOf(live.placed.study, live.assessment);
    const std::string ratio = Wording(Language::English).cell("ratio", standing.ratio).toStdString();
    const auto count = [&](Verdict verdict, bool onTypical) {
        return std::count_if(live.verdicts.begin(), live.verdicts.end(), [&](const LineVerdict& own) {
            return own.standing.verdict == verdict && own.restsOnTypical == onTypical;
        });
    };
    const auto open = count(Verdict::Open, true);
    QStringList sentences;
    if (standing.verdict == Verdict::Fail)
        sentences << ui(message("Fail: up to %1 times the limit.", ratio))
                  << ui(message("Lines that fail on given data: %1. On typical values: %2.",
                                count(Verdict::Fail, false), count(Verdict::Fail, true)));
    else if (standing.verdict == Verdict::Open)
        sentences << ui(openLinesOf(live.placed.study, live.verdicts));
    else
        sentences << ui(standing.verdict == Verdict::Pass
                            ? message("Pass: at most %1 of the limit.", ratio)
                            : message("Incomplete: nothing fails, but parts of the study could not be assessed."));
    if (open > 0 && standing.verdict != Verdict::Open)
        sentences << ui(message("Open lines: %1.", open));
    if (!live.placed.measures.empty())
        sentences << ui("The protective measures are included.");
    return sentences.join(' ');
}

QStringList warningsOf(const LiveStudy& live) {
    const Study& study = live.placed.study;
    std::vector<std::string> sentences = split(omissionWarningOf(study), '\n');
    for (const std::vector<std::string>& more :
         {doubtWarningsOf(study), live.placed.allRemarks(), assessmentCaveatsOf(study, live.assessment)})
        sentences.insert(sentences.end(), more.begin(), more.end());
    for (const JointSummary& summary : summariesOf(study))
        if (summary.needsCheck)
            sentences.push_back(summary.text);
    QStringList warnings;
    for (const std::string& sentence : sentences)
        if (!sentence.empty())
            warnings << ui(sentence);
    return warnings;
}

} // namespace earthreturn
