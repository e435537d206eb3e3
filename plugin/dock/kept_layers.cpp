#include "plugin/dock/kept_layers.h"

#include "processing/layers/inputs.h"
#include "processing/results/checked_writing.h"
#include "processing/results/ogr_tables.h"

#include <QCryptographicHash>
#include <QDir>
#include <QTemporaryDir>
#include <qgsproject.h>
#include <qgsvectordataprovider.h>
#include <qgsvectorfilewriter.h>

namespace earthreturn {
namespace {

const char* const roleProperty = "earthreturn/role";

void writeDraft(QgsVectorLayer& layer, const QString& table, const QString& drafts) {
    const GdalOption unsynced("OGR_SQLITE_SYNCHRONOUS", "OFF"); // it is only a scratch file
    QgsVectorFileWriter::SaveVectorOptions options;
    options.driverName = "GPKG";
    options.layerName = table;
    options.layerOptions = QStringList{"FID=kept_fid", "SPATIAL_INDEX=NO"};
    options.actionOnExistingFile = QFileInfo::exists(drafts) ? QgsVectorFileWriter::CreateOrOverwriteLayer
                                                             : QgsVectorFileWriter::CreateOrOverwriteFile;
    // A filter hides features from the map, not from the file.
    const std::unique_ptr<QgsVectorLayer> unfiltered(layer.subsetString().isEmpty() ? nullptr : layer.clone());
    if (unfiltered)
        unfiltered->setSubsetString({});
    QString error;
    if (QgsVectorFileWriter::writeAsVectorFormatV3(unfiltered ? unfiltered.get() : &layer, drafts, {}, options,
                                                   &error) != QgsVectorFileWriter::NoError)
        throw InputError(cannotWrite(drafts, error.toStdString()));
}

/// GDAL's own CopyLayer cannot work inside a transaction.
bool copyInto(GDALDataset& file, OGRLayer& draft) {
    CPLStringList options;
    options.SetNameValue("OVERWRITE", "YES").SetNameValue("FID", "kept_fid").SetNameValue("SPATIAL_INDEX", "NO");
    OGRLayer* copy = file.CreateLayer(draft.GetName(), draft.GetSpatialRef(), draft.GetGeomType(), options.List());
    if (!copy)
        return false;
    for (int k = 0; k < draft.GetLayerDefn()->GetFieldCount(); ++k)
        if (copy->CreateField(draft.GetLayerDefn()->GetFieldDefn(k)) != OGRERR_NONE)
            return false;
    for (const OGRFeatureUniquePtr& feature : draft) {
        OGRFeature row(copy->GetLayerDefn());
        if (row.SetFrom(feature.get()) != OGRERR_NONE || copy->CreateFeature(&row) != OGRERR_NONE)
            return false;
    }
    return copy->SyncToDisk() == OGRERR_NONE;
}

/// All in one transaction, over the tables of the same names.
void copyDrafts(const QString& drafts, const QString& geoPackage) {
    const QuietGdal quiet;
    QDir().mkpath(QFileInfo(geoPackage).path());
    const GDALDatasetUniquePtr source = openVector(drafts);
    const GDALDatasetUniquePtr file =
        QFileInfo(geoPackage).size() > 0 ? openVector(geoPackage, GDAL_OF_UPDATE) : createDataset("GPKG", geoPackage);
    if (!source || !file)
        throw InputError(cannotWrite(geoPackage, lastGdalError()));
    checkWrite(file->StartTransaction() == OGRERR_NONE, *file);
    for (OGRLayer* draft : source->GetLayers()) {
        if (!copyInto(*file, *draft)) {
            const std::string reason = lastGdalError();
            file->RollbackTransaction();
            throw InputError(cannotWrite(geoPackage, reason));
        }
    }
    checkWrite(file->CommitTransaction() == OGRERR_NONE, *file);
}

} // namespace

void KeptLayers::mark(QgsMapLayer& layer, const QString& role) {
    if (layer.providerType() != "memory" || !layer.customProperty(keptTableProperty).toString().isEmpty())
        return;
    layer.setCustomProperty(keptTableProperty, "own_" + role);
    layer.setCustomProperty(roleProperty, role);
    layer.setCustomProperty("skipMemoryLayersCheck", 1);
}

QList<QgsVectorLayer*> KeptLayers::all() {
    QList<QgsVectorLayer*> layers;
    for (QgsVectorLayer* layer : QgsProject::instance()->layers<QgsVectorLayer*>())
        if (layer->providerType() == "memory" && !layer->customProperty(keptTableProperty).toString().isEmpty())
            layers << layer;
    return layers;
}

QgsVectorLayer* KeptLayers::withRole(const QString& role) {
    for (QgsVectorLayer* layer : all())
        if (layer->customProperty(roleProperty) == role)
            return layer;
    return nullptr;
}

void KeptLayers::save(const QString& geoPackage, const QString& owner) const {
    const QTemporaryDir scratch;
    const QString drafts = scratch.filePath("drafts.gpkg");
    std::map<QgsVectorLayer*, QString> tables;
    for (QgsVectorLayer* layer : all()) {
        if (m_unread.contains(layer->id()) && layer->featureCount() == 0)
            continue;
        const QByteArray digest = QCryptographicHash::hash((owner + layer->id()).toUtf8(), QCryptographicHash::Md5);
        tables[layer] = "own_" + layer->customProperty(roleProperty).toString() + "_" + digest.toHex().left(6);
        writeDraft(*layer, tables[layer], drafts);
    }
    if (!tables.empty())
        copyDrafts(drafts, geoPackage);
    for (const auto& [layer, table] : tables) // only now, so that no project names a table that was never written
        layer->setCustomProperty(keptTableProperty, table);
}

QStringList KeptLayers::lacking() const {
    QStringList names;
    for (const QgsVectorLayer* layer : all())
        if (m_unread.contains(layer->id()) && layer->featureCount() == 0)
            names << layer->name();
    return names;
}

void KeptLayers::restore(const QString& geoPackage) {
    m_unread.clear();
    for (QgsVectorLayer* layer : all()) {
        QgsVectorLayer::LayerOptions options(false);
        options.skipCrsValidation = true;
        const QgsVectorLayer stored(geoPackage + "|layername=" + layer->customProperty(keptTableProperty).toString(),
                                    {}, "ogr", options);
        if (!stored.isValid())
            m_unread << layer->id();
        QgsFeatureList features;
        QgsFeatureIterator rows = stored.isValid() && layer->dataProvider()->featureCount() == 0 ? stored.getFeatures()
                                                                                                 : QgsFeatureIterator();
        for (QgsFeature row; rows.nextFeature(row);) {
            QgsFeature feature(layer->dataProvider()->fields());
            feature.setGeometry(row.geometry());
            for (const QString& field : feature.fields().names())
                feature.setAttribute(field, row.attribute(field));
            features << feature;
        }
        layer->dataProvider()->addFeatures(features);
        layer->updateExtents();
        layer->triggerRepaint();
    }
}

} // namespace earthreturn
