#pragma once

#include "processing/exports/report.h"
#include "processing/results/delivery.h"

namespace earthreturn {

/// Adds the routes and telecom line results that the GeoPackages in ADDITIONS hold.
void readAdditions(const Inputs& inputs, StudyTables& tables);

/// The tables of a stored study. Those that have changed or gone since it ran get a remark and a caveat, and it does
/// not pass then.
[[nodiscard]] StudyTables readStoredStudy(const QString& path, Reading& reading);

/// Where `study` writes.
class StudyFolder {
public:
    /// Throws InputError when a result would overwrite an input, or a layer of the user's.
    StudyFolder(const QString& path, Delivery& delivery);

    [[nodiscard]] const QString& path() const { return m_path; }
    void write(StudyTables tables, const ReportOptions& options, const Inputs& inputs, const Progress& progress) const;

private:
    QString m_path;
    Delivery& m_delivery;
};

} // namespace earthreturn
