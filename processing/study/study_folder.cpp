#include "processing/study/study_folder.h"

#include "processing/report/report.h"
#include "processing/results/geopackage.h"
#include "processing/results/outputs.h"
#include "processing/results/staging.h"
#include "processing/results/study_map.h"

#include <future>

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
    auto map = std::make_unique<const StudyMap>(staged, tables, language);
    map->writeProject(staging.path("study.qgz"));
    tables = readyToReport(std::move(tables));
    // These two need GDAL alone, so they are written while QGIS draws.
    std::future<void> exports = std::async(
        std::launch::async, [&, workbook = staging.path("report.xlsx"), drawing = staging.path("study.dxf")] {
            writeWorkbook(workbook, tables, language, progress.nested());
            writeDrawing(drawing, tables, language, progress.nested());
        });
    const QImage picture = std::exchange(map, nullptr)->picture();
    if (!picture.save(staging.path("map.png")))
        throw InputError(cannotWrite("map.png", "PNG"));
    writePdf(staging.path("report.pdf"), tables, picture, usualDetailedPairs, language, progress);
    exports.get();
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
