#include "processing/layers/base_map.h"

#include <QFileInfo>
#include <qgsprocessingutils.h>

namespace earthreturn {

void BaseMap::add(const QVariant& value, QgsProcessingContext& context) {
    const auto* layer = qobject_cast<QgsMapLayer*>(qvariant_cast<QObject*>(value));
    if (!layer)
        layer = QgsProcessingUtils::mapLayerFromString(value.toString(), context);
    if (layer && layer->isValid() && layer->isSpatial() && layer->crs().isValid())
        layers.emplace_back(layer->clone());
    else // a service's address may hold a key
        unusable.push_back((layer                              ? layer->name()
                            : value.toString().contains("://") ? value.toString().section("://", 0, 0)
                                                               : QFileInfo(value.toString()).fileName())
                               .toStdString());
}

} // namespace earthreturn
