#include "processing/results/outputs.h"

#include "processing/reading/lasting_thread.h"
#include "processing/results/checked_writing.h"
#include "processing/results/ogr_tables.h"
#include "processing/results/styles.h"

#include <QRegularExpression>
#include <qgsdatasourceuri.h>
#include <qgsprocessingcontext.h>

namespace earthreturn {
namespace {

class Styler : public QgsProcessingLayerPostProcessorInterface {
public:
    explicit Styler(std::string table) : m_table(std::move(table)) {}
    void postProcessLayer(QgsMapLayer* layer, QgsProcessingContext&, QgsProcessingFeedback*) override {
        applyStyle(*layer, m_table, interfaceLanguage());
    }

private:
    std::string m_table;
};

QString destinationOf(const QVariant& value, QgsProcessingContext& context) {
    if (value.userType() == qMetaTypeId<QgsProcessingOutputLayerDefinition>())
        return value.value<QgsProcessingOutputLayerDefinition>().sink.valueAsString(context.expressionContext());
    if (value.userType() == qMetaTypeId<QgsProperty>())
        return value.value<QgsProperty>().valueAsString(context.expressionContext());
    return value.toString();
}

Location fileOf(const QString& destination, const std::string& table) {
    Location file{destination.section("|layername=", 0, 0), destination.section("|layername=", 1)};
    if (destination.startsWith("ogr:")) {
        const QgsDataSourceUri uri(destination.mid(4));
        file = uri.database().isEmpty() ? Location{destination.mid(4), {}} : Location{uri.database(), uri.table()};
    } else if (destination == QgsProcessing::TEMPORARY_OUTPUT ||
               destination.contains(QRegularExpression("^[a-z]{3,}:"))) {
        return {};
    }
    if (QFileInfo(file.path).suffix().isEmpty())
        file.path += ".gpkg";
    const QString driver = driverOf(file.path);
    if (driver.isEmpty() || QStringList{"DXF", "GPX", "DGN", "MapInfo File"}.contains(driver) ||
        (driver == "SQLite" && QFile::exists(file.path)))
        throw InputError(
            message("“%1” is of a format that results cannot be added to. Use .gpkg, .shp, .geojson or .csv.",
                    file.path.toStdString()));
    return {QFileInfo(file.path).absoluteFilePath(), driver != "GPKG"       ? QString()
                                                     : file.table.isEmpty() ? qs(table)
                                                                            : file.table};
}

/// A Shapefile's table is a part of it.
QString datasetOf(const QString& path) {
    return resolved(path).replace(QRegularExpression(R"(\.dbf$)", QRegularExpression::CaseInsensitiveOption), ".shp");
}

bool overlap(const Location& a, const Location& b) {
    const bool sameTable = a.table.isEmpty() || b.table.isEmpty() || a.table.compare(b.table, Qt::CaseInsensitive) == 0;
    return sameTable && !a.path.isEmpty() && !b.path.isEmpty() && datasetOf(a.path) == datasetOf(b.path);
}

/// These formats name a CRS only by its EPSG code. Without one, they are read as WGS 84.
bool losesCrs(const QString& driver, const ResultTable& table) {
    if (table.crs.empty() || !QStringList{"GeoJSON", "GML"}.contains(driver))
        return false;
    const OGRSpatialReference crs(table.crs.c_str());
    return qstrcmp(crs.GetAuthorityName(nullptr), "EPSG") != 0;
}

ResultTable inDegrees(ResultTable table, const Datums& datums) {
    const Transform transform(QgsCoordinateReferenceSystem::fromWkt(qs(table.crs)), wgs84(), datums);
    table.movePoints([&](Polyline& points) { transform.apply(points); });
    table.crs = wgs84().toWkt(compat::preferredWkt).toStdString();
    return table;
}

bool hasLongText(const ResultTable& table) {
    for (const ResultTable::Row& row : table.rows)
        for (const Cell& cell : row.cells)
            if (const auto* text = cell.text(); text && text->size() > 254)
                return true;
    return false;
}

} // namespace

ResultTable placedIn(const QgsCoordinateReferenceSystem& crs, const StudyPlane& plane, ResultTable table) {
    table.movePoints([&](Polyline& points) { points = plane.to(crs, std::move(points)); });
    if (table.shape != Shape::None)
        table.crs = living(crs).toWkt(compat::preferredWkt).toStdString();
    return table;
}

QgsFields fieldsOf(const ResultTable& table) {
    constexpr std::array types{QMetaType::LongLong, QMetaType::Double, QMetaType::QString};
    QgsFields fields;
    for (const ResultTable::Column& column : table.columns)
        fields.append(compat::field(qs(column.name), types[static_cast<int>(column.type)]));
    return fields;
}

QgsFeatureList featuresOf(const ResultTable& table) {
    QgsFeatureList features;
    for (const ResultTable::Row& row : table.rows) {
        QgsAttributes values;
        for (const Cell& cell : row.cells) {
            const auto* text = cell.text();
            const auto* real = cell.real();
            const auto* whole = cell.whole();
            values << (text ? QVariant(qs(*text)) : real ? QVariant(*real) : whole ? QVariant(*whole) : QVariant());
        }
        QgsFeature feature;
        feature.setAttributes(values);
        if (const std::unique_ptr<OGRGeometry> shape = toOgr(row.geometry, table.shape)) {
            QByteArray wkb(static_cast<int>(shape->WkbSize()), 0);
            shape->exportToWkb(wkbNDR, reinterpret_cast<unsigned char*>(wkb.data()));
            QgsGeometry geometry;
            geometry.fromWkb(wkb);
            feature.setGeometry(geometry);
        }
        features << feature;
    }
    return features;
}

compat::WkbType wkbTypeOf(Shape shape) {
    using Type = compat::WkbType;
    return std::array{Type::NoGeometry, Type::Point, Type::LineString, Type::MultiPolygon}[static_cast<int>(shape)];
}

Outputs::Outputs(const QgsProcessingAlgorithm& algorithm, const std::map<QString, std::string>& tableNames,
                 const QVariantMap& parameters, QgsProcessingContext& context, const Inputs& inputs)
    : m_algorithm(algorithm), m_context(context), m_datums(inputs.datums()),
      m_csvStyle(inputs.has("CSV_STYLE") ? inputs.choice<CsvStyle>("CSV_STYLE", csvStyleNames) : CsvStyle::Plain),
      m_delivery(inputs) {
    for (const auto& [key, table] : tableNames) {
        const QString destination = destinationOf(parameters.value(key), context);
        if (destination.isEmpty())
            continue;
        const Location file = fileOf(destination, table);
        if (!file.path.isEmpty())
            m_delivery.expect(file.path, file.table.isEmpty() ? QStringList() : QStringList{file.table});
        for (const auto& [otherKey, other] : m_targets)
            if (overlap(file, other.file))
                throw InputError(message("%1 and %2 go to the same place. Give each its own.", otherKey.toStdString(),
                                         key.toStdString()));
        m_targets[key] = {parameters.value(key), file, {table}};
    }
}

QString Outputs::keyOf(const std::string& table) const {
    const auto found = std::find_if(m_targets.begin(), m_targets.end(),
                                    [&](const auto& entry) { return entry.second.table.name == table; });
    return found == m_targets.end() ? QString() : found->first;
}

void Outputs::add(const char* key, ResultTable table) {
    if (!wanted(key))
        return;
    Target& target = m_targets[key];
    if (!target.file.table.isEmpty())
        m_delivery.addTable(target.file, table);
    else if (target.table.rows.empty())
        target.table = std::move(table);
    else
        std::move(table.rows.begin(), table.rows.end(), std::back_inserter(target.table.rows));
}

void Outputs::writeToFile(const QString& key, const Target& target,
                          const std::function<void(const std::string&)>& warn) {
    const QString& path = target.file.path;
    const QString driver = driverOf(path);
    if (losesCrs(driver, target.table))
        writeTableFile(m_delivery.staged(path), inDegrees(target.table, m_datums), m_csvStyle);
    else
        writeTableFile(m_delivery.staged(path), target.table, m_csvStyle);
    const bool holdsShapes = driver != "CSV" && driver != "XLSX" && driver != "ODS";
    const QString stylePath = path.section('.', 0, -2) + ".qml";
    if (const QString style = styleOf(target.table.name, interfaceLanguage());
        !style.isEmpty() && !QFile::exists(stylePath) && holdsShapes)
        writeFile(m_delivery.staged(stylePath), style.toUtf8());
    if (driver == "ESRI Shapefile" && hasLongText(target.table))
        warn(message("A Shapefile cuts texts at 254 bytes, and %1 has longer ones. A GeoPackage keeps them.",
                     key.toStdString()));
}

QVariantMap Outputs::write(const std::function<void(const std::string&)>& warn) {
    QVariantMap results;
    for (const auto& [key, target] : m_targets) {
        const auto& [path, name] = target.file;
        if (path.isEmpty()) {
            results[key] = writeToSink(key, target);
        } else if (name.isEmpty()) {
            writeToFile(key, target, warn);
            results[key] = path;
        } else {
            m_delivery.addTable(target.file, target.table); // an output that got no table is written empty
            results[key] = path + "|layername=" + name;
        }
    }
    for (const std::string& sentence : m_delivery.commit())
        warn(sentence);
    for (const auto& [key, target] : m_targets)
        loadOnCompletion(key, target, results[key].toString());
    return results;
}

std::vector<ResultTable> Outputs::takeTables() {
    std::vector<ResultTable> tables;
    tables.reserve(m_targets.size());
    for (auto& entry : m_targets)
        tables.push_back(std::move(entry.second.table));
    return tables;
}

QString Outputs::writeToSink(const QString& key, const Target& target) {
    const ResultTable& table = target.table;
    QgsCoordinateReferenceSystem crs;
    onLastingThread([&] { // the sink looks it up again on this thread, by its id or its definition, and must find it
        crs = living(QgsCoordinateReferenceSystem::fromWkt(qs(table.crs)));
        for (const QString& spelling : {crs.authid(), "wkt:" + crs.toWkt(compat::preferredWkt)})
            QgsCoordinateReferenceSystem().createFromString(spelling);
    });
    QString id;
    const std::unique_ptr<QgsFeatureSink> sink(
        QgsProcessingParameters::parameterAsSink(m_algorithm.parameterDefinition(key), target.value, fieldsOf(table),
                                                 wkbTypeOf(table.shape), crs, m_context, id));
    QgsFeatureList features = featuresOf(table);
    if (!sink || !sink->addFeatures(features, QgsFeatureSink::FastInsert) || !sink->flushBuffer())
        throw InputError(cannotWrite(key, sink ? sink->lastError().toStdString() : ""));
    if (QgsMapLayer* layer = m_context.temporaryLayerStore()->mapLayer(id))
        applyStyle(*layer, table.name, interfaceLanguage());
    return id;
}

void Outputs::loadOnCompletion(const QString& key, const Target& target, const QString& source) {
    const auto definition = target.value.value<QgsProcessingOutputLayerDefinition>();
    if (!definition.destinationProject)
        return;
    QgsProcessingContext::LayerDetails details(
        definition.destinationName.isEmpty() ? ui(titleOf(target.table.name)) : definition.destinationName,
        definition.destinationProject, key, QgsProcessingUtils::LayerHint::Vector);
    details.forceName = true;
    details.setPostProcessor(new Styler(target.table.name));
    m_context.addLayerToLoadOnCompletion(source, details);
}

} // namespace earthreturn
