#include "processing/layers/inputs.h"

#include "processing/language.h"
#include "processing/reading/encoding.h"
#include "processing/reading/table_files.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QUrl>
#include <qgsprocessingcontext.h>
#include <qgsproviderregistry.h>
#include <qgsrasterdataprovider.h>
#include <qgsrasterlayer.h>
#include <qgsvectordataprovider.h>
#include <qgsvectorlayer.h>

namespace earthreturn {
namespace {

bool isBlank(const QVariant& value) {
    return value.isNull() || (value.userType() == QMetaType::QString && value.toString().trimmed().isEmpty()) ||
           (value.userType() == QMetaType::QVariantList && value.toList().isEmpty());
}

QVariant evaluated(const QVariant& value, QgsProcessingContext& context) {
    return value.userType() == qMetaTypeId<QgsProperty>()
               ? value.value<QgsProperty>().value(context.expressionContext())
               : value;
}

Location locationOf(const QgsMapLayer& layer) {
    const QVariantMap parts = QgsProviderRegistry::instance()->decodeUri(layer.providerType(), layer.source());
    return {parts.value("path").toString(), parts.value("layerName").toString()};
}

QStringList listed(const QVariant& value, const char* separators) {
    QStringList entries;
    for (const QString& entry : value.toStringList())
        for (const QString& part : entry.split(QRegularExpression(separators)))
            entries << part.trimmed();
    return entries;
}

/// Of one among the layers of a parameter that takes several.
std::string keyOf(const std::string& key, int position) {
    return position == 0 ? key : key + " " + std::to_string(position + 1);
}

} // namespace

Inputs::Inputs(const QgsProcessingAlgorithm& algorithm, const QVariantMap& parameters, QgsProcessingContext& context)
    : m_transformContext(context.transformContext()) {
    for (const QgsProcessingParameterDefinition* definition : algorithm.parameterDefinitions())
        if (!definition->isDestination())
            take(*definition, parameters, context);
}

void Inputs::take(const QgsProcessingParameterDefinition& definition, const QVariantMap& parameters,
                  QgsProcessingContext& context) {
    const std::string key = definition.name().toStdString();
    const QString type = definition.type();
    QVariant value = evaluated(parameters.value(definition.name()), context);
    if (isBlank(value))
        value = definition.defaultValue();
    if (isBlank(value)) {
        if (!definition.flags().testFlag(compat::optional))
            throw InputError(message("%1 is missing. Give it: %2.", key, definition.description().toStdString()));
        return;
    }
    const auto unreadable = [&] {
        return InputError(
            message("%1: “%2” cannot be read. Check the path or the spelling.", key, value.toString().toStdString()));
    };
    if (type == "source" || type == "vector") {
        takeLayer(key, value, type == "vector", context);
    } else if (type == "raster") {
        const QgsRasterLayer* layer = QgsProcessingParameters::parameterAsRasterLayer(&definition, value, context);
        if (!layer || !layer->isValid())
            throw unreadable();
        m_rasters[key] = {message("Layer “%1”", layer->name().toStdString()), layer->crs(),
                          std::shared_ptr<QgsRasterDataProvider>(layer->dataProvider()->clone())};
        m_sources.push_back({key, locationOf(*layer)});
    } else if (const auto* several = dynamic_cast<const QgsProcessingParameterMultipleLayers*>(&definition);
               several && several->layerType() != compat::fileSource) {
        QVariantList layers =
            value.userType() == QMetaType::QString ? QVariant(listed(value, ";")).toList() : value.toList();
        if (layers.isEmpty())
            layers << value;
        for (int k = 0; k < layers.size(); ++k)
            takeLayer(keyOf(key, k), layers[k], false, context);
    } else if (type == "file" || type == "multilayer") {
        for (const QString& path : QFileInfo::exists(value.toString()) ? value.toStringList() : listed(value, ";"))
            m_sources.push_back({key, {path, {}}});
    } else if (type == "point") {
        if (!definition.checkValueIsAcceptable(value, &context))
            throw InputError(message("%1: “%2” is no point. Write it as x,y or as x,y [EPSG:4326].", key,
                                     value.toString().toStdString()));
        value = QVariant::fromValue(
            QgsReferencedPointXY(QgsProcessingParameters::parameterAsPoint(&definition, value, context),
                                 QgsProcessingParameters::parameterAsPointCrs(&definition, value, context)));
    } else if (type == "crs") {
        const QgsCoordinateReferenceSystem crs = QgsProcessingParameters::parameterAsCrs(&definition, value, context);
        if (!crs.isValid() && !value.toString().isEmpty())
            throw unreadable();
        if (!crs.isValid())
            return;
        value = QVariant::fromValue(crs);
    }
    m_values[definition.name()] = value;
}

void Inputs::takeLayer(const std::string& key, QVariant value, bool isTable, QgsProcessingContext& context) {
    QgsProcessingFeatureSourceDefinition selection;
    if (value.userType() == qMetaTypeId<QgsProcessingFeatureSourceDefinition>()) {
        selection = value.value<QgsProcessingFeatureSourceDefinition>();
        value = selection.source.value(context.expressionContext());
    } else if (value.userType() == qMetaTypeId<QgsProcessingOutputLayerDefinition>()) {
        value = value.value<QgsProcessingOutputLayerDefinition>().sink.value(context.expressionContext());
    }
    if (isTable && isTableFile(value.toString())) {
        m_sources.push_back({key, {value.toString(), {}}});
        return;
    }
    auto* layer = qobject_cast<QgsVectorLayer*>(qvariant_cast<QObject*>(value));
    if (!layer)
        layer = qobject_cast<QgsVectorLayer*>(QgsProcessingUtils::mapLayerFromString(
            value.toString(), context, true, QgsProcessingUtils::LayerHint::Vector));
    if (!layer || !layer->isValid())
        throw InputError(
            message("%1: “%2” cannot be read. Check the path or the spelling.", key, value.toString().toStdString()));
    const Location location = locationOf(*layer);
    m_sources.push_back({key, location});
    if (isTable && isTableFile(location.path) && !layer->isModified() && layer->subsetString().isEmpty())
        return; // our own reader takes title rows and encodings that QGIS's does not
    const QString name = QFileInfo(location.path).completeBaseName();
    if (location.table.isEmpty() && layer->providerType() == "ogr" &&
        location.path.endsWith(".gpkg", Qt::CaseInsensitive) && !layer->source().contains("layerid=")) {
        const QStringList tables = layer->dataProvider()->subLayers().filter(QRegularExpression("^(?!.*layer_styles)"));
        if (tables.size() > 1)
            throw InputError(message("%1: “%2” holds several layers. Name one, as in file.gpkg|layername=power.", key,
                                     name.toStdString()));
    }
    const QByteArray encoding =
        location.path.size() > 4 && !layer->isEditable() ? undeclaredEncoding(location.path) : QByteArray();
    const QStringList defaults{"", "System", "UTF-8", "ISO-8859-1", "CP1252"};
    if (!encoding.isEmpty() && defaults.contains(layer->dataProvider()->encoding())) {
        layer->setProviderEncoding(encoding);
        m_remarks.push_back(message("Layer “%1” names no encoding. It is read as %2.", layer->name().toStdString(),
                                    encoding.toStdString()));
    }
    QgsFeatureRequest request;
    if (selection.selectedFeaturesOnly)
        request.setFilterFids(layer->selectedFeatureIds());
    if (const QString filter = compat::filterOf(selection); !filter.isEmpty())
        request.setFilterExpression(filter).setExpressionContext(context.expressionContext());
    m_layers.emplace(key, LayerSnapshot(*layer, request.setLimit(selection.featureLimit), m_transformContext));
}

std::optional<double> Inputs::number(const char* key, const Range& range) const {
    if (!has(key))
        return std::nullopt;
    return parseQuantity(text(key), range, key);
}

std::vector<double> Inputs::numbers(const char* key, const Range& range) const {
    std::vector<double> values;
    for (const std::string& word : words(key))
        values.push_back(parseQuantity(word, range, key));
    if (has(key) && values.empty())
        throw InputError(message("%1: the value is missing. Fill it in.", key));
    return values;
}

std::vector<std::string> Inputs::words(const char* key) const {
    std::vector<std::string> entries;
    for (const QString& entry : listed(m_values.value(key), "[,;，]"))
        if (!entry.isEmpty())
            entries.push_back(entry.toStdString());
    return entries;
}

bool Inputs::flag(const char* key) const {
    constexpr std::array answers{"false", "true", "0", "1", "no", "yes"};
    return has(key) && choice<int>(key, answers) % 2 == 1;
}

FieldMap Inputs::fieldMap(const char* key) const {
    const QVariant value = m_values.value(key);
    const QStringList cells = value.userType() == QMetaType::QString ? listed(value, "[,=]") : value.toStringList();
    if (cells.size() % 2 != 0 && !cells.join("").isEmpty())
        throw InputError(message("%1 needs pairs of EarthReturn's field and the layer's, as in fault_a,Ik.", key));
    FieldMap fields;
    for (int k = 0; k + 1 < cells.size(); k += 2)
        fields[keyword(cells[k].toStdString())] = cells[k + 1].toStdString();
    return fields;
}

const LayerSnapshot* Inputs::layer(const std::string& key) const {
    const auto found = m_layers.find(key);
    return found == m_layers.end() ? nullptr : &found->second;
}

std::vector<const LayerSnapshot*> Inputs::layers(const std::string& key) const {
    std::vector<const LayerSnapshot*> all;
    while (const LayerSnapshot* next = layer(keyOf(key, static_cast<int>(all.size()))))
        all.push_back(next);
    return all;
}

const Inputs::Raster* Inputs::raster(const char* key) const {
    const auto found = m_rasters.find(key);
    return found == m_rasters.end() ? nullptr : &found->second;
}

std::vector<Sheet> Inputs::sheets(const char* key) const {
    if (const LayerSnapshot* snapshot = layer(key))
        return {snapshot->sheet()};
    std::vector<Sheet> all;
    for (const Source& source : m_sources)
        if (source.key == key)
            for (Sheet& sheet : readTableFile(source.location.path, source.location.table))
                all.push_back(std::move(sheet));
    return all;
}

std::vector<Record> Inputs::records(const char* key, const std::vector<std::string>& columns) const {
    return has(key) ? readRecords(sheetWith(sheets(key), columns), columns) : std::vector<Record>();
}

} // namespace earthreturn
