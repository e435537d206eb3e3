#include "processing/layers/inputs.h"

#include "processing/language.h"
#include "processing/reading/members.h"
#include "processing/reading/table_files.h"

#include <QDir>
#include <QRegularExpression>
#include <qgsprocessingcontext.h>
#include <qgsproject.h>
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

QStringList listed(const QVariant& value, const char* separators) {
    QStringList entries;
    for (const QString& entry : value.toStringList())
        for (const QString& part : entry.split(QRegularExpression(separators)))
            entries << part.trimmed();
    return entries;
}

QVariantList layersIn(const QVariant& value) {
    const QVariantList layers =
        value.userType() == QMetaType::QString ? QVariant(listed(value, ";")).toList() : value.toList();
    return layers.isEmpty() ? QVariantList{value} : layers;
}

/// A file, with at most the name of a layer behind it. Nothing for what only QGIS can open.
std::optional<Location> fileNamedBy(const QString& source) {
    const Location file{source.section("|layername=", 0, 0), source.section("|layername=", 1)};
    return QFileInfo::exists(file.path) && !file.table.contains('|') ? std::optional(file) : std::nullopt;
}

std::vector<compat::GeometryType> shapesOf(const QgsProcessingParameterDefinition& definition) {
    const auto* limited = dynamic_cast<const QgsProcessingParameterLimitedDataTypes*>(&definition);
    const auto* several = dynamic_cast<const QgsProcessingParameterMultipleLayers*>(&definition);
    const QList<int> types = several   ? QList{static_cast<int>(several->layerType())}
                             : limited ? limited->dataTypes()
                                       : QList<int>();
    std::vector<compat::GeometryType> shapes;
    for (const auto& [type, shape] : {std::pair{compat::pointSource, compat::points},
                                      {compat::lineSource, compat::lines},
                                      {compat::polygonSource, compat::polygons}})
        if (types.contains(static_cast<int>(type)))
            shapes.push_back(shape);
    return shapes;
}

/// True where reading the file again loses nothing of the user's, and gains what QGIS left out of it: title rows and
/// encodings of a table, or the other folders and layers of a file that was opened as a whole.
bool isBetterReadFromFile(const QgsVectorLayer& layer, const Location& file) {
    if (layer.isModified() || !layer.subsetString().isEmpty() || !QFileInfo::exists(file.path))
        return false;
    if (isTableFile(file.path))
        return !layer.isSpatial();
    return layer.providerType() == "ogr" && !layer.source().contains('|') &&
           layer.dataProvider()->subLayerCount() > 1 &&
           (!layer.project() || !file.path.endsWith(".gpkg", Qt::CaseInsensitive));
}

/// Of one among the layers of a parameter that takes several.
std::string keyOf(const std::string& key, int position) {
    return position == 0 ? key : key + " " + std::to_string(position + 1);
}

} // namespace

Location locationOf(const QgsMapLayer& layer) {
    const QVariantMap parts = QgsProviderRegistry::instance()->decodeUri(layer.providerType(), layer.source());
    return {parts.value("path").toString(), parts.value("layerName").toString()};
}

QVariantMap originOf(const QgsMapLayer& layer) {
    return {{"source", layer.publicSource()},
            {"provider", layer.providerType()},
            {"name", layer.name()},
            {"table", layer.customProperty(keptTableProperty)},
            {"crs", layer.crs().authid()}};
}

Inputs::Source::Source(std::string parameter, Location place)
    : key(std::move(parameter)), location(std::move(place)), files(filesOf(location.path)) {}

Inputs::Inputs(const QgsProcessingAlgorithm& algorithm, const QVariantMap& parameters, QgsProcessingContext& context) {
    m_reading->datums = {context.transformContext(),
                         context.project() ? context.project()->crs() : QgsCoordinateReferenceSystem()};
    for (const QgsMapLayer* layer : context.project() ? context.project()->mapLayers() : QMap<QString, QgsMapLayer*>())
        if (layer->isEditable())
            m_beingEdited.push_back(locationOf(*layer));
    const QByteArray encoding = evaluated(parameters.value("ENCODING"), context).toString().trimmed().toUtf8();
    m_reading->encoding = encodingNamed(encoding);
    if (!encoding.isEmpty() && m_reading->encoding.isEmpty())
        throw InputError(message("ENCODING: “%1” is not known. Give a name such as GBK, Shift_JIS or windows-1252.",
                                 encoding.toStdString()));
    for (const QgsProcessingParameterDefinition* definition : algorithm.parameterDefinitions())
        if (!definition->isDestination())
            take(*definition, parameters, context);
    for (auto& [key, snapshot] : m_layers) {
        const std::string own = mappingOf(key);
        FieldMap mapped = fieldMap(own);
        // The names in a table mostly refer to the lines, and mean something else among the lines' own fields.
        if (own != "POWER_FIELDS" && own != "TELECOM_FIELDS")
            mapped.add(fieldMap("COLUMNS"));
        snapshot.mapColumns(std::move(mapped));
    }
}

std::string Inputs::mappingOf(const std::string& key) const {
    const std::string side = key == "CANDIDATES" && has("POWER")                    ? "TELECOM"
                             : key == "CANDIDATES" || key.starts_with("MORE_POWER") ? "POWER"
                                                                                    : key;
    return layerMappings.contains(side) ? layerMappings.at(side) : std::string();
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
        takeLayer(key, value, definition, context);
    } else if (type == "raster") {
        const QgsRasterLayer* layer = QgsProcessingParameters::parameterAsRasterLayer(&definition, value, context);
        if (!layer || !layer->isValid())
            throw unreadable();
        m_rasters[key] = {message("Layer “%1”", layer->name().toStdString()), living(layer->crs()),
                          std::shared_ptr<QgsRasterDataProvider>(layer->dataProvider()->clone())};
        m_sources.emplace_back(key, locationOf(*layer));
    } else if (dynamic_cast<const BaseMapParameter*>(&definition)) {
        for (const QVariant& layer : layersIn(value))
            m_baseMap.add(layer, context);
        for (const auto& layer : m_baseMap.layers)
            m_sources.emplace_back(key, locationOf(*layer));
        return; // a service's address may hold a password, and so it is not recorded
    } else if (const auto* several = dynamic_cast<const QgsProcessingParameterMultipleLayers*>(&definition);
               several && several->layerType() != compat::fileSource) {
        const QVariantList layers = layersIn(value);
        for (int k = 0; k < layers.size(); ++k)
            takeLayer(keyOf(key, k), layers[k], definition, context);
    } else if (type == "file" || type == "multilayer") {
        for (const QString& path : QFileInfo::exists(value.toString()) ? value.toStringList() : listed(value, ";"))
            m_sources.emplace_back(
                key, Location{key == "STUDY" && QFileInfo(path).isDir() ? path + "/study.gpkg" : path, {}});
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
        value = QVariant::fromValue(living(crs));
    }
    m_values[definition.name()] = value;
}

void Inputs::takeFile(const std::string& key, const Location& file,
                      const QgsProcessingParameterDefinition& definition) {
    m_sources.emplace_back(key, file).origin = {
        {"source", QFileInfo(file.path).absoluteFilePath() + (file.table.isEmpty() ? "" : "|layername=" + file.table)},
        {"provider", "ogr"},
        {"name", file.table.isEmpty() ? QFileInfo(file.path).completeBaseName() : file.table}};
    const QFileInfo info(file.path);
    if (isTableFile(file.path) && definition.type() == "vector")
        return; // read when it is needed
    if (isTableFile(file.path) && !QFileInfo::exists(info.dir().filePath(info.completeBaseName() + ".prj"))) {
        m_layers.emplace(key, LayerSnapshot(key, info.completeBaseName(),
                                            readTableFile(file.path, file.table, *m_reading), m_reading));
        return;
    }
    FileChoice choice{{}, false, shapesOf(definition)};
    if (!file.table.isEmpty())
        choice.groups = {file.table.toStdString()};
    const std::shared_ptr<FeatureSource> source = openFile(key, file.path, choice, *m_reading);
    if (file.path.endsWith(".gpkg", Qt::CaseInsensitive)) // results may go beside it
        m_sources.back().location.table = source->onlyLayer;
    m_layers.emplace(key, LayerSnapshot(key, source, m_reading));
}

void Inputs::takeLayer(const std::string& key, QVariant value, const QgsProcessingParameterDefinition& definition,
                       QgsProcessingContext& context) {
    QgsProcessingFeatureSourceDefinition selection;
    if (value.userType() == qMetaTypeId<QgsProcessingFeatureSourceDefinition>()) {
        selection = value.value<QgsProcessingFeatureSourceDefinition>();
        value = selection.source.value(context.expressionContext());
    } else if (value.userType() == qMetaTypeId<QgsProcessingOutputLayerDefinition>()) {
        value = value.value<QgsProcessingOutputLayerDefinition>().sink.value(context.expressionContext());
    }
    const auto find = [&](bool mayLoad) {
        return qobject_cast<QgsVectorLayer*>(QgsProcessingUtils::mapLayerFromString(
            value.toString(), context, mayLoad, QgsProcessingUtils::LayerHint::Vector));
    };
    auto* layer = qobject_cast<QgsVectorLayer*>(qvariant_cast<QObject*>(value));
    const QString filter = compat::filterOf(selection);
    const bool isWhole = !selection.selectedFeaturesOnly && filter.isEmpty() && selection.featureLimit < 0;
    // A file that the project has open may have edits, a filter or another CRS there.
    if (const std::optional<Location> file = fileNamedBy(value.toString());
        !layer && file && isWhole && !(find(false) && find(false)->project()))
        return takeFile(key, *file, definition);
    if (!layer)
        layer = find(true);
    if (!layer || !layer->isValid())
        throw InputError(
            message("%1: “%2” cannot be read. Check the path or the spelling.", key, value.toString().toStdString()));
    const Location location = locationOf(*layer);
    if (isWhole && isBetterReadFromFile(*layer, location))
        return takeFile(key, location, definition);
    m_sources.emplace_back(key, location).origin = originOf(*layer);
    QgsFeatureRequest request;
    if (!filter.isEmpty())
        request.setFilterExpression(filter).setExpressionContext(context.expressionContext());
    const auto selected = selection.selectedFeaturesOnly ? std::optional(layer->selectedFeatureIds()) : std::nullopt;
    const LayerSnapshot snapshot(key, openLayer(*layer, request.setLimit(selection.featureLimit), selected, *m_reading),
                                 m_reading);
    const bool isTableOfPlaces = !layer->isSpatial() && !shapesOf(definition).empty();
    m_layers.emplace(key,
                     isTableOfPlaces ? LayerSnapshot(key, layer->name(), {snapshot.sheet()}, m_reading) : snapshot);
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

FieldMap Inputs::fieldMap(const std::string& key) const {
    const QVariant value = m_values.value(qs(key));
    const QStringList cells = value.userType() == QMetaType::QString ? listed(value, "[,=]") : value.toStringList();
    if (cells.size() % 2 != 0 && !cells.join("").isEmpty())
        throw InputError(message("%1 needs pairs of EarthReturn's field and the layer's, as in fault_a,Ik.", key));
    std::vector<std::string> pairs;
    for (const QString& cell : cells)
        pairs.push_back(cell.toStdString());
    return FieldMap(pairs);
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
    std::vector<Sheet> all;
    if (const LayerSnapshot* snapshot = layer(key))
        all.push_back(snapshot->sheet());
    for (const Source& source : m_sources)
        if (source.key == key && !layer(key))
            for (Sheet& sheet : readTableFile(source.location.path, source.location.table, *m_reading))
                all.push_back(std::move(sheet));
    for (Sheet& sheet : all)
        mapColumnsOf(key, sheet);
    return all;
}

void Inputs::mapColumnsOf(const char* key, Sheet& sheet) const {
    sheet.mapped = mappingFor(sheet, fieldMap("COLUMNS"));
    sheet.account = m_reading->accountOf(key, sheet.source);
}

void Inputs::checkColumnsWereFound(const std::string& mapping) const {
    std::vector<std::string> columns;
    std::string place;
    for (const auto& [key, account] : m_reading->accounts()) {
        if (mapping != "COLUMNS" && mappingOf(key) != mapping)
            continue;
        place = place.empty() ? account->place() : place;
        for (const ColumnUse& use : account->uses())
            columns.push_back(use.name);
    }
    const FieldMap wanted = fieldMap(mapping);
    for (const FieldMap::Entry& entry : wanted.entries()) {
        if (entry.heading.key.empty() || !FieldMap({entry.ours, entry.column}).within(columns).entries().empty())
            continue;
        if (mapping == "COLUMNS")
            throw InputError(
                message("COLUMNS: no table has a column “%1”. Choose another for %2.", entry.column, entry.ours));
        if (!place.empty())
            throw InputError(message("%1 has no field “%2”. Choose another for %3.", place, entry.column, entry.ours));
    }
}

std::vector<Record> Inputs::records(const char* key, const std::vector<std::string>& columns) const {
    return has(key) ? readRecords(sheetWith(columns, sheets(key), *m_reading), columns, m_reading->progress)
                    : std::vector<Record>();
}

} // namespace earthreturn
