#pragma once
#include "processing/language.h"
#include "processing/layers/inputs.h"
#include "processing/results/result_table.h"

namespace earthreturn {

/// Adds the routes and telecom line results that the GeoPackages in ADDITIONS hold.
void readAdditions(const Inputs& inputs, StudyTables& tables);

/// Where `study` writes. Earlier files there stay whole until all the new ones are.
class StudyFolder {
public:
    /// Throws InputError when a result would overwrite an input, or a layer of the user's.
    StudyFolder(const QString& path, const Inputs& inputs);

    /// The tables that one run of `study` replaces together.
    [[nodiscard]] static const QStringList& assessmentTables();

    [[nodiscard]] const QString& path() const { return m_path; }
    void write(StudyTables tables, Language language, const Progress& progress) const;

private:
    QString m_path;
};

} // namespace earthreturn
