#include "processing/results/staging.h"

#include "processing/results/checked_writing.h"
#include "processing/results/fingerprint.h"
#include "processing/results/geopackage.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <filesystem>

namespace earthreturn {
namespace {

namespace fs = std::filesystem;

// The names of a staging folder's own files start with a dot, as no result's does.
const char* const inUseName = "/.in-use";
const char* const promiseName = "/.promise";
const char* const trialName = "/.trial";

/// A holder that lives has the file locked by the system too, so that age alone never takes it from one.
constexpr int staleAfter = 2000; // ms

fs::path pathOf(const QString& path) {
    return path.toStdU16String();
}

QStringList stagedIn(const QString& staging) {
    QStringList names = QDir(staging).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
    for (const char* own : {inUseName, promiseName, trialName})
        names.removeAll(own + 1);
    // GDAL may leave these beside a GeoPackage that it has only read.
    names.erase(
        std::remove_if(names.begin(), names.end(), [](const QString& name) { return name.endsWith(".gpkg.aux.xml"); }),
        names.end());
    return names;
}

/// The files of a Shapefile and its like are of no use apart, so they are kept together.
void keepUsersFiles(const QStringList& names, const QDir& folder, KeptCopies& kept) {
    const auto datasetOf = [&](const QString& name) {
        const QString stem = QFileInfo(name).completeBaseName();
        const bool hasParts = names.contains(stem + ".dbf") || names.contains(stem + ".tab") ||
                              names.contains(stem + ".mif") || names.contains(stem + ".gml");
        return hasParts ? stem : name;
    };
    QSet<QString> edited;
    for (const QString& name : names)
        if (const QFileInfo target(folder, name);
            target.exists() && target.size() + (target.isDir() ? 1 : 0) > 0 && !isAsWritten(target.filePath()))
            edited << datasetOf(name);
    for (const QString& name : names)
        if (edited.contains(datasetOf(name)) && folder.exists(name))
            kept.copy(folder.filePath(name));
}

void moveIntoPlace(const QString& staging, const QDir& folder) {
    for (const QString& name : stagedIn(staging)) {
        const QString target = folder.filePath(name);
        std::error_code error;
        if (QFileInfo(target).isDir()) {
            fs::remove_all(pathOf(staging + trialName), error);
            fs::rename(pathOf(target), pathOf(staging + trialName), error);
        }
        // An index, a schema or a journal of the earlier file would spoil the new one.
        static const QMultiMap<QString, QString> outdated{
            {"shp", "qix"},           {"shp", "sbn"},       {"shp", "sbx"},          {"gml", "gfs"},
            {"gpkg", "gpkg-journal"}, {"gpkg", "gpkg-wal"}, {"gpkg", "gpkg.aux.xml"}};
        for (const QString& ending : outdated.values(QFileInfo(name).suffix().toLower()))
            QFile::remove(target.section('.', 0, -2) + "." + ending);
        fs::rename(pathOf(staging + "/" + name), pathOf(target), error);
        if (error)
            throw InputError(cannotWrite(target, error.message()) + "\n" +
                             message("The next run in this folder puts the remaining files in place."));
    }
}

/// True where the killed run had committed its tables. They then get the marks that it had no time to store.
bool keepPromise(const QString& staging, const QDir& folder) {
    QFile file(staging + promiseName);
    if (!file.open(QIODevice::ReadOnly))
        return false;
    const QJsonObject promise = QJsonDocument::fromJson(file.readAll()).object();
    const QVariantMap fingerprints = promise["tables"].toObject().toVariantMap();
    const QString witness = folder.filePath(promise["witness"].toString());
    const StudyTables tables =
        fingerprints.isEmpty() || !QFileInfo::exists(witness) ? StudyTables() : readGeoPackage(witness);
    for (auto entry = fingerprints.begin(); entry != fingerprints.end(); ++entry)
        if (const auto table = tables.find(entry.key().toStdString());
            table == tables.end() || qs(Fingerprint::of(table->second)) != *entry)
            return false;
    if (const QStringList marks = promise["marks"].toVariant().toStringList(); !marks.isEmpty())
        storeMarks(witness, marks);
    return true;
}

void clearUpAfterKilledRuns(const QDir& folder, Reading& reading) {
    for (const QString& name : folder.entryList({".earthreturn-??????"}, QDir::Dirs | QDir::Hidden)) {
        const QString staging = folder.filePath(name);
        QLockFile inUse(staging + inUseName);
        inUse.setStaleLockTime(staleAfter);
        if (!inUse.tryLock(0))
            continue;
        if (keepPromise(staging, folder)) {
            KeptCopies kept;
            keepUsersFiles(stagedIn(staging), folder, kept);
            reading.remark(message("An earlier run in “%1” was stopped while it saved. Its files are now put in place.",
                                   folder.path().toStdString()));
            for (const std::string& sentence : kept.confirm())
                reading.remark(sentence);
            moveIntoPlace(staging, folder);
        }
        inUse.unlock();
        QDir(staging).removeRecursively();
    }
}

} // namespace

FolderLock::FolderLock(const QString& folder, Reading& reading) : m_file(folder + "/.earthreturn.lock") {
    m_file.setStaleLockTime(staleAfter);
    while (!m_file.tryLock(200) && m_file.error() == QLockFile::LockFailedError)
        reading.progress.check();
    if (m_file.isLocked())
        clearUpAfterKilledRuns(folder, reading);
}

Staging::Staging(const QString& folder, Reading& reading) : m_folder(folder) {
    QDir().mkpath(folder);
    const FolderLock lock(folder, reading);
    if (!m_temporary.emplace(folder + "/.earthreturn-XXXXXX").isValid())
        throw InputError(cannotWrite(folder, m_temporary->errorString().toStdString()));
    m_inUse.emplace(m_temporary->path() + inUseName).tryLock(0);
}

Staging::~Staging() {
    if (m_temporary->autoRemove()) // before another run can take it for a killed one's
        QFile::remove(m_temporary->path() + promiseName);
}

QStringList Staging::targets() const {
    QStringList paths;
    for (const QString& name : stagedIn(m_temporary->path()))
        paths << m_folder + "/" + name;
    return paths;
}

void Staging::prepare(KeptCopies& kept) const {
    const QStringList names = stagedIn(m_temporary->path());
    const fs::path trial = pathOf(m_temporary->path() + trialName);
    for (const QString& name : names) {
        const QFileInfo target(QDir(m_folder), name);
        if (!name.endsWith(".gpkg")) // its tables bear their own fingerprints
            rememberWritten(path(name));
        if (!target.exists())
            continue;
        if (target.isDir() != QFileInfo(path(name)).isDir() || !target.isWritable() ||
            !target.permission(QFile::WriteOwner))
            throw InputError(cannotWrite(target.filePath(), message("it is read-only, or a folder")));
        if (target.isDir())
            continue;
        // Only replacing a file shows whether it is locked, so it is replaced with itself.
        std::error_code error;
        fs::remove(trial, error);
        fs::create_hard_link(pathOf(target.filePath()), trial, error);
        if (error)
            fs::copy_file(pathOf(target.filePath()), trial, error);
        if (!error)
            fs::rename(trial, pathOf(target.filePath()), error);
        if (error)
            throw InputError(cannotWrite(target.filePath(), error.message()));
    }
    keepUsersFiles(names, m_folder, kept);
}

void Staging::promise(const std::optional<Witness>& witness) const {
    QJsonObject tables;
    for (const auto& [name, fingerprint] : witness.value_or(Witness()).fingerprints)
        tables[name] = qs(fingerprint);
    writeFile(m_temporary->path() + promiseName,
              QJsonDocument(QJsonObject{{"witness", witness ? QDir(m_folder).relativeFilePath(witness->path) : ""},
                                        {"tables", tables},
                                        {"marks", QJsonArray::fromStringList(witness.value_or(Witness()).marks)}})
                  .toJson());
}

void Staging::commit() {
    m_temporary->setAutoRemove(false);
    moveIntoPlace(m_temporary->path(), m_folder);
    m_temporary->setAutoRemove(true);
}

} // namespace earthreturn
