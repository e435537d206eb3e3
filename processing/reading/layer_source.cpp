#include "processing/reading/feature_source.h"

#include "processing/language.h"
#include "processing/reading/members.h"

#include "core/base/errors.h"
#include "processing/reading/osm.h"
#include <QFileInfo>
#include <qgsdatasourceuri.h>
#include <qgshstoreutils.h>
#include <qgsproviderregistry.h>
#include <qgsvectordataprovider.h>
#include <qgsvectorlayer.h>
#include <qgsvectorlayereditbuffer.h>
#include <qgsvectorlayerfeatureiterator.h>

namespace earthreturn {
namespace {

std::string textOf(const QVariant& value) {
    if (value.userType() == QMetaType::Double)
        return QString::number(value.toDouble(), 'g', 15).toStdString();
    if (value.userType() == QMetaType::QVariantMap) // tags
        return QgsHstoreUtils::build(value.toMap()).toStdString();
    const bool isList = value.userType() == QMetaType::QStringList || value.userType() == QMetaType::QVariantList;
    return (isList ? value.toStringList().join(';') : value.toString()).toStdString();
}

/// QGIS shows a field's coded values as a value map. One that the user set up is no part of the data.
std::map<std::string, std::string> descriptionsOf(const QgsField& ofProvider) {
    std::map<std::string, std::string> byCode;
    const QVariant map = ofProvider.editorWidgetSetup().config().value("map");
    for (const QVariant& entries : map.toList() + QVariantList{map}) {
        const QVariantMap codes = entries.toMap();
        for (auto entry = codes.begin(); entry != codes.end(); ++entry)
            if (const std::string code = textOf(entry.value()); !standsForItself(code))
                byCode[code] = entry.key().toStdString();
    }
    return byCode;
}

class LayerSource : public FeatureSource {
public:
    LayerSource(QgsVectorLayer& layer, const QgsFeatureRequest& request, std::optional<QgsFeatureIds> selected,
                Reading& reading)
        : m_request(request), m_limit(m_request.limit()), m_selected(std::move(selected)),
          m_source(std::make_unique<QgsVectorLayerFeatureSource>(&layer)) {
        // Ids would take the place of the request's expression, and reach features that the layer's own filter hides.
        if (m_selected && layer.subsetString().isEmpty() && m_request.filterType() == QgsFeatureRequest().filterType())
            m_request.setFilterFids(*m_selected);
        m_request.setLimit(-1);
        name = layer.name().toStdString();
        crs = living(layer.crs());
        count = m_selected ? m_selected->size() : layer.featureCount();
        const QgsFields ofProvider = layer.dataProvider()->fields();
        for (const QgsField& field : layer.fields())
            m_columns.push_back({field.name().toStdString(), ofProvider.indexOf(field.name()) < 0
                                                                 ? std::map<std::string, std::string>()
                                                                 : descriptionsOf(ofProvider.field(field.name()))});
        const QVariantMap uri = QgsProviderRegistry::instance()->decodeUri(layer.providerType(), layer.source());
        const QString path = uri.value("path").toString();
        const std::string ending = QFileInfo(path).suffix().toLower().toStdString();
        isOpenStreetMap = isAmong(ending, "osm pbf");
        if (isAmong(ending, "kml kmz") && layer.dataProvider()->subLayerCount() > 1)
            reading.remark(message(
                "Layer “%1” is one folder of its file. The others are not read; “Import routes” takes them all.",
                name));
        if (ending == "dwg")
            refuseDwg(message("Layer “%1”", name));
        if (isOpenStreetMap && layer.geometryType() == compat::lines)
            m_brokenWays = brokenWaysIn(path, reading);
        if (ending == "shp") // it counts its deleted records too, and GDAL reports one that it cannot read
            m_expected = 0;
        else if (!m_selected && m_request.filterType() == QgsFeatureRequest().filterType() &&
                 !QgsDataSourceUri(layer.source()).useEstimatedMetadata())
            m_expected = count;
        if (isAmong(ending, "shp zip") && layer.providerType() == "ogr")
            recode(layer, path, uri.value("layerName").toString(), reading);
        for (const Column& column : m_columns)
            fields << qs(column.name);
    }

    void forEach(const Visit& visit) const override {
        long long taken = 0;
        long long delivered = 0;
        const QuietGdal quiet;
        QgsFeatureIterator features = m_source->getFeatures(m_request);
        for (QgsFeature feature; taken != m_limit && next(features, feature); ++delivered) {
            if (m_selected && !m_selected->contains(feature.id()))
                continue;
            ++taken;
            RawFeature raw{feature.id(), name, {}, feature.geometry()};
            const QgsAttributes values = feature.attributes();
            for (int k = 0; k < std::min<int>(values.size(), static_cast<int>(m_columns.size())); ++k) {
                if (values[k].isNull())
                    continue;
                RawFeature::Cell& cell = raw.cells.emplace_back(
                    RawFeature::Cell{m_columns[k].name, textOf(values[k]), values[k].userType() == QMetaType::Double});
                if (const auto coded = m_columns[k].descriptions.find(cell.text);
                    coded != m_columns[k].descriptions.end())
                    cell = {cell.field, coded->second};
                else if (!m_columns[k].descriptions.empty() && !standsForItself(cell.text))
                    cell = {cell.field, unlistedCode(cell.text)};
                if (const auto recoded = m_recoded.find({feature.id(), cell.field}); recoded != m_recoded.end())
                    cell.text = recoded->second;
            }
            visit(raw);
        }
        if (const long long expected = taken == m_limit ? 0 : expectedCount(); delivered < expected)
            refuse(message("it gave only %1 of its %2 features", delivered, expected));
        for (RawFeature way : m_brokenWays)
            if (!m_selected || m_selected->contains(way.id))
                visit(way);
    }

private:
    [[noreturn]] void refuse(const std::string& reason) const {
        throw InputError(message("%1 is damaged, or cannot be read to its end: %2. Load a whole copy of it.",
                                 message("Layer “%1”", name), reason));
    }

    /// QGIS's iterator ends on an error just as at the last feature.
    bool next(QgsFeatureIterator& features, QgsFeature& feature) const {
        CPLErrorReset();
        const bool hasOne = features.nextFeature(feature);
        if (CPLGetLastErrorType() >= CE_Failure)
            refuse(lastGdalError());
        return hasOne;
    }

    /// Where the layer's own count does not hold for this request, the provider is asked a second time.
    [[nodiscard]] long long expectedCount() const {
        if (m_expected >= 0)
            return m_expected;
        long long counted = 0;
        QgsFeatureIterator features = m_source->getFeatures(QgsFeatureRequest(m_request).setNoAttributes());
        for (QgsFeature feature; next(features, feature);)
            ++counted;
        return counted;
    }

    struct Column {
        std::string name;
        std::map<std::string, std::string> descriptions; // by code
    };

    /// Where QGIS has a Shapefile's encoding wrong, its texts come from the file. The user's layer stays as it is.
    void recode(const QgsVectorLayer& layer, const QString& path, const QString& member, Reading& reading) {
        const QString chosen = layer.dataProvider()->encoding();
        if (!QStringList{"", "System", "UTF-8", "ISO-8859-1", "CP1252"}.contains(chosen) || !QFileInfo::exists(path))
            return;
        if (path.endsWith(".shp", Qt::CaseInsensitive))
            if (const QString encoding = encodingOfShapefile(path, reading); encoding.isEmpty() || encoding == chosen)
                return;
        const auto file = openFile(
            name, path, {member.isEmpty() ? std::vector<std::string>() : std::vector{member.toStdString()}, true},
            reading);
        if (file->fields.size() != layer.dataProvider()->fields().size())
            return;
        for (int k = 0; k < layer.fields().size(); ++k)
            if (const int own = layer.dataProvider()->fields().indexOf(layer.fields().at(k).name()); own >= 0)
                m_columns[k].name = file->fields[own].toStdString();
        file->forEach([&](RawFeature& feature) {
            for (RawFeature::Cell& cell : feature.cells)
                if (std::any_of(cell.text.begin(), cell.text.end(), [](char letter) { return (letter & 0x80) != 0; }))
                    m_recoded[{feature.id, cell.field}] = std::move(cell.text);
        });
        const QgsChangedAttributesMap edits =
            layer.editBuffer() ? layer.editBuffer()->changedAttributeValues() : QgsChangedAttributesMap();
        for (auto edit = edits.begin(); edit != edits.end(); ++edit)
            for (const int field : edit->keys())
                m_recoded.erase({edit.key(), m_columns[field].name});
    }

    QgsFeatureRequest m_request;
    long long m_limit;         // negative for none
    long long m_expected = -1; // how many features the request must give; negative where that is not known
    std::vector<RawFeature> m_brokenWays;
    std::optional<QgsFeatureIds> m_selected;
    std::unique_ptr<QgsAbstractFeatureSource> m_source;
    std::vector<Column> m_columns;
    std::map<std::pair<long long, std::string>, std::string> m_recoded; // by feature and field
};

} // namespace

std::shared_ptr<FeatureSource> openLayer(QgsVectorLayer& layer, const QgsFeatureRequest& request,
                                         const std::optional<QgsFeatureIds>& selected, Reading& reading) {
    return std::make_shared<LayerSource>(layer, request, selected, reading);
}

} // namespace earthreturn
