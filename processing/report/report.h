#pragma once
#include "processing/language.h"
#include "processing/reading/transform.h"
#include "processing/results/result_table.h"

#include <QImage>

namespace earthreturn {

inline constexpr std::size_t usualDetailedPairs = 20;

/// Moves every table into the CRS of the map, and gives the measures their coordinates as fields.
[[nodiscard]] StudyTables readyToReport(StudyTables tables, const Datums& datums);

// Each takes tables that are ready to report, and throws InputError when the file cannot be written.
void writePdf(const QString& path, const StudyTables& tables, const QImage& map, std::size_t detailedPairs,
              Language language, const Progress& progress);
void writeWorkbook(const QString& path, const StudyTables& tables, Language language, const Progress& progress);
void writeDrawing(const QString& path, const StudyTables& tables, Language language, const Progress& progress);

} // namespace earthreturn
