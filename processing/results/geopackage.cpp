#include "processing/results/geopackage.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "processing/results/checked_writing.h"
#include "processing/results/ogr_tables.h"
#include "processing/results/styles.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace earthreturn {
namespace {

const char* const mark = "EarthReturn result, format ";

/// The file's metadata has an item for each result: its fingerprint, and " study" behind it if `study` wrote it.
/// Items of the layers themselves would cost a transaction each.
const char* const metadataDomain = "EARTHRETURN";

QByteArray metadataKeyOf(const QString& table) {
    return table.toUtf8().toPercentEncoding();
}

/// 0 for a layer that EarthReturn did not write.
int formatOf(OGRLayer& layer) {
    const QString description = layer.GetMetadataItem("DESCRIPTION");
    return description.startsWith(mark) ? description.mid(static_cast<int>(qstrlen(mark))).toInt() : 0;
}

void checkFormat(OGRLayer& layer, const QString& path) {
    if (formatOf(layer) > resultFormat)
        throw InputError(message("%1 was written for a newer EarthReturn. Upgrade the plugin.",
                                 message("File “%1”", path.toStdString())));
}

GDALDatasetUniquePtr openGeoPackage(const QString& path, unsigned flags) {
    // GDAL 3.13 copies the metadata that it reads into a file beside this one, and later believes that copy.
    const GdalOption withoutSidecar("GDAL_PAM_ENABLED", "NO");
    GDALDatasetUniquePtr dataset = openVector(path, GDAL_OF_RASTER | flags);
    if (!dataset && (flags & GDAL_OF_UPDATE) != 0)
        throw InputError(cannotWrite(path, lastGdalError()));
    if (!dataset && lastGdalError().find("locked") != std::string::npos)
        throw InputError(message("“%1” is locked by another program. Close it there.", path.toStdString()));
    if (!dataset || std::string_view(dataset->GetDriverName()) != "GPKG")
        throw InputError(message("“%1” cannot be opened as a GeoPackage. Check the path, or choose another file.",
                                 path.toStdString()));
    dataset->GetMetadata(metadataDomain); // GDAL looks at the option when it first reads any
    return dataset;
}

void closeWithMarks(GDALDatasetUniquePtr dataset, const QStringList& marks) {
    CPLStringList items;
    for (const QString& item : marks)
        items.AddString(item.toUtf8());
    dataset->SetMetadata(items.List(), metadataDomain);
    closeDataset(std::move(dataset));
}

/// QGIS's own table of styles.
OGRLayer& stylesOf(GDALDataset& dataset) {
    OGRLayer* styles = dataset.GetLayerByName("layer_styles");
    if (styles)
        return *styles;
    CPLStringList options;
    styles = dataset.CreateLayer("layer_styles", nullptr, wkbNone, options.SetNameValue("FID", "id").List());
    checkWrite(styles != nullptr, dataset);
    for (const std::string_view name :
         {"f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column", "styleName", "styleQML", "styleSLD",
          "useAsDefault", "description", "owner", "ui", "update_time"}) {
        OGRFieldDefn field(name.data(), name == "useAsDefault"  ? OFTInteger
                                        : name == "update_time" ? OFTDateTime
                                                                : OFTString);
        field.SetSubType(name == "useAsDefault" ? OFSTBoolean : OFSTNone);
        checkWrite(styles->CreateField(&field) == OGRERR_NONE, dataset);
    }
    return *styles;
}

/// It tells our own style from one that the user saved over it.
QString descriptionOf(const QString& style) {
    return "EarthReturn " + QCryptographicHash::hash(style.toUtf8(), QCryptographicHash::Md5).toHex().left(8);
}

/// A style that the user saved for the table stays, and stays the default.
void storeStyle(GDALDataset& dataset, const QString& name, const QString& style) {
    OGRLayer& styles = stylesOf(dataset);
    std::vector<GIntBig> earlier;
    bool isDefault = true;
    for (const OGRFeatureUniquePtr& row : styles) {
        if (name != row->GetFieldAsString("f_table_name"))
            continue;
        const QString described = row->GetFieldAsString("description"); // empty in a file of release 1.0.0
        const bool hasOurName = std::string_view(row->GetFieldAsString("styleName")) == "EarthReturn";
        if (hasOurName && (described.isEmpty() || described == descriptionOf(row->GetFieldAsString("styleQML"))))
            earlier.push_back(row->GetFID());
        else
            isDefault = isDefault && row->GetFieldAsInteger("useAsDefault") == 0;
    }
    for (const GIntBig id : earlier)
        checkWrite(styles.DeleteFeature(id) == OGRERR_NONE, dataset);
    OGRFeature row(styles.GetLayerDefn());
    row.SetField("f_table_catalog", "");
    row.SetField("f_table_schema", "");
    row.SetField("f_table_name", name.toUtf8().constData());
    row.SetField("f_geometry_column", "geom");
    row.SetField("styleName", "EarthReturn");
    row.SetField("styleQML", style.toUtf8().constData());
    row.SetField("description", descriptionOf(style).toUtf8().constData());
    row.SetField("useAsDefault", isDefault ? 1 : 0);
    checkWrite(styles.CreateFeature(&row) == OGRERR_NONE, dataset);
}

} // namespace

void checkGeoPackage(const QString& path, const QStringList& names) {
    if (QFileInfo(path).size() == 0)
        return;
    const QuietGdal quiet;
    const GDALDatasetUniquePtr dataset = openGeoPackage(path, 0);
    for (OGRLayer* layer : dataset->GetLayers()) {
        if (!names.contains(layer->GetName(), Qt::CaseInsensitive))
            continue;
        checkFormat(*layer, path);
        if (formatOf(*layer) == 0)
            throw InputError(
                message("“%1” has a layer “%2” that EarthReturn did not write. Rename it, or choose another output.",
                        path.toStdString(), layer->GetName()));
    }
}

std::vector<StoredResult> resultsIn(const QString& path) {
    const QuietGdal quiet;
    const GDALDatasetUniquePtr dataset = openGeoPackage(path, 0);
    std::vector<StoredResult> results;
    for (OGRLayer* layer : dataset->GetLayers()) {
        const QString item = dataset->GetMetadataItem(metadataKeyOf(layer->GetName()), metadataDomain);
        if (formatOf(*layer) > 0)
            results.push_back({layer->GetName(), item.section(' ', 0, 0).toStdString(), item.endsWith(" study")});
    }
    return results;
}

QStringList tablesOfStudyIn(const QString& path) {
    const QuietGdal quiet;
    const CPLStringList items(CSLDuplicate(openGeoPackage(path, 0)->GetMetadata(metadataDomain)));
    QStringList names;
    for (int k = 0; k < items.size(); ++k)
        if (const QString item = items[k]; item.endsWith(" study"))
            names << item.section('=', 0, 0);
    return names;
}

GeoPackageWriter::GeoPackageWriter(const QString& path, Language language, bool isStudy)
    : m_language(language), m_isStudy(isStudy) {
    const QuietGdal quiet;
    const bool exists = QFileInfo(path).size() > 0;
    // In MB. Until the commit or this much, the file stays untouched and others can read it. A new one has no readers.
    const GdalOption cache("OGR_SQLITE_CACHE", exists ? "256" : "4");
    m_dataset = exists ? openGeoPackage(path, GDAL_OF_UPDATE) : createDataset("GPKG", path);
    checkWrite(m_dataset->StartTransaction() == OGRERR_NONE, *m_dataset);
}

GeoPackageWriter::~GeoPackageWriter() {
    const QuietGdal quiet;
    if (m_dataset)
        m_dataset->RollbackTransaction();
    m_dataset.reset();
}

void GeoPackageWriter::remove(const QString& name) {
    const QuietGdal quiet;
    m_removed << name;
    for (int k = m_dataset->GetLayerCount(); k-- > 0;)
        if (OGRLayer& layer = *m_dataset->GetLayer(k);
            name.compare(layer.GetName(), Qt::CaseInsensitive) == 0 && formatOf(layer) > 0)
            checkWrite(m_dataset->DeleteLayer(k) == OGRERR_NONE, *m_dataset);
}

void GeoPackageWriter::add(const QString& name, const ResultTable& table) {
    const QuietGdal quiet;
    auto& [layer, fingerprint] = m_layers[name];
    fingerprint.add(table);
    if (!layer) {
        remove(name);
        CPLStringList options;
        options.SetNameValue("DESCRIPTION", (mark + std::to_string(resultFormat)).c_str());
        // Most findings share their point with others, and are drawn by a filter that no index serves.
        options.SetNameValue("SPATIAL_INDEX", table.name.starts_with("findings") ? "NO" : "YES");
        layer = &createLayer(*m_dataset, name, table, options);
        if (const QString style = styleOf(table.name, m_language); !style.isEmpty() && table.shape != Shape::None)
            storeStyle(*m_dataset, name, style);
    }
    appendRows(*m_dataset, *layer, table);
}

std::map<QString, std::string> GeoPackageWriter::prepare() {
    const QuietGdal quiet;
    std::map<QString, std::string> fingerprints;
    for (const auto& [name, entry] : m_layers) {
        checkWrite(entry.first->SyncToDisk() == OGRERR_NONE, *m_dataset);
        fingerprints[name] = entry.second.text();
    }
    return fingerprints;
}

void GeoPackageWriter::commit() {
    const QuietGdal quiet;
    checkWrite(m_dataset->CommitTransaction() == OGRERR_NONE, *m_dataset);
}

QStringList GeoPackageWriter::marks() const {
    const QuietGdal quiet;
    CPLStringList items(CSLDuplicate(m_dataset->GetMetadata(metadataDomain)));
    for (const QString& name : m_removed)
        items.SetNameValue(metadataKeyOf(name), nullptr);
    for (const auto& [name, entry] : m_layers)
        items.SetNameValue(metadataKeyOf(name), (entry.second.text() + (m_isStudy ? " study" : "")).c_str());
    QStringList all;
    for (int k = 0; k < items.size(); ++k)
        all << items[k];
    return all;
}

void GeoPackageWriter::close() {
    const QuietGdal quiet;
    const QStringList all = marks();
    closeWithMarks(std::move(m_dataset), all);
}

void storeMarks(const QString& path, const QStringList& marks) {
    const QuietGdal quiet;
    closeWithMarks(openGeoPackage(path, GDAL_OF_UPDATE), marks);
}

void copyGeoPackage(const QString& path, const QString& copy) {
    const QuietGdal quiet;
    const GDALDatasetUniquePtr dataset = openGeoPackage(path, GDAL_OF_UPDATE);
    CPLErrorReset();
    dataset->ReleaseResultSet(
        dataset->ExecuteSQL(("VACUUM INTO '" + QString(copy).replace('\'', "''") + "'").toUtf8(), nullptr, nullptr));
    if (CPLGetLastErrorType() >= CE_Failure || QFileInfo(copy).size() == 0)
        throw InputError(cannotWrite(copy, lastGdalError()));
}

ResultTable readResult(const QString& path, const QString& name) {
    const QuietGdal quiet;
    const GDALDatasetUniquePtr dataset = openGeoPackage(path, 0);
    OGRLayer* layer = dataset->GetLayerByName(name.toUtf8());
    return layer ? readLayer(*layer) : ResultTable();
}

std::map<std::string, ResultTable> readGeoPackage(const QString& path) {
    const QuietGdal quiet;
    const GDALDatasetUniquePtr dataset = openGeoPackage(path, 0);
    std::map<std::string, ResultTable> tables;
    for (OGRLayer* layer : dataset->GetLayers()) {
        checkFormat(*layer, path);
        if (formatOf(*layer) > 0)
            tables[layer->GetName()] = readLayer(*layer);
    }
    return tables;
}

} // namespace earthreturn
