#pragma once
#include "processing/language.h"
#include "processing/reading/gdal_dataset.h"
#include "processing/results/result_table.h"

#include <QStringList>
#include <map>

namespace earthreturn {

/// By the name that each has in the file.
using TablesByName = std::map<QString, const ResultTable*>;

[[nodiscard]] inline TablesByName byName(const std::map<std::string, ResultTable>& tables) {
    TablesByName named;
    for (const auto& [name, table] : tables)
        named[qs(name)] = &table;
    return named;
}

/// Throws InputError when the file is no GeoPackage, or when one of the names is that of a layer of the user's.
void checkGeoPackage(const QString& path, const QStringList& names);

/// One transaction on a GeoPackage, which is created if need be. Without a commit, nothing changes.
class GeoPackageWriter {
public:
    GeoPackageWriter(const QString& path, Language language);
    ~GeoPackageWriter();

    /// The first rows of a name replace an earlier result of that name, and bring their style. Later ones follow them.
    void add(const QString& name, const ResultTable& table);
    /// Only if it is a result.
    void remove(const QString& name);
    void commit();

private:
    Language m_language;
    GDALDatasetUniquePtr m_dataset;
    std::map<QString, OGRLayer*> m_layers;
};

/// Writes the tables with their styles in one transaction, over earlier results of the same names, and removes
/// earlier results named in `outdated`. Every other layer stays.
void writeGeoPackage(const QString& path, const TablesByName& tables, Language language,
                     const QStringList& outdated = {});

/// Every EarthReturn table in the file, by name. Throws InputError for one of a newer format.
[[nodiscard]] std::map<std::string, ResultTable> readGeoPackage(const QString& path);

} // namespace earthreturn
