#include "processing/study/study_folder.h"

#include "processing/report/report.h"
#include "processing/results/geopackage.h"
#include "processing/results/outputs.h"
#include "processing/results/staging.h"
#include "processing/results/study_map.h"

namespace earthreturn {

void readAdditions(const Inputs& inputs, StudyTables& tables) {
    for (const Inputs::Source& source : inputs.sources()) {
        if (source.key != "ADDITIONS")
            continue;
        StudyTables added = readGeoPackage(source.location.path);
        std::erase_if(added,
                      [](const auto& entry) { return StudyFolder::assessmentTables().contains(qs(entry.first)); });
        if (added.empty())
            throw InputError(message(
                "“%1” holds no routes or telecom line results. Choose a GeoPackage that those algorithms wrote.",
                source.location.path.toStdString()));
        for (auto& [name, table] : added)
            tables[name] = std::move(table);
    }
}

const QStringList& StudyFolder::assessmentTables() {
    static const QStringList names{"power",
                                   "telecom",
                                   "limits",
                                   "run",
                                   "findings",
                                   "sections",
                                   "crossings",
                                   "joints",
                                   "fault_curves",
                                   "fault_levels",
                                   "construction",
                                   "stretches",
                                   "zones",
                                   "voltage_profiles",
                                   "fault_profiles",
                                   "findings_protected",
                                   "voltage_profiles_protected",
                                   "fault_profiles_protected",
                                   "measures",
                                   "measure_extents",
                                   "options",
                                   "entries"};
    return names;
}

StudyFolder::StudyFolder(const QString& path, const Inputs& inputs) : m_path(QDir(path).absolutePath()) {
    if (path.isEmpty())
        throw InputError(message("%1 is missing. Give it: %2.", "OUTPUT", "Study folder"));
    const QDir folder(m_path);
    checkGeoPackage(folder.filePath("study.gpkg"), assessmentTables());
    for (const QString& table : assessmentTables())
        checkNotAnInput({folder.filePath("study.gpkg"), table}, inputs);
    for (const char* name : {"study.qgz", "map.png", "report.pdf", "report.xlsx", "study.dxf"})
        checkNotAnInput({folder.filePath(name), {}}, inputs);
}

void StudyFolder::write(StudyTables tables, Language language, const Progress& progress) const {
    Staging staging(m_path);
    const QString staged = staging.path("study.gpkg");
    writeGeoPackage(staged, byName(tables), language);
    QImage picture;
    {
        const StudyMap map(staged, tables, language);
        map.writeProject(staging.path("study.qgz"));
        progress.check();
        picture = map.picture();
    }
    if (!picture.save(staging.path("map.png")))
        throw InputError(cannotWrite("map.png", "PNG"));
    tables = readyToReport(std::move(tables));
    writePdf(staging.path("report.pdf"), tables, picture, usualDetailedPairs, language, progress);
    writeWorkbook(staging.path("report.xlsx"), tables, language, progress);
    writeDrawing(staging.path("study.dxf"), tables, language, progress);
    progress.check();
    if (const QString existing = QDir(m_path).filePath("study.gpkg"); QFileInfo(existing).size() > 0) {
        tables.clear();
        tables = readGeoPackage(staged);
        writeGeoPackage(existing, byName(tables), language, assessmentTables()); // it may hold layers of the user's
        QFile::remove(staged);
    }
    for (const char* leftover : {"study.gpkg-wal", "study.gpkg-shm"})
        if (QFileInfo(staging.path(leftover)).size() == 0 || !QFile::exists(staged))
            QFile::remove(staging.path(leftover));
    staging.commit();
}

} // namespace earthreturn
