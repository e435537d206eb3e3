#pragma once
#include "processing/report/document.h"

namespace earthreturn {

/// The worst finding of each pair, worst first; with the combined effects that fail where no single pair does.
[[nodiscard]] inline Selection worstOfEachPair(const StudyTables& tables, const std::string& table = "findings") {
    return Selection(tables, table).where("worst", 1LL).highestFirst("ratio");
}

// In the report's order. Each leaves out what the study has no table for.
void addSummary(Document& document, const StudyTables& tables);
void addInputs(Document& document, const StudyTables& tables, const Selection& detailed);
void addPairs(Document& document, const StudyTables& tables, const Selection& detailed, const Progress& progress);
void addMeasures(Document& document, const StudyTables& tables);
void addRoutes(Document& document, const StudyTables& tables);
void addLineEngineering(Document& document, const StudyTables& tables);
void addNotAssessed(Document& document, const StudyTables& tables);
void addMethod(Document& document, const StudyTables& tables);

} // namespace earthreturn
