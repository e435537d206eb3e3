#include "processing/study/study_folder.h"

#include "processing/exports/atlas.h"
#include "processing/results/checked_writing.h"
#include "processing/results/study_map.h"
#include "processing/results/styles.h"
#include "processing/study/study_settings.h"

#include <QBuffer>

namespace earthreturn {
namespace {

/// After an edit of the tables, nothing is known of the measures' effect; with `bareToo`, nor of any line's pass.
void withdrawPasses(StudyTables& tables, bool bareToo) {
    const auto withdraw = [](ResultTable::Row& row, std::size_t column) {
        if (column < row.cells.size() && (row.cells[column] == Cell("pass") || row.cells[column] == Cell("open")))
            row.cells[column] = "not_assessed";
    };
    const auto columnOf = [](const ResultTable& table, const char* name) {
        return std::find_if(table.columns.begin(), table.columns.end(),
                            [&](const auto& own) { return own.name == name; }) -
               table.columns.begin();
    };
    std::erase_if(tables,
                  [](const auto& entry) { return entry.first.ends_with("_protected") || entry.first == "options"; });
    for (auto& [name, table] : tables)
        if (name == "run" || (bareToo && isAmong(name, "findings stretches")))
            for (ResultTable::Row& row : table.rows)
                if (name != "run" || table.cell(row, "group") == Cell("result"))
                    withdraw(row, columnOf(table, name == "run" ? "value" : "verdict"));
    ResultTable& run = tables.at("run");
    run.rows.emplace_back(ResultTable::Row{{"result", "edited", bareToo ? "results" : "measures"}})
        .cells.resize(run.columns.size());
}

} // namespace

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

StudyTables readStoredStudy(const QString& path, Reading& reading) {
    const FolderLock lock(QFileInfo(resolved(path)).path(), reading);
    StudyTables tables = readGeoPackage(path);
    std::erase_if(tables, [](const auto& entry) { return !isReported(entry.first); });
    std::set<QString> changed;
    for (const QString& name : tablesOfStudyIn(path))
        changed.insert(name);
    if (!tables.contains("run") || changed.empty())
        return tables;
    for (const StoredResult& result : resultsIn(path)) {
        const std::string name = result.name.toStdString();
        if (!result.isOfStudy && name.starts_with("findings") && isReported(name))
            throw InputError(
                message("The table “%1” is from another run than the rest of the study. Run the study again.", name));
        if (!assessmentTables().contains(result.name) ||
            (result.isOfStudy && Fingerprint::of(tables.at(name)) == result.fingerprint))
            changed.erase(result.name);
        else
            changed.insert(result.name);
    }
    ResultTable& run = tables.at("run");
    for (const QString& name : changed) {
        const std::string caveat = message("The table “%1” was changed after the study ran, and the other tables do "
                                           "not show its effect. Run the study again.",
                                           name.toStdString());
        reading.remark(caveat);
        run.rows.emplace_back(ResultTable::Row{{"caveat", "", caveat}}).cells.resize(run.columns.size());
    }
    if (!changed.empty())
        withdrawPasses(tables, changed.size() > changed.count("measures") + changed.count("measure_extents"));
    return tables;
}

StudyFolder::StudyFolder(const QString& path, Delivery& delivery)
    : m_path(QDir(path).absolutePath()), m_delivery(delivery) {
    if (path.isEmpty())
        throw InputError(message("%1 is missing. Give it: %2.", "OUTPUT", "Study folder"));
    delivery.expect(m_path + "/study.gpkg", assessmentTables(), {"MEASURES", "ADDITIONS", "EQUIPMENT"});
    for (const char* name : {"/study.qgz", "/map.png", "/report.pdf", "/report.docx", "/report.xlsx", "/study.dxf"})
        delivery.expect(m_path + name);
}

void StudyFolder::write(StudyTables tables, const ReportOptions& options, const Inputs& inputs,
                        const Progress& progress) const {
    const auto staged = [&](const char* name) { return m_delivery.staged(m_path + "/" + name); };
    const QString package = m_path + "/study.gpkg";
    m_delivery.addStudy(package, tables, options.language);
    Cover cover;
    {
        Report report(std::move(tables), options, inputs);
        for (const char* name : {"plan_sheets", "plan_marks"})
            m_delivery.addTable({package, name}, report.tables().at(name));
        std::future<void> exports = report.startExports(staged("report.xlsx"), staged("study.dxf"), progress);
        report.writeDocuments(staged("report.pdf"), staged("report.docx"), progress);
        exports.get();
        cover = report.cover();
        tables = std::move(report).takeTables();
    }
    // The map needs much memory, and none of the rows of the largest tables, which have no geometry.
    for (auto& entry : tables)
        if (entry.second.shape == Shape::None)
            entry.second.rows = std::vector<ResultTable::Row>();
    const StudyMap map(m_delivery.finishStudy(package), tables, options.language, inputs.datums());
    QBuffer png;
    map.picture().save(&png, "PNG");
    writeFile(staged("map.png"), png.data());
    QVariantMap settings = settingsOf(inputs, m_path);
    settings["BASE_MAP"] = addAtlas(map.project(), cover, inputs.baseMap(), m_path, options.language).join(';');
    writeSettings(map.project(), settings);
    map.writeProject(staged("study.qgz"));
}

} // namespace earthreturn
