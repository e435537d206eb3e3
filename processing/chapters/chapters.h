#pragma once

#include "core/base/curve.h"
#include "processing/plans/plan.h"
#include "processing/report/digest.h"
#include "processing/report/document.h"

namespace earthreturn {

// In the report's order. Each leaves out what the study has no table for.
void addSummary(Document& document, const Digest& digest);
void addOverview(Document& document, const Digest& digest, std::optional<SitePlan> plan);
void addLineChapter(Document& document, const Digest& digest, const LineResult& line, std::vector<SitePlan> sheets);
void addFurtherMeasures(Document& document, const Digest& digest);
void addRoutes(Document& document, const StudyTables& tables);
void addInputs(Document& document, const Digest& digest);
void addLineEngineering(Document& document, const StudyTables& tables);
void addReservations(Document& document, const Digest& digest, const std::vector<std::string>& notesOnMaps);
void addMethod(Document& document, const Digest& digest);

/// Of a line's chapter: one pair's fault, its section sheet, and the steps to each value that governs.
void addWorkings(Document& document, const Digest& digest, const LineResult& line, const RowView& finding);
void addMeasureTable(Document& document, const QString& caption, const Selection& measures, bool namesLines);

/// As in "2075 V".
[[nodiscard]] QString amountOf(const RowView& finding, const char* field, const Wording& say);
/// The name of a finding's effect, for the middle of a sentence.
[[nodiscard]] QString effectIn(const RowView& finding, const Wording& say);
/// A sentence each.
[[nodiscard]] QStringList notesIn(const RowView& finding, const Wording& say);
/// What governs a line, as a sentence or two.
[[nodiscard]] QString causeOf(const LineResult& line, const Wording& say);
/// The rows of a power line's given fault-current curve, or else of its computed one.
[[nodiscard]] Selection curveOf(const RowView& power, const Digest& digest);
/// One side's currents in those rows, by km.
[[nodiscard]] Curve currentsIn(const Selection& curve, const char* side);

} // namespace earthreturn
