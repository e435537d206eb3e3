#pragma once

#include "core/input/attributes.h"

namespace earthreturn {

/// Joins the features into circuits and sets the study's telecom lines and their network. Returns remarks.
/// The study's settings, catalogue, plane and soil must be in place.
std::vector<std::string> readTelecomLines(const std::vector<Feature>& features, const std::vector<Feature>& exchanges,
                                          Study& study, const std::vector<Feature>& fittings = {});

/// A feature's kind, or what its tags, its depth or its cable implies.
[[nodiscard]] std::optional<TelecomKind> impliedKind(const Record& record, const Study& study);
[[nodiscard]] std::vector<JoinedFeatures> joinTelecomFeatures(const std::vector<Feature>& features, Study& study);

/// Replaces the typical untransposed length, in m. A line's own field stays.
void takeUntransposed(TelecomLine& line, double length);
/// The same from rows with `telecom` and `untrans_m`, as `transposition` writes them.
void takeTranspositions(const std::vector<Record>& rows, Study& study);

/// One line from features that are already joined.
[[nodiscard]] TelecomLine readTelecomLine(const JoinedFeatures& circuit, const Study& study);

} // namespace earthreturn
