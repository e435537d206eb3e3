#include "processing/report/request_sheet.h"

#include "core/input/line_data.h"
#include "processing/report/plain_words.h"

namespace earthreturn {

QString labelOf(const Question& question, const Wording& say) {
    return labelOf(question.side ? question.key : nameOf(unknownNames, question.unknown), say);
}

ResultTable requestTable(const PlacedStudy& placed, const std::vector<Question>& questions, Language language) {
    struct Row {
        const Question* question;
        const LineField* field; ///< Null for what must be sent as a file.
        const PowerLine* line;
        std::string typical;
    };
    const Study& study = placed.study;
    const std::map ends(placed.powerEnds.begin(), placed.powerEnds.end());
    const Wording say(language);
    std::vector<Row> rows;
    for (const Question& question : questions)
        for (const auto& [line, typical] : question.typical)
            if (question.side != Side::Telecom)
                rows.push_back({&question, findLineField(Side::Power, question.key), &study.power[line], typical});
    const auto answersTo = [&](const Row& row) {
        if (!row.field)
            return say(message("a separate list, with coordinates")).toStdString();
        const char* kind = row.line->system == System::Railway       ? "railway"
                           : row.line->stretches.front().underground ? "cable"
                                                                     : "overhead";
        if (row.field->range)
            return std::string(row.field->range->unit);
        const std::string choices = joined(
            row.field->choices.empty() ? row.field->entriesIn(study.catalogue, kind) : row.field->choices, " / ");
        return row.question->unknown == Unknown::EarthWire ? "none / " + choices : choices;
    };
    return TableOf<Row>("request")
        .field("name", [](const Row& row) { return row.line->name; })
        .field("question", [&](const Row& row) { return labelOf(*row.question, say).toStdString(); })
        .field("value", [](const Row&) { return std::optional<std::string>(); })
        .field("answer_in", answersTo)
        .field("assumed", [&](const Row& row) { return plainAssumptions(row.typical, say).toStdString(); })
        .field("side", [](const Row&) { return nameOf(sideNames, Side::Power); })
        .field("feature",
               [](const Row& row) {
                   std::vector<std::string> ids;
                   for (const long long id : row.line->featureIds)
                       ids.push_back(std::to_string(id));
                   return joined(ids, " ");
               })
        .field("field", [](const Row& row) { return row.field ? row.field->key : ""; })
        .field("ends",
               [&](const Row& row) {
                   std::vector<std::string> all;
                   for (const long long id : row.line->featureIds)
                       all.push_back(endsOf(ends.at(id)));
                   return joined(all, ";");
               })
        .field("verdicts", [](const Row& row) { return row.question->verdicts.size(); })
        .filledWith(rows);
}

} // namespace earthreturn
