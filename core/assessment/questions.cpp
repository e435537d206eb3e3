#include "core/assessment/questions.h"

#include "core/assessment/basis.h"
#include "core/base/sorting.h"

namespace earthreturn {
namespace {

class QuestionGatherer {
public:
    explicit QuestionGatherer(const Study& study) : m_study(study) {}

    void add(const PairResult& pair, const Finding& finding) {
        const std::vector<std::string> assumed = split(finding.assumed, ';');
        const auto ask = [&](Side side, const Line& line, std::size_t position) {
            for (const Assumption& own : line.assumed) {
                const std::string key(own.key().substr(own.key().rfind(' ') + 1)); // as in "power height_m"
                const bool ofStudy = key == "towers" || key == "substations";
                if ((ofStudy || findLineField(side, key)) && std::count(assumed.begin(), assumed.end(), own.text) > 0 &&
                    couldTurn(own.key(), finding.effect, *finding.ratio))
                    note(ofStudy ? std::nullopt : std::optional(side), key, pair).typical[position] = own.text;
            }
        };
        ask(Side::Power, m_study.power[pair.power], pair.power);
        for (const std::size_t line : finding.viaPower)
            ask(Side::Power, m_study.power[line], line);
        ask(Side::Telecom, m_study.telecom[pair.telecom], pair.telecom);
        if (assumed.front().starts_with("resistivity=") && finding.restsOnSoil())
            note(std::nullopt, "resistivity", pair);
    }

    [[nodiscard]] std::vector<Question> ranked() const {
        std::vector<Question> questions;
        questions.reserve(m_questions.size());
        for (const auto& entry : m_questions)
            questions.push_back(entry.second);
        const auto weight = [](const Question& own) {
            return std::pair(own.verdicts.size(), spreadOf(own.key, Effect::FaultEmf).down);
        };
        sortStably(questions.begin(), questions.end(),
                   [&](const Question& a, const Question& b) { return weight(a) > weight(b); });
        return questions;
    }

private:
    Question& note(std::optional<Side> side, const std::string& key, const PairResult& pair) {
        Question& question = m_questions.try_emplace({side, key}, Question{side, key, {}, {}}).first->second;
        question.verdicts.insert(pair.telecom);
        return question;
    }

    const Study& m_study;
    std::map<std::pair<std::optional<Side>, std::string>, Question> m_questions;
};

} // namespace

std::vector<LineVerdict> lineVerdictsOf(const Study& study, const Assessment& assessment) {
    std::vector<LineVerdict> verdicts;
    for (const auto& lists : assessment.byTelecom(study.telecom.size())) {
        LineVerdict& line = verdicts.emplace_back();
        bool failsOnGiven = false;
        for (const std::vector<Finding>* findings : lists) {
            line.standing.include(*findings);
            for (const Finding& finding : *findings) {
                line.restsOnTypical = line.restsOnTypical || finding.restsOnTypical();
                failsOnGiven = failsOnGiven || (finding.verdict == Verdict::Fail && !finding.restsOnTypical());
            }
        }
        line.restsOnTypical = line.restsOnTypical && !failsOnGiven;
    }
    return verdicts;
}

std::vector<Question> openQuestionsOf(const Study& study, const Assessment& assessment) {
    const std::vector<LineVerdict> verdicts = lineVerdictsOf(study, assessment);
    QuestionGatherer gatherer(study);
    for (const PairResult& pair : assessment.pairs) {
        const LineVerdict& line = verdicts[pair.telecom];
        for (const Finding& finding : pair.findings)
            if (line.restsOnTypical && finding.restsOnTypical() &&
                (finding.verdict == Verdict::Fail) == (line.standing.verdict == Verdict::Fail))
                gatherer.add(pair, finding);
    }
    return gatherer.ranked();
}

} // namespace earthreturn
