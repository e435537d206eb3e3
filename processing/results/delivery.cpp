#include "processing/results/delivery.h"

#include "processing/results/styles.h"

#include <QDir>
#include <filesystem>
#include <list>

namespace earthreturn {
namespace {

bool isSameFile(const QString& a, const QString& b) {
    std::error_code missing;
    return std::filesystem::equivalent(a.toStdU16String(), b.toStdU16String(), missing);
}

/// True where the study was given its measures. It may now hold the only copy of them.
bool holdsOwnMeasures(const QString& path) {
    const ResultTable run = readResult(path, "run");
    return std::any_of(run.rows.begin(), run.rows.end(), [&](const ResultTable::Row& row) {
        const auto* item = run.cell(row, "item").text();
        return item && item->starts_with("MEASURES");
    });
}

void finish(std::unique_ptr<GeoPackageWriter> writer) {
    writer->prepare();
    writer->commit();
    writer->close();
}

} // namespace

const QStringList& assessmentTables() {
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
                                   "entries",
                                   "given_curves",
                                   "infeeds",
                                   "equipment",
                                   "used_types",
                                   "workings",
                                   "fittings"};
    return names;
}

QString resolved(const QString& path) {
    std::error_code error;
    const auto canonical =
        std::filesystem::weakly_canonical(QFileInfo(path).absoluteFilePath().toStdU16String(), error);
    return QDir::cleanPath(error ? QFileInfo(path).absoluteFilePath()
                                 : QString::fromStdU16String(canonical.generic_u16string()));
}

void Delivery::checkNotAnInput(const Location& target, const QStringList& mayReplace) const {
    for (const Inputs::Source& source : m_inputs.sources()) {
        const Location& input = source.location;
        if (input.path.isEmpty() || (!target.table.isEmpty() && mayReplace.contains(qs(source.key))))
            continue;
        if (!target.table.isEmpty() && !input.table.isEmpty() &&
            target.table.compare(input.table, Qt::CaseInsensitive) != 0 && isSameFile(target.path, input.path))
            continue;
        for (const QString& file : source.files)
            if (isSameFile(target.path, file) || target.path.startsWith(resolved(file) + "/") ||
                resolved(file).startsWith(target.path + "/"))
                throw InputError(
                    message("“%1” is the input %2 or a part of it, and would be overwritten. Choose another output.",
                            target.path.toStdString(), source.key));
    }
}

void Delivery::checkNotBeingEdited(const Location& target) const {
    for (const auto& [path, table] : m_inputs.beingEdited())
        if (isSameFile(path, target.path) &&
            (target.table.isEmpty() || table.isEmpty() || table.compare(target.table, Qt::CaseInsensitive) == 0))
            throw InputError(
                message("“%1” is in edit mode, and would be replaced. Save or discard the edits, and leave edit mode.",
                        (table.isEmpty() ? path : table).toStdString()));
}

void Delivery::expect(const QString& path, const QStringList& tables, const QStringList& mayReplace) {
    for (const QString& table : tables.isEmpty() ? QStringList{""} : tables) {
        checkNotAnInput({resolved(path), table}, mayReplace);
        checkNotBeingEdited({path, table});
    }
    if (tables.isEmpty() || !QFileInfo::exists(path))
        return;
    const FolderLock lock(QFileInfo(resolved(path)).path(), *m_inputs.reading());
    checkGeoPackage(path, tables);
}

QString Delivery::staged(const QString& path) {
    const QFileInfo file(resolved(path));
    return m_stagings.try_emplace(file.path(), file.path(), *m_inputs.reading()).first->second.path(file.fileName());
}

void Delivery::addTable(const Location& target, const ResultTable& table) {
    Package& package = m_packages.try_emplace(resolved(target.path), Package{interfaceLanguage()}).first->second;
    if (!package.writer)
        package.writer = std::make_unique<GeoPackageWriter>(staged(target.path), package.language, package.isStudy);
    package.kinds.emplace(target.table, table.name);
    package.writer->add(target.table, table);
}

void Delivery::addStudy(const QString& path, const StudyTables& tables, Language language) {
    m_packages[resolved(path)] = {language, true};
    for (const auto& [name, table] : tables)
        addTable({path, qs(name)}, table);
}

QString Delivery::finishStudy(const QString& path) {
    finish(std::move(m_packages.at(resolved(path)).writer));
    return staged(path);
}

/// In place, since the file may hold the user's layers, and be open in QGIS. The transaction is left open.
std::unique_ptr<GeoPackageWriter> Delivery::merge(const QString& path, const Package& package, KeptCopies& kept) {
    QStringList names;
    for (const auto& entry : package.kinds)
        names << entry.first;
    checkGeoPackage(path, names);
    const auto isRead = [&](const QString& name) {
        return std::any_of(m_inputs.sources().begin(), m_inputs.sources().end(), [&](const Inputs::Source& own) {
            return own.location.table == name && isSameFile(own.location.path, path);
        });
    };
    QStringList outdated;
    bool holdsUsersWork = false;
    for (const StoredResult& result : resultsIn(path)) {
        const bool isOutdated = package.isStudy && isReported(result.name.toStdString()) && !isRead(result.name);
        if (!isOutdated && !names.contains(result.name, Qt::CaseInsensitive))
            continue;
        checkNotBeingEdited({path, result.name});
        outdated << result.name;
        holdsUsersWork = holdsUsersWork || package.isStudy != result.isOfStudy ||
                         (result.name == "measures" && holdsOwnMeasures(path) && !isRead(result.name)) ||
                         Fingerprint::of(readResult(path, result.name)) != result.fingerprint;
    }
    if (holdsUsersWork)
        copyGeoPackage(path, kept.nameFor(path));
    auto writer = std::make_unique<GeoPackageWriter>(path, package.language, package.isStudy);
    for (const QString& name : outdated)
        writer->remove(name);
    for (const auto& [name, kind] : package.kinds) {
        m_inputs.reading()->progress.check();
        ResultTable table = readResult(staged(path), name);
        table.name = kind;
        writer->add(name, table);
    }
    return writer;
}

std::vector<std::string> Delivery::commit() {
    for (auto& entry : m_packages)
        if (entry.second.writer)
            finish(std::move(entry.second.writer));
    std::list<FolderLock> locks; // in the order of their paths, so that no two runs wait for each other
    for (const auto& entry : m_stagings)
        locks.emplace_back(entry.first, *m_inputs.reading());
    KeptCopies kept;
    std::vector<std::unique_ptr<GeoPackageWriter>> transactions;
    std::optional<Staging::Witness> witness;
    for (const auto& [path, package] : m_packages) {
        if (QFileInfo(path).size() > 0) {
            GeoPackageWriter& writer = *transactions.emplace_back(merge(path, package, kept));
            witness = {path, writer.prepare(), writer.marks()};
            QFile::remove(staged(path));
            m_delivered << path;
        }
        for (const char* ending : {"-wal", "-shm"}) // QGIS leaves these when it has drawn the map
            QFile::remove(staged(path) + ending);
    }
    for (const auto& entry : m_stagings) {
        for (const QString& target : entry.second.targets()) {
            checkNotAnInput({target, {}}, {});
            m_delivered << target;
        }
        entry.second.prepare(kept);
    }
    m_inputs.reading()->progress.check();
    for (const auto& entry : m_stagings)
        entry.second.promise(witness);
    if (!transactions.empty())
        transactions.front()->commit();
    std::vector<std::string> sentences = kept.confirm(); // something has changed now, whatever follows
    for (std::size_t k = 1; k < transactions.size(); ++k)
        transactions[k]->commit();
    for (auto& entry : m_stagings)
        entry.second.commit();
    for (const auto& transaction : transactions)
        transaction->close();
    m_stagings.clear();
    return sentences;
}

} // namespace earthreturn
