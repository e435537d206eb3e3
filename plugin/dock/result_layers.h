#pragma once
#include "processing/results/result_table.h"

#include <QList>
#include <QPointer>
#include <map>
#include <qgsvectorlayer.h>
#include <set>

namespace earthreturn {

/// The dock's layers in the project, in a group of their own.
class ResultLayers {
public:
    /// Replaces all rows but those whose `telecom_id` is in `unchanged`.
    void show(const ResultTable& table, QgsFeatureList features, const std::set<long long>& unchanged);
    /// Call it whenever the map has been drawn. QGIS keeps the picture of a layer whose rows changed while it was being
    /// drawn, so the layers are drawn once more after each change.
    void redrawIfChanged();
    /// False when the user has removed one, so that the next update must bring all rows.
    [[nodiscard]] bool isWhole() const;
    /// Empties them, so that no colour outlasts its inputs. Layers that a reopened project holds count too.
    void clear();
    /// Puts a layer of the project into the group.
    static void adopt(QgsMapLayer* layer);
    [[nodiscard]] static QList<QgsMapLayer*> own();

private:
    std::map<std::string, QPointer<QgsVectorLayer>> m_layers;
    bool m_hasChanged = false;
};

} // namespace earthreturn
