#pragma once
#include "processing/language.h"
#include "processing/reading/gdal_dataset.h"
#include "processing/results/fingerprint.h"
#include "processing/results/result_table.h"

#include <QStringList>
#include <map>

namespace earthreturn {

/// Throws InputError when the file is no GeoPackage, or when one of the names is that of a layer of the user's.
void checkGeoPackage(const QString& path, const QStringList& names);

/// What a GeoPackage says of one of its results.
struct StoredResult {
    QString name;
    std::string fingerprint; ///< As it was written; empty in a file of release 1.0.0.
    bool isOfStudy = false;  ///< `study` wrote it, together with the others that say so.
};

[[nodiscard]] std::vector<StoredResult> resultsIn(const QString& path);

/// Those that `study` wrote, even if they have been deleted since.
[[nodiscard]] QStringList tablesOfStudyIn(const QString& path);

/// One transaction on a GeoPackage, which is created if need be. Without a commit, nothing changes.
class GeoPackageWriter {
public:
    GeoPackageWriter(const QString& path, Language language, bool isStudy);
    ~GeoPackageWriter();

    /// The first rows of a name replace an earlier result of that name, and bring their style. Later ones follow them.
    void add(const QString& name, const ResultTable& table);
    /// Only if it is a result.
    void remove(const QString& name);
    /// Does all the work that can be done before the commit. Returns the fingerprint of each table.
    std::map<QString, std::string> prepare();
    /// After prepare.
    void commit();
    /// What the file is to say of its results once it is committed: their fingerprints, as "name=value".
    [[nodiscard]] QStringList marks() const;
    /// After commit. It stores the marks, which GDAL writes outside any transaction.
    void close();

private:
    Language m_language;
    bool m_isStudy;
    QStringList m_removed;
    GDALDatasetUniquePtr m_dataset;
    std::map<QString, std::pair<OGRLayer*, Fingerprint>> m_layers;
};

/// For a run that was killed between its commit and its close.
void storeMarks(const QString& path, const QStringList& marks);

/// A copy with every change that has been committed, also by a program that still has the file open.
void copyGeoPackage(const QString& path, const QString& copy);

/// One of its results, whatever its format.
[[nodiscard]] ResultTable readResult(const QString& path, const QString& name);
/// Every EarthReturn table in the file, by name. Throws InputError for one of a newer format.
[[nodiscard]] std::map<std::string, ResultTable> readGeoPackage(const QString& path);

} // namespace earthreturn
