#pragma once

#include "core/base/text.h"
#include "processing/results/selection.h"

namespace earthreturn {

/// What a study found for one telecom line. The circuits of a feature that has several parts count as one line.
struct LineResult {
    std::string name;
    long long id = 0;
    std::size_t number = 0; ///< Its row in the table of lines, from 1.
    Selection parts{};      ///< Of the table `telecom`.
    Selection findings{};   ///< The gravest first.
    Selection after{};      ///< Likewise, with the measures. Empty where none bears on it.
    Selection measures{};   ///< On the line itself.
    std::string verdict = "pass";
    std::string verdictAfter = "pass";
    /// A finding of each pair that is worked through: the governing one, and those that lead in other failing effects.
    Selection cases{};
    bool hasChapter = false;

    [[nodiscard]] bool fails() const { return verdict == "fail"; }
    [[nodiscard]] bool isMetalwork() const {
        return !parts.empty() && isAmong(parts[0].text("kind"), "pipeline fence");
    }
    /// Null where nothing has a value.
    [[nodiscard]] const RowView* governing() const {
        return findings.empty() || !findings.front().has("value") ? nullptr : &findings.front();
    }
    /// The gravest finding of each power line that fails it alone.
    [[nodiscard]] Selection causes() const;
    /// When it passes, and what to find out; empty where nothing turns its verdict.
    [[nodiscard]] std::string advice() const { return governing() ? governing()->text("advice") : std::string(); }
    /// True where its verdict could turn on a typical value.
    [[nodiscard]] bool restsOnTypical() const;
};

/// A study's tables, arranged by telecom line. It points into them.
class Digest {
public:
    /// Each failing line gets a chapter, or else the one nearest to its limit. With `detailedPairs`, the lines of so
    /// many of the worst pairs do instead.
    Digest(const StudyTables& studyTables, std::optional<std::size_t> detailedPairs);

    /// In the table's order. `finding` must be of the same state, bare or protected, as the table.
    [[nodiscard]] const Selection& ofPair(const std::string& table, const RowView& finding) const;
    /// The circuits of a finding's power line.
    [[nodiscard]] const Selection& powerOf(const RowView& finding) const;
    /// One step of a finding's calculation; nothing in a study of release 1.0.0.
    [[nodiscard]] std::optional<double> term(const RowView& finding, const char* name) const;
    [[nodiscard]] std::size_t count(std::string LineResult::*state, const char* verdict) const;
    /// As the run was given it; empty where it was not.
    [[nodiscard]] std::string setting(const char* key) const;

    /// True where the stored tables were changed after the study ran.
    [[nodiscard]] bool isEdited() const { return !resultOf(tables, "edited").empty(); }
    /// True where the run read that layer or table.
    [[nodiscard]] bool hasInput(const std::string& key) const;
    /// English sentences on all that the run warned of, the gravest first.
    [[nodiscard]] std::vector<std::string> reservations() const;

    const StudyTables& tables;
    std::vector<LineResult> lines; ///< The gravest first.
    Selection otherMeasures;       ///< On power lines, and on lines without a chapter.

private:
    std::map<std::pair<std::string, Cell>, Selection> m_byPair;
    std::map<std::pair<std::string, Cell>, Selection> m_power;
};

/// Of findings with the gravest first, the first of each effect that has a value.
[[nodiscard]] Selection leadersOf(const Selection& findings);

} // namespace earthreturn
