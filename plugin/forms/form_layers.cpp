#include "plugin/forms/form_layers.h"

#include "processing/layers/layer_snapshot.h"

#include <QTimer>
#include <qgsproject.h>

namespace earthreturn {
namespace {

constexpr long long noFeature = -idsOfOneLayer;

std::vector<Feature> featuresIn(const FormLayers::Source& source, const std::optional<QgsFeatureIds>& ids) {
    if (!source.layer || (ids && ids->isEmpty()))
        return {};
    const auto reading = std::make_shared<Reading>();
    reading->datums = {QgsProject::instance()->transformContext(), QgsProject::instance()->crs()};
    try {
        LayerSnapshot layer("", openLayer(*source.layer, {}, ids, *reading), reading);
        layer.mapColumns(source.fields);
        std::vector<Feature> features = layer.shapes();
        for (Feature& feature : features)
            feature.id += source.firstId;
        return features;
    } catch (const InputError&) {
        return {};
    }
}

LineDatum movedTo(LineDatum row, const Feature& feature) {
    row.feature = feature.id;
    row.name = feature.attributes.text("name");
    row.ends = endsOf(feature);
    return row;
}

} // namespace

QgsFeatureIds FormLayers::Source::ownAmong(const std::vector<long long>& ids) const {
    QgsFeatureIds own;
    for (const long long id : ids)
        if (std::abs(id - firstId) < idsOfOneLayer / 2)
            own << id - firstId;
    return own;
}

void FormLayers::setSources(std::vector<Source> sources) {
    m_sources = std::move(sources);
    m_watcher = std::make_unique<QObject>();
    for (const Source& source : m_sources) {
        connect(source.layer, &QgsVectorLayer::editingStarted, m_watcher.get(), [this] { anchor(); });
        connect(source.layer, &QgsVectorLayer::afterCommitChanges, m_watcher.get(), [this] { anchor(); });
        connect(source.layer, &QgsVectorLayer::geometryChanged, m_watcher.get(),
                [this, source](QgsFeatureId id) { followMove(source, id); });
        connect(source.layer, &QgsVectorLayer::featureAdded, m_watcher.get(),
                [this, source](QgsFeatureId id) { followSplit(source, id); });
    }
    if (std::any_of(m_sources.begin(), m_sources.end(), [](const Source& own) { return own.layer->isEditable(); }))
        anchor();
}

std::vector<Feature> FormLayers::selected(Side side) const {
    std::vector<Feature> features;
    for (const Source& source : m_sources)
        for (Feature& feature : source.side == side && source.layer
                                    ? featuresIn(source, source.layer->selectedFeatureIds())
                                    : std::vector<Feature>())
            features.push_back(std::move(feature));
    return features;
}

std::vector<Feature> FormLayers::all(Side side) const {
    std::vector<Feature> features;
    for (const Source& source : m_sources)
        for (Feature& feature : source.side == side ? featuresIn(source, std::nullopt) : std::vector<Feature>())
            features.push_back(std::move(feature));
    return features;
}

std::vector<LineDatum> FormLayers::anchored(std::vector<LineDatum> rows) const {
    for (const Side side : {Side::Power, Side::Telecom, Side::Substation}) {
        const auto needsFeature = [side](const LineDatum& row) { return row.side == side && row.feature; };
        const std::vector<Feature> features =
            std::any_of(rows.begin(), rows.end(), needsFeature) ? all(side) : std::vector<Feature>();
        const FeatureFinder finder(features);
        for (LineDatum& row : rows) {
            if (const std::optional<std::size_t> position = needsFeature(row) ? finder.find(row) : std::nullopt)
                row = movedTo(row, features[*position]);
            else if (needsFeature(row))
                row.feature = noFeature;
        }
    }
    return rows;
}

void FormLayers::anchor() {
    const std::vector<LineDatum> rows = m_data.rows();
    if (const std::vector<LineDatum> now = anchored(rows); now != rows)
        m_data.replace(now);
}

std::size_t FormLayers::take(const std::vector<LineDatum>& rows) {
    std::vector<LineDatum> found = anchored(rows);
    const std::size_t lost = std::erase_if(found, [](const LineDatum& row) { return row.feature == noFeature; });
    m_data.set(found);
    return lost;
}

void FormLayers::followMove(const Source& source, QgsFeatureId id) {
    const std::vector<LineDatum> before = m_data.rows();
    std::vector<LineDatum> rows = before;
    for (LineDatum& row : rows) {
        if (row.side != source.side || row.feature != source.firstId + id)
            continue;
        m_justMoved.push_back(row);
        for (const Feature& feature : featuresIn(source, QgsFeatureIds{id}))
            row = movedTo(row, feature);
    }
    QTimer::singleShot(0, this, [this] { m_justMoved.clear(); });
    if (rows != before)
        m_data.replace(rows);
}

/// A split shortens one feature, and adds another that has its old end.
void FormLayers::followSplit(const Source& source, QgsFeatureId id) {
    if (m_justMoved.empty())
        return;
    std::vector<LineDatum> rows = m_data.rows();
    for (const Feature& feature : featuresIn(source, QgsFeatureIds{id}))
        for (const LineDatum& row : m_justMoved)
            if (row.side == source.side && shareAnEnd(row.ends, endsOf(feature)))
                rows.push_back(movedTo(row, feature));
    m_data.replace(rows);
}

} // namespace earthreturn
