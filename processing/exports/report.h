#pragma once

#include "processing/language.h"
#include "processing/layers/inputs.h"
#include "processing/printing/content.h"
#include "processing/report/digest.h"

#include <future>

namespace earthreturn {

inline constexpr std::array titleKeys{"PROJECT_NAME", "CLIENT", "AUTHOR", "CHECKER", "REVISION"};

/// How a report is to look.
struct ReportOptions {
    /// Throws InputError for a logo that is no picture.
    explicit ReportOptions(const Inputs& inputs);

    Language language;
    std::optional<std::size_t> detailedPairs;
    std::map<std::string, QString> titles; ///< By titleKeys; only those that were given.
    QImage logo;
};

/// Moves every table into the CRS of the map, and gives the measures their coordinates as fields.
[[nodiscard]] StudyTables readyToReport(StudyTables tables, const Datums& datums);

/// A study on its way into files. Each writer throws InputError when its file cannot be written, and skips an empty
/// path.
class Report {
public:
    /// Adds the plan tables. Titles that are not given are those that the study was run with.
    Report(StudyTables tables, ReportOptions options, const Inputs& inputs);
    Report(const Report&) = delete;
    Report& operator=(const Report&) = delete;

    [[nodiscard]] const StudyTables& tables() const { return m_tables; }
    /// The report is of no use after that.
    [[nodiscard]] StudyTables takeTables() && { return std::move(m_tables); }
    [[nodiscard]] const Cover& cover() const { return m_cover; }

    /// These two need no QGIS, and so are written beside whatever follows. The report must outlive the future.
    [[nodiscard]] std::future<void> startExports(const QString& workbook, const QString& drawing,
                                                 const Progress& progress) const;
    void writeDocuments(const QString& pdf, const QString& docx, const Progress& progress) const;

private:
    [[nodiscard]] Content content(const Progress& progress) const;

    const Inputs& m_inputs;
    ReportOptions m_options;
    StudyTables m_tables;
    Digest m_digest;
    Cover m_cover;
};

} // namespace earthreturn
