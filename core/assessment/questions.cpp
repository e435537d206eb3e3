#include "core/assessment/questions.h"

#include "core/assessment/line_verdicts.h"
#include "core/base/sorting.h"

namespace earthreturn {
namespace {

/// Where the answer goes.
std::pair<std::optional<Side>, std::string> answerTo(Unknown unknown) {
    switch (unknown) {
    case Unknown::Resistivity:
        return {{}, "RESISTIVITY"};
    case Unknown::Towers:
        return {{}, "TOWERS"};
    case Unknown::Limit:
        return {{}, "LIMITS"};
    case Unknown::MaxPath:
        return {{}, "EXCHANGES"};
    case Unknown::Earths:
        return {{}, "FITTINGS"};
    case Unknown::ScreeningMetal:
        return {{}, "SCREENS"};
    case Unknown::OtherInfeeds:
    case Unknown::Ways:
    case Unknown::Transformers:
    case Unknown::EarthFaultLevel:
    case Unknown::GridRadius:
        return {{}, "SUBSTATIONS"};
    case Unknown::LineImpedance:
    case Unknown::TowerWidth:
        return {Side::Power, "tower"};
    case Unknown::PowerHeight:
        return {Side::Power, "height_m"};
    case Unknown::TelecomHeight:
        return {Side::Telecom, "height_m"};
    case Unknown::PipeEnds:
        return {Side::Telecom, "ends"};
    case Unknown::PipeEarth:
        return {Side::Telecom, "earth_ohm"};
    case Unknown::LoopImpedance: // the forms have no field for it
        return {{}, "TELECOM"};
    default:
        const char* key = nameOf(unknownNames, unknown);
        return {findLineField(Side::Power, key) ? Side::Power : Side::Telecom, key};
    }
}

/// Adds the lines of a finding that lack the question's input. Where none does, it acts through others of their
/// networks.
void addLines(const Study& study, const PairResult& pair, const Finding& finding, Question& question) {
    const bool onTelecom = question.side == Side::Telecom;
    const auto addAmong = [&](const std::vector<std::size_t>& lines) {
        bool hasAny = false;
        for (const std::size_t position : lines) {
            const Line& line = onTelecom ? static_cast<const Line&>(study.telecom[position]) : study.power[position];
            if (const Assumption* assumption = line.assumptionOn(question.unknown)) {
                question.typical[position] = assumption->text;
                hasAny = true;
            }
        }
        return hasAny;
    };
    std::vector<std::size_t> lines = onTelecom ? finding.viaTelecom : finding.viaPower;
    lines.push_back(onTelecom ? pair.telecom : pair.power);
    if (const Network& network = onTelecom ? study.telecomNetwork : study.powerNetwork;
        !addAmong(lines) && question.side)
        addAmong(network.groups()[network.groupOf(lines.back())].lines);
}

} // namespace

std::vector<Question> openQuestionsOf(const Study& study, const Assessment& assessment) {
    const std::vector<LineVerdict> verdicts = lineVerdictsOf(study, assessment);
    ByUnknown<Question> questions;
    ByUnknown<double> weights; // to part those with as many verdicts: 1 for each that it leads, ½ for second place
    for (const Unknown unknown : allUnknowns) {
        questions[unknown].unknown = unknown;
        std::tie(questions[unknown].side, questions[unknown].key) = answerTo(unknown);
    }
    for (std::size_t line = 0; line < verdicts.size(); ++line) {
        for (double place = 0; const Unknown unknown : verdicts[line].turnsOn) {
            questions[unknown].verdicts.insert(line);
            weights[unknown] += 1 / ++place;
        }
    }
    for (const PairResult& pair : assessment.pairs) {
        const LineVerdict& line = verdicts[pair.telecom];
        for (const Finding& finding : pair.findings)
            for (const Unknown unknown : line.turnsOn)
                if (finding.verdict == line.standing.verdict ? finding.deciderOf(unknown) != nullptr
                                                             : line.isDecidedBySum && finding.unknowns.has(unknown))
                    addLines(study, pair, finding, questions[unknown]);
    }
    std::vector<Question> ranked;
    std::copy_if(questions.values.begin(), questions.values.end(), std::back_inserter(ranked),
                 [](const Question& question) { return !question.verdicts.empty(); });
    const auto rankOf = [&](const Question& question) {
        return std::pair(question.verdicts.size(), weights[question.unknown]);
    };
    sortStably(ranked.begin(), ranked.end(),
               [&](const Question& a, const Question& b) { return rankOf(a) > rankOf(b); });
    return ranked;
}

} // namespace earthreturn
