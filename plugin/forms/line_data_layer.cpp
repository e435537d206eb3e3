#include "plugin/forms/line_data_layer.h"

#include "processing/language.h"

#include <qgsproject.h>
#include <qgsvectordataprovider.h>
#include <set>

namespace earthreturn {
namespace {

class Change : public QUndoCommand {
public:
    Change(std::function<void()> forward, std::function<void()> back)
        : m_forward(std::move(forward)), m_back(std::move(back)) {}
    void redo() override { m_forward(); }
    void undo() override { m_back(); }

private:
    std::function<void()> m_forward;
    std::function<void()> m_back;
};

} // namespace

QgsVectorLayer* LineDataLayer::create() {
    QString uri = "None?";
    for (const QString field : {"side", "feature", "name", "ends", "field", "value"})
        uri += "field=" + field + ":string(0)&";
    auto* layer = new QgsVectorLayer(uri, ui("Line data"), "memory");
    layer->setReadOnly(true); // so that the forms' history holds
    return layer;
}

std::vector<LineDatum> LineDataLayer::rows() const {
    std::vector<LineDatum> all;
    const QgsVectorLayer* layer = m_layer(false);
    QgsFeatureIterator features = layer ? layer->getFeatures() : QgsFeatureIterator();
    for (QgsFeature row; features.nextFeature(row);) {
        const auto text = [&](const char* field) { return row.attribute(field).toString().toStdString(); };
        all.push_back({named<Side>(sideNames, text("side")).value_or(Side::Power),
                       text("feature") == "*" ? std::nullopt : std::optional(row.attribute("feature").toLongLong()),
                       text("name"), text("ends"), text("field"), text("value")});
    }
    return all;
}

void LineDataLayer::set(const std::vector<LineDatum>& changes) {
    const auto keyOf = [](const LineDatum& own) { return std::tuple(own.side, own.feature, own.ends, own.field); };
    std::set<decltype(keyOf(LineDatum()))> replacedKeys;
    std::transform(changes.begin(), changes.end(), std::inserter(replacedKeys, replacedKeys.end()), keyOf);
    const std::vector<LineDatum> before = rows();
    std::vector<LineDatum> after;
    std::copy_if(before.begin(), before.end(), std::back_inserter(after),
                 [&](const LineDatum& own) { return !replacedKeys.contains(keyOf(own)); });
    std::copy_if(changes.begin(), changes.end(), std::back_inserter(after),
                 [](const LineDatum& own) { return !own.value.empty(); });
    m_history.push(new Change([this, after] { write(after); }, [this, before] { write(before); }));
}

void LineDataLayer::replace(const std::vector<LineDatum>& rows) {
    write(rows);
    m_history.clear();
}

void LineDataLayer::write(const std::vector<LineDatum>& rows) {
    QgsVectorLayer& layer = *m_layer(true);
    QgsFeatureList features;
    for (const LineDatum& row : rows) {
        QgsFeature feature(layer.fields());
        const std::map<QString, std::string> cells{{"side", nameOf(sideNames, row.side)},
                                                   {"feature", row.feature ? std::to_string(*row.feature) : "*"},
                                                   {"name", row.name},
                                                   {"ends", row.ends},
                                                   {"field", row.field},
                                                   {"value", row.value}};
        for (const auto& [field, text] : cells)
            feature.setAttribute(field, qs(text));
        features << feature;
    }
    layer.dataProvider()->truncate();
    layer.dataProvider()->addFeatures(features);
    QgsProject::instance()->setDirty();
    emit layer.dataChanged();
}

} // namespace earthreturn
