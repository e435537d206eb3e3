#include "processing/report/digest.h"

#include "core/base/names.h"
#include "core/base/sorting.h"
#include "core/effects/finding.h"
#include "core/protection/measure.h"

namespace earthreturn {
namespace {

/// As Finding::verdictForLine: a steady effect that only lacks a limit leaves no doubt.
Verdict verdictOfRow(const RowView& finding) {
    const Verdict verdict = named<Verdict>(verdictNames, finding.text("verdict")).value_or(Verdict::NotAssessed);
    const std::optional<Effect> effect = named<Effect>(effectNames, finding.text("effect"));
    return effect ? countedAs(verdict, *effect, finding.has("value") && !finding.has("ratio")) : verdict;
}

/// Returns their verdict together.
std::string putGravestFirst(Selection& findings) {
    std::vector<std::pair<std::tuple<bool, bool, double, bool, double>, RowView>> keyed;
    Verdict verdict = Verdict::Pass;
    for (const RowView& row : findings) {
        const Verdict own = verdictOfRow(row);
        verdict = std::max(verdict, own);
        keyed.push_back(
            {{own == Verdict::Fail, own == Verdict::Open, row.number("ratio"), row.has("value"), row.number("value")},
             row});
    }
    sortStably(keyed.begin(), keyed.end(), [](const auto& a, const auto& b) { return a.first > b.first; });
    std::transform(keyed.begin(), keyed.end(), findings.begin(), [](const auto& own) { return own.second; });
    return nameOf(verdictNames, verdict);
}

Selection casesOf(const LineResult& line) {
    if (!line.governing())
        return {};
    const Selection single =
        line.findings.where([](const RowView& row) { return row.has("pair") && row.has("value"); });
    Selection cases = single.like(*line.governing(), {"effect"}).first(1);
    for (const RowView& emf : single.where("effect", "fault_emf").where("verdict", "fail").first(1))
        cases.push_back(emf);
    for (const RowView& leader : leadersOf(single).where("verdict", "fail"))
        cases.push_back(leader);
    constexpr std::size_t mostCases = 3;
    return cases.distinct({"pair"}).first(mostCases);
}

void chooseChapters(std::vector<LineResult>& lines, std::optional<std::size_t> detailedPairs) {
    std::vector<std::pair<double, LineResult*>> pairs;
    for (LineResult& line : lines) {
        line.hasChapter = !detailedPairs && line.fails();
        for (const RowView& finding : line.findings)
            if (finding.number("worst") == 1 && finding.has("value"))
                pairs.emplace_back(-finding.number("ratio"), &line);
    }
    std::sort(pairs.begin(), pairs.end());
    for (std::size_t k = 0; k < std::min(pairs.size(), detailedPairs.value_or(1)); ++k)
        pairs[k].second->hasChapter = true;
}

} // namespace

bool LineResult::restsOnTypical() const {
    return fails() ? findings.where("verdict", "fail").where("basis", "given").empty() && governing() &&
                         governing()->has("basis")
                   : !findings.where("basis", "assumed").empty();
}

Selection LineResult::causes() const {
    return findings.where([](const RowView& row) { return row.has("pair"); })
        .where("verdict", "fail")
        .distinct({"pair"});
}

Selection leadersOf(const Selection& findings) {
    return findings.where([](const RowView& row) { return row.has("value"); }).distinct({"effect"});
}

Digest::Digest(const StudyTables& studyTables, std::optional<std::size_t> detailedPairs) : tables(studyTables) {
    std::map<std::pair<std::string, Cell>, LineResult> byName;
    const auto lineOf = [&](const RowView& row, const char* name, const char* id) -> LineResult& {
        return byName.try_emplace({row.text(name), row[id]}, LineResult{row.text(name), std::llround(row.number(id))})
            .first->second;
    };
    for (const RowView& row : Selection(tables, "telecom"))
        lineOf(row, "name", "telecom_id").parts.push_back(row);
    for (const auto& [table, member] :
         {std::pair{"findings", &LineResult::findings}, {"findings_protected", &LineResult::after}})
        for (const RowView& row : Selection(tables, table))
            if (row.has("telecom_id"))
                (lineOf(row, "telecom", "telecom_id").*member).push_back(row);
    for (const RowView& row : Selection(tables, "measures")) {
        const auto line = byName.find({row.text("line"), row["line_id"]});
        const std::optional<MeasureKind> kind = named<MeasureKind>(measureNames, row.text("measure"));
        (line != byName.end() && kind && !isOnPower(*kind) ? line->second.measures : otherMeasures).push_back(row);
    }
    const bool allAreCleared = isAmong(resultOf(tables, "protected_verdict"), "pass open");
    for (auto& [key, line] : byName) {
        line.verdict = putGravestFirst(line.findings);
        if ((line.verdict == "pass" || line.verdict == "open") && resultOf(tables, "edited") == "results")
            line.verdict = "not_assessed";
        line.verdictAfter = isEdited()                      ? "not_assessed"
                            : !line.after.empty()           ? putGravestFirst(line.after)
                            : allAreCleared && line.fails() ? "pass"
                                                            : line.verdict;
        line.cases = casesOf(line);
        lines.push_back(std::move(line));
    }
    const auto gravity = [](const LineResult& line) {
        return std::pair(named<Verdict>(verdictNames, line.verdict),
                         line.governing() ? line.governing()->number("ratio") : -1);
    };
    sortStably(lines.begin(), lines.end(),
               [&](const LineResult& a, const LineResult& b) { return gravity(a) > gravity(b); });
    chooseChapters(lines, detailedPairs);
    for (LineResult& line : lines) {
        line.number = &line - lines.data() + 1;
        if (!line.hasChapter)
            otherMeasures.insert(otherMeasures.end(), line.measures.begin(), line.measures.end());
    }
    std::sort(otherMeasures.begin(), otherMeasures.end(),
              [](const RowView& a, const RowView& b) { return a.row < b.row; });
    for (const char* table : {"findings", "sections", "crossings", "workings", "fault_profiles", "voltage_profiles",
                              "voltage_profiles_protected"})
        for (const RowView& row : Selection(tables, table))
            if (row.has("pair"))
                m_byPair[{table, row["pair"]}].push_back(row);
    for (const RowView& row : Selection(tables, "power"))
        m_power[{row.text("name"), row["power_id"]}].push_back(row);
}

const Selection& Digest::ofPair(const std::string& table, const RowView& finding) const {
    static const Selection none;
    const auto found = m_byPair.find({table, finding["pair"]});
    return found == m_byPair.end() ? none : found->second;
}

const Selection& Digest::powerOf(const RowView& finding) const {
    static const Selection none;
    const auto found = m_power.find({finding.text("power"), finding["power_id"]});
    return found == m_power.end() ? none : found->second;
}

std::optional<double> Digest::term(const RowView& finding, const char* name) const {
    const Selection rows = ofPair("workings", finding).like(finding, {"effect"}).where("term", name);
    return rows.empty() ? std::nullopt : std::optional(rows.front().number("value"));
}

std::size_t Digest::count(std::string LineResult::*state, const char* verdict) const {
    return std::count_if(lines.begin(), lines.end(), [&](const LineResult& line) { return line.*state == verdict; });
}

bool Digest::hasInput(const std::string& key) const {
    return !Selection(tables, "run")
                .where("group", "checksum")
                .where([&](const RowView& row) { return row.text("item").starts_with(key + ":"); })
                .empty();
}

std::vector<std::string> Digest::reservations() const {
    const Selection run(tables, "run");
    std::vector<std::string> sentences;
    // The gravest caveats are recorded last: tables that were changed, and lines that no plan clears.
    for (const RowView& caveat : run.where("group", "caveat"))
        sentences.insert(sentences.begin(), caveat.text("value"));
    for (const RowView& remark : run.where("group", "remark"))
        if (remark.text("item") != "inventory")
            sentences.push_back(remark.text("value"));
    return sentences;
}

std::string Digest::setting(const char* key) const {
    const Selection rows = Selection(tables, "run").where("group", "setting").where("item", key);
    return rows.empty() ? std::string() : rows.front().text("value");
}

} // namespace earthreturn
