#include "plugin/dock/base_map_box.h"

#include "plugin/dock/kept_layers.h"
#include "plugin/dock/result_layers.h"

#include <qgslayertree.h>
#include <qgsproject.h>

namespace earthreturn {

BaseMapBox::BaseMapBox(const std::function<void()>& onChange) {
    setObjectName("BASE_MAP");
    setMaximumHeight(6 * fontMetrics().lineSpacing());
    connect(this, &QListWidget::itemChanged, this, onChange);
}

QStringList BaseMapBox::chosen() const {
    QStringList ids;
    for (int k = 0; k < count(); ++k)
        if (const QString id = item(k)->data(Qt::UserRole).toString();
            item(k)->checkState() == Qt::Checked && QgsProject::instance()->mapLayer(id))
            ids << id;
    return ids;
}

void BaseMapBox::choose(const QStringList& ids) {
    clear();
    const auto results = ResultLayers::own();
    const auto kept = KeptLayers::all();
    for (QgsMapLayer* layer : QgsProject::instance()->layerTreeRoot()->layerOrder()) {
        if (std::count(results.begin(), results.end(), layer) + std::count(kept.begin(), kept.end(), layer) > 0 &&
            !ids.contains(layer->id()))
            continue;
        auto* entry = new QListWidgetItem(layer->name());
        entry->setData(Qt::UserRole, layer->id());
        entry->setCheckState(ids.contains(layer->id()) ? Qt::Checked : Qt::Unchecked);
        addItem(entry);
    }
}

void BaseMapBox::showEvent(QShowEvent* event) {
    choose(chosen());
    QListWidget::showEvent(event);
}

} // namespace earthreturn
