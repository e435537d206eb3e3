#include "core/assessment/line_verdicts.h"

#include "core/assessment/advice.h"
#include "core/base/sorting.h"

namespace earthreturn {
namespace {

/// An open line is led by the unknown that takes a finding farthest over its limit. A failing one must have all its
/// findings turned, so each counts. Unknowns that were not calculated count only where no other is known.
std::vector<Unknown> rankUnknowns(const std::vector<const Finding*>& findings) {
    ByUnknown<double> weights;
    Unknowns named;
    for (const Finding* finding : findings) {
        for (const Decider& decider : finding->turnsOn) {
            double& weight = weights[decider.unknown];
            named.add(decider.unknown);
            if (decider.factor > 1)
                weight = finding->verdict == Verdict::Open ? std::max(weight, *finding->ratio * decider.factor)
                                                           : weight + std::log(decider.factor);
        }
    }
    const bool hasWeights = *std::max_element(weights.values.begin(), weights.values.end()) > 0;
    std::vector<Unknown> ranked;
    std::copy_if(allUnknowns.begin(), allUnknowns.end(), std::back_inserter(ranked),
                 [&](Unknown unknown) { return hasWeights ? weights[unknown] > 0 : named.has(unknown); });
    sortStably(ranked.begin(), ranked.end(), [&](Unknown a, Unknown b) { return weights[a] > weights[b]; });
    return ranked;
}

/// What one unknown does to the whole line. It opens the line by opening any finding, and clears it by clearing all.
Decider deciderOfLine(Unknown unknown, const std::vector<const Finding*>& findings) {
    const bool isOpen = findings.front()->verdict == Verdict::Open;
    Decider line{.unknown = unknown, .turnsVerdictAlone = !isOpen, .holdsWhateverTheOthers = true};
    bool hasThresholds = true;
    for (const Finding* finding : findings) {
        const Decider* own = finding->deciderOf(unknown);
        const bool turnsVerdictAlone = own && own->turnsVerdictAlone;
        line.turnsVerdictAlone =
            isOpen ? line.turnsVerdictAlone || turnsVerdictAlone : line.turnsVerdictAlone && turnsVerdictAlone;
        line.holdsWhateverTheOthers = line.holdsWhateverTheOthers && turnsVerdictAlone && own->holdsWhateverTheOthers;
        hasThresholds = hasThresholds && (!turnsVerdictAlone || own->threshold);
        if (turnsVerdictAlone && own->threshold &&
            (!line.threshold || (own->threshold > line.threshold) == own->isLowerBound)) {
            line.threshold = own->threshold;
            line.isLowerBound = own->isLowerBound;
        }
    }
    line.threshold = hasThresholds ? line.threshold : std::nullopt;
    return line;
}

} // namespace

std::vector<LineVerdict> lineVerdictsOf(const Study& study, const Assessment& assessment) {
    std::vector<LineVerdict> verdicts;
    for (const auto& lists : assessment.byTelecom(study.telecom.size())) {
        LineVerdict& line = verdicts.emplace_back();
        for (const std::vector<Finding>* findings : lists)
            line.standing.include(*findings);
        std::vector<const Finding*> deciding;
        for (const std::vector<Finding>* findings : lists)
            for (const Finding& finding : *findings)
                if (finding.verdict == line.standing.verdict &&
                    (finding.verdict == Verdict::Open || finding.verdict == Verdict::Fail))
                    deciding.push_back(&finding);
        line.restsOnTypical =
            !deciding.empty() && std::all_of(deciding.begin(), deciding.end(), std::mem_fn(&Finding::restsOnTypical));
        if (!line.restsOnTypical)
            continue;
        line.isDecidedBySum = deciding.front()->state == combinedState;
        line.turnsOn = rankUnknowns(deciding);
        if (!line.turnsOn.empty())
            line.advice = adviceOn(line.standing.verdict, deciderOfLine(line.turnsOn.front(), deciding), *study.ranges);
    }
    return verdicts;
}

std::string openLinesOf(const Study& study, const std::vector<LineVerdict>& verdicts) {
    std::size_t count = 0;
    std::optional<std::size_t> nearest;
    for (std::size_t line = 0; line < verdicts.size(); ++line) {
        if (verdicts[line].standing.verdict != Verdict::Open)
            continue;
        ++count;
        nearest = nearest && verdicts[*nearest].standing.ratio >= verdicts[line].standing.ratio ? nearest : line;
    }
    if (!nearest)
        return {};
    const std::string& name = study.telecom[*nearest].name;
    return count == 1 ? message("“%1” is open. %2", name, verdicts[*nearest].advice)
                      : message("%1 lines are open, and “%2” is nearest to a limit. %3", count, name,
                                verdicts[*nearest].advice);
}

} // namespace earthreturn
