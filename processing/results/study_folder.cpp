#include "processing/results/study_folder.h"

#include "processing/results/geopackage.h"
#include "processing/results/outputs.h"
#include "processing/results/staging.h"
#include "processing/results/study_map.h"

namespace earthreturn {

StudyFolder::StudyFolder(const QString& path, const Inputs& inputs)
    : m_path(QDir(path).absolutePath()), m_replaceable{"power",    "telecom",          "limits",        "run",
                                                       "findings", "sections",         "crossings",     "stretches",
                                                       "zones",    "voltage_profiles", "fault_profiles"} {
    if (path.isEmpty())
        throw InputError(message("%1 is missing. Give it: %2.", "OUTPUT", "Study folder"));
    const QDir folder(m_path);
    checkGeoPackage(folder.filePath("study.gpkg"), m_replaceable);
    for (const QString& table : m_replaceable)
        checkNotAnInput({folder.filePath("study.gpkg"), table}, inputs);
    for (const char* name : {"study.qgz", "map.png", "report.pdf", "report.xlsx", "study.dxf"})
        checkNotAnInput({folder.filePath(name), {}}, inputs);
}

void StudyFolder::write(const StudyTables& tables, Language language, const Progress& progress) const {
    Staging staging(m_path);
    const QString staged = staging.path("study.gpkg");
    TablesByName byName;
    for (const auto& [name, table] : tables)
        byName[qs(name)] = &table;
    writeGeoPackage(staged, byName, language);
    {
        const StudyMap map(staged, tables, language);
        map.writeProject(staging.path("study.qgz"));
        progress.check();
        if (!map.picture().save(staging.path("map.png")))
            throw InputError(cannotWrite("map.png", "PNG"));
    }
    progress.check();
    if (const QString existing = QDir(m_path).filePath("study.gpkg"); QFileInfo(existing).size() > 0) {
        writeGeoPackage(existing, byName, language, m_replaceable); // it may hold layers of the user's
        QFile::remove(staged);
    }
    for (const char* leftover : {"study.gpkg-wal", "study.gpkg-shm"})
        if (QFileInfo(staging.path(leftover)).size() == 0 || !QFile::exists(staged))
            QFile::remove(staging.path(leftover));
    staging.commit();
}

} // namespace earthreturn
