#include "processing/study/study_folder.h"

#include "processing/report/report.h"
#include "processing/results/checked_writing.h"
#include "processing/results/study_map.h"
#include "processing/results/styles.h"

#include <QBuffer>
#include <future>

namespace earthreturn {

void readAdditions(const Inputs& inputs, StudyTables& tables) {
    for (const Inputs::Source& source : inputs.sources()) {
        if (source.key != "ADDITIONS")
            continue;
        StudyTables added = readGeoPackage(source.location.path);
        std::erase_if(added, [](const auto& entry) { return assessmentTables().contains(qs(entry.first)); });
        if (added.empty())
            throw InputError(message(
                "“%1” holds no routes or telecom line results. Choose a GeoPackage that those algorithms wrote.",
                source.location.path.toStdString()));
        for (auto& [name, table] : added)
            tables[name] = std::move(table);
    }
}

StudyTables readStoredStudy(const QString& path, const Progress& progress, std::vector<std::string>& caveats) {
    const FolderLock lock(QFileInfo(resolved(path)).path(), progress);
    StudyTables tables = readGeoPackage(path);
    std::erase_if(tables, [](const auto& entry) { return !isReported(entry.first); });
    const std::vector<StoredResult> results = resultsIn(path);
    if (!tables.contains("run") ||
        std::none_of(results.begin(), results.end(), [](const StoredResult& own) { return own.isOfStudy; }))
        return tables;
    for (const StoredResult& result : results) {
        const std::string name = result.name.toStdString();
        if (assessmentTables().contains(result.name) && tables.contains(name) &&
            (!result.isOfStudy || Fingerprint::of(tables.at(name)) != result.fingerprint))
            caveats.push_back(message("The table “%1” was changed after the study ran, and the other tables do not "
                                      "show its effect. Run the study again.",
                                      name));
    }
    for (const std::string& caveat : caveats) {
        ResultTable& run = tables.at("run");
        ResultTable::Row& row = run.rows.emplace_back(ResultTable::Row{{"caveat", "", caveat}});
        row.cells.resize(run.columns.size());
    }
    return tables;
}

StudyFolder::StudyFolder(const QString& path, Delivery& delivery)
    : m_path(QDir(path).absolutePath()), m_delivery(delivery) {
    if (path.isEmpty())
        throw InputError(message("%1 is missing. Give it: %2.", "OUTPUT", "Study folder"));
    delivery.expect(m_path + "/study.gpkg", assessmentTables(), {"MEASURES", "ADDITIONS", "EQUIPMENT"});
    for (const char* name : {"/study.qgz", "/map.png", "/report.pdf", "/report.xlsx", "/study.dxf"})
        delivery.expect(m_path + name);
}

void StudyFolder::write(StudyTables tables, Language language, const Datums& datums, const Progress& progress) const {
    const auto staged = [&](const char* name) { return m_delivery.staged(m_path + "/" + name); };
    auto map = std::make_unique<const StudyMap>(m_delivery.addStudy(m_path + "/study.gpkg", tables, language), tables,
                                                language, datums);
    map->writeProject(staged("study.qgz"));
    tables = readyToReport(std::move(tables), datums);
    // These two need GDAL alone, so they are written while QGIS draws.
    std::future<void> exports =
        std::async(std::launch::async, [&, workbook = staged("report.xlsx"), drawing = staged("study.dxf")] {
            writeWorkbook(workbook, tables, language, progress.nested());
            writeDrawing(drawing, tables, language, progress.nested());
        });
    const QImage picture = std::exchange(map, nullptr)->picture();
    QBuffer png;
    picture.save(&png, "PNG");
    writeFile(staged("map.png"), png.data());
    writePdf(staged("report.pdf"), tables, picture, usualDetailedPairs, language, progress);
    exports.get();
}

} // namespace earthreturn
