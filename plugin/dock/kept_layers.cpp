#include "plugin/dock/kept_layers.h"

#include "processing/layers/inputs.h"
#include "processing/results/checked_writing.h"
#include "processing/results/ogr_tables.h"

#include <QCryptographicHash>
#include <QDir>
#include <qgsproject.h>
#include <qgsvectordataprovider.h>
#include <qgsvectorfilewriter.h>

namespace earthreturn {
namespace {

const char* const roleProperty = "earthreturn/role";

void saveLayer(QgsVectorLayer& layer, const QString& geoPackage) {
    const QString table = layer.customProperty(keptTableProperty).toString();
    const QString draft = table + "_new";
    QgsVectorFileWriter::SaveVectorOptions options;
    options.driverName = "GPKG";
    options.layerName = draft;
    options.layerOptions = QStringList{"FID=kept_fid", "SPATIAL_INDEX=NO"};
    options.actionOnExistingFile = QFileInfo::exists(geoPackage) ? QgsVectorFileWriter::CreateOrOverwriteLayer
                                                                 : QgsVectorFileWriter::CreateOrOverwriteFile;
    // A filter hides features from the map, not from the file.
    const std::unique_ptr<QgsVectorLayer> unfiltered(layer.subsetString().isEmpty() ? nullptr : layer.clone());
    if (unfiltered)
        unfiltered->setSubsetString({});
    QString error;
    if (QgsVectorFileWriter::writeAsVectorFormatV3(unfiltered ? unfiltered.get() : &layer, geoPackage, {}, options,
                                                   &error) != QgsVectorFileWriter::NoError)
        throw InputError(cannotWrite(geoPackage, error.toStdString()));
    const QuietGdal quiet;
    const GDALDatasetUniquePtr file = openVector(geoPackage, GDAL_OF_UPDATE);
    if (!file)
        throw InputError(cannotWrite(geoPackage, lastGdalError()));
    checkWrite(file->StartTransaction() == OGRERR_NONE, *file);
    for (int k = file->GetLayerCount(); k-- > 0;)
        if (table == file->GetLayer(k)->GetName())
            checkWrite(file->DeleteLayer(k) == OGRERR_NONE, *file);
    OGRLayer* written = file->GetLayerByName(draft.toUtf8());
    checkWrite(written && written->Rename(table.toUtf8()) == OGRERR_NONE && file->CommitTransaction() == OGRERR_NONE,
               *file);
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
    QDir().mkpath(QFileInfo(geoPackage).path());
    for (QgsVectorLayer* layer : all()) {
        if (m_unread.contains(layer->id()) && layer->featureCount() == 0)
            continue;
        const QByteArray digest = QCryptographicHash::hash((owner + layer->id()).toUtf8(), QCryptographicHash::Md5);
        layer->setCustomProperty(keptTableProperty, "own_" + layer->customProperty(roleProperty).toString() + "_" +
                                                        digest.toHex().left(6));
        saveLayer(*layer, geoPackage);
    }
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
