#include "plugin/dock/result_layers.h"

#include "processing/results/outputs.h"
#include "processing/results/styles.h"

#include <qgslayertree.h>
#include <qgsmemoryproviderutils.h>
#include <qgsproject.h>
#include <qgsvectordataprovider.h>
#include <utility>

namespace earthreturn {
namespace {

const char* const tableProperty = "earthreturn/live";

QgsLayerTreeGroup& group() {
    QgsLayerTree& root = *QgsProject::instance()->layerTreeRoot();
    QgsLayerTreeGroup* found = root.findGroup("EarthReturn");
    QgsLayerTreeGroup& own = found ? *found : *root.insertGroup(0, "EarthReturn");
    own.setExpanded(false); // the view follows only a change
    own.setExpanded(true);
    return own;
}

QgsVectorLayer* layerFor(const ResultTable& table) {
    for (QgsMapLayer* layer : ResultLayers::own())
        if (layer->customProperty(tableProperty) == qs(table.name))
            QgsProject::instance()->removeMapLayer(layer);
    QgsVectorLayer* layer =
        QgsMemoryProviderUtils::createMemoryLayer(ui(titleOf(table.name)), fieldsOf(table), wkbTypeOf(table.shape),
                                                  QgsCoordinateReferenceSystem::fromWkt(qs(table.crs)));
    layer->setCustomProperty(tableProperty, qs(table.name));
    layer->setCustomProperty("skipMemoryLayersCheck", 1); // the next run brings it back
    applyStyle(*layer, table.name, interfaceLanguage());
    layer->setReadOnly(true);
    group().addLayer(QgsProject::instance()->addMapLayer(layer, false));
    return layer;
}

} // namespace

QList<QgsMapLayer*> ResultLayers::own() {
    QList<QgsMapLayer*> layers;
    for (QgsMapLayer* layer : QgsProject::instance()->mapLayers())
        if (layer->customProperty(tableProperty).isValid() && layer->providerType() == "memory")
            layers << layer;
    return layers;
}

void ResultLayers::adopt(QgsMapLayer* layer) {
    group().insertLayer(0, layer);
}

void ResultLayers::show(const ResultTable& table, QgsFeatureList features, const std::set<long long>& unchanged) {
    QPointer<QgsVectorLayer>& layer = m_layers[table.name];
    if (!layer || (unchanged.empty() && layer->crs() != QgsCoordinateReferenceSystem::fromWkt(qs(table.crs))))
        layer = layerFor(table);
    const int field = layer->fields().lookupField("telecom_id");
    QgsFeatureIds outdated;
    QgsFeatureIterator rows = layer->dataProvider()->getFeatures();
    for (QgsFeature row; rows.nextFeature(row);)
        if (row.attribute(field).isNull() || !unchanged.contains(row.attribute(field).toLongLong()))
            outdated << row.id();
    layer->dataProvider()->deleteFeatures(outdated);
    layer->dataProvider()->addFeatures(features, QgsFeatureSink::FastInsert);
    layer->updateExtents();
    layer->triggerRepaint();
    m_hasChanged = true;
}

void ResultLayers::redrawIfChanged() {
    if (std::exchange(m_hasChanged, false))
        for (QgsMapLayer* layer : own())
            layer->triggerRepaint();
}

bool ResultLayers::isWhole() const {
    return std::all_of(m_layers.begin(), m_layers.end(), [](const auto& entry) { return !entry.second.isNull(); });
}

void ResultLayers::clear() {
    for (QgsMapLayer* layer : own()) {
        static_cast<QgsVectorLayer*>(layer)->dataProvider()->truncate();
        layer->triggerRepaint();
        m_hasChanged = true;
    }
}

} // namespace earthreturn
