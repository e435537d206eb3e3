#include "processing/results/outputs.h"

#include "processing/results/geopackage.h"
#include "processing/results/ogr_tables.h"
#include "processing/results/staging.h"
#include "processing/results/styles.h"

#include <QRegularExpression>
#include <qgsdatasourceuri.h>
#include <qgsprocessingcontext.h>
#include <qgsvectorfilewriter.h>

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

QString driverOf(const QString& path) {
    return QgsVectorFileWriter::driverForExtension(QFileInfo(path).suffix().toLower());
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
    if (driver.isEmpty() || (driver == "SQLite" && QFile::exists(file.path)))
        throw InputError(
            message("“%1” is of a format that results cannot be added to. Use .gpkg, .shp, .geojson or .csv.",
                    file.path.toStdString()));
    return {QFileInfo(file.path).absoluteFilePath(), driver != "GPKG"       ? QString()
                                                     : file.table.isEmpty() ? qs(table)
                                                                            : file.table};
}

bool overlap(const Location& a, const Location& b) {
    const bool sameTable = a.table.isEmpty() || b.table.isEmpty() || a.table.compare(b.table, Qt::CaseInsensitive) == 0;
    const auto resolved = [](const QFileInfo& file) {
        return file.exists() ? file.canonicalFilePath() : file.absoluteFilePath();
    };
    return sameTable && !a.path.isEmpty() && !b.path.isEmpty() &&
           resolved(QFileInfo(a.path)) == resolved(QFileInfo(b.path));
}

bool hasLongText(const ResultTable& table) {
    for (const ResultTable::Row& row : table.rows)
        for (const Cell& cell : row.cells)
            if (const auto* text = std::get_if<std::string>(&cell); text && text->size() > 254)
                return true;
    return false;
}

void writeSingleFile(const QString& path, const ResultTable& table) {
    const QuietGdal quiet;
    const QString driver = driverOf(path);
    CPLStringList options;
    if (driver == "ESRI Shapefile")
        options.SetNameValue("ENCODING", "UTF-8");
    GDALDatasetUniquePtr dataset = createDataset(driver, path);
    addLayer(*dataset, QFileInfo(path).completeBaseName(), table, options);
    closeDataset(std::move(dataset));
}

} // namespace

ResultTable placedIn(const QgsCoordinateReferenceSystem& crs, const StudyPlane& plane, ResultTable table) {
    table.movePoints([&](Polyline& points) { points = plane.to(crs, std::move(points)); });
    if (table.shape != Shape::None)
        table.crs = crs.toWkt(compat::preferredWkt).toStdString();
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
            const auto* text = std::get_if<std::string>(&cell);
            const auto* real = std::get_if<double>(&cell);
            const auto* whole = std::get_if<long long>(&cell);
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

void checkNotAnInput(const Location& target, const Inputs& inputs) {
    for (const Inputs::Source& source : inputs.sources())
        if (overlap(target, source.location))
            throw InputError(message("“%1” is the input %2, and would be overwritten. Choose another output.",
                                     target.path.toStdString(), source.key));
}

Outputs::Outputs(const QgsProcessingAlgorithm& algorithm, const std::map<QString, std::string>& tableNames,
                 const QVariantMap& parameters, QgsProcessingContext& context, const Inputs& inputs)
    : m_algorithm(algorithm), m_context(context) {
    for (const auto& [key, table] : tableNames) {
        const QString destination = destinationOf(parameters.value(key), context);
        if (destination.isEmpty())
            continue;
        const Location file = fileOf(destination, table);
        if (!file.table.isEmpty())
            checkGeoPackage(file.path, {file.table});
        checkNotAnInput(file, inputs);
        for (const auto& [otherKey, other] : m_targets)
            if (overlap(file, other.file))
                throw InputError(message("%1 and %2 go to the same place. Give each its own.", otherKey.toStdString(),
                                         key.toStdString()));
        m_targets[key] = {
            parameters.value(key), file, {table}, !file.table.isEmpty() && QFileInfo(file.path).size() == 0};
    }
}

QString Outputs::keyOf(const std::string& table) const {
    const auto found = std::find_if(m_targets.begin(), m_targets.end(),
                                    [&](const auto& entry) { return entry.second.table.name == table; });
    return found == m_targets.end() ? QString() : found->first;
}

QString Outputs::staged(const QString& path) {
    const QFileInfo file(path);
    return m_stagings.try_emplace(file.path(), file.path()).first->second.path(file.fileName());
}

void Outputs::add(const char* key, ResultTable table) {
    if (!wanted(key))
        return;
    Target& target = m_targets[key];
    if (const auto& [path, name] = target.file; target.isNewPackage)
        m_newPackages.try_emplace(path, staged(path), interfaceLanguage()).first->second.add(name, table);
    else if (target.table.rows.empty())
        target.table = std::move(table);
    else
        std::move(table.rows.begin(), table.rows.end(), std::back_inserter(target.table.rows));
}

/// One that another run has created meanwhile is added to, not replaced.
void Outputs::finishNewPackages() {
    for (auto& [path, writer] : m_newPackages) {
        writer.commit();
        if (QFileInfo(path).size() == 0)
            continue;
        StudyTables written = readGeoPackage(staged(path));
        QFile::remove(staged(path));
        for (auto& [key, target] : m_targets) {
            if (const auto own = written.find(target.file.table.toStdString());
                target.file.path == path && own != written.end()) {
                checkGeoPackage(path, {target.file.table});
                own->second.name = target.table.name;
                target.table = std::move(own->second);
                target.isNewPackage = false;
            }
        }
    }
}

QVariantMap Outputs::write(const std::function<void(const std::string&)>& warn) {
    for (const auto& [key, target] : m_targets) // an output that got no table is written empty
        if (target.isNewPackage)
            add(key.toUtf8(), {target.table.name});
    finishNewPackages(); // first, since they can still be dropped if another fails
    std::map<QString, TablesByName> packages;
    QVariantMap results;
    for (const auto& [key, target] : m_targets) {
        const auto& [path, name] = target.file;
        if (path.isEmpty()) {
            results[key] = writeToSink(key, target);
        } else if (!name.isEmpty()) {
            if (!target.isNewPackage)
                packages[path][name] = &target.table;
            results[key] = path + "|layername=" + name;
        } else {
            writeSingleFile(staged(path), target.table);
            const QString stylePath = path.section('.', 0, -2) + ".qml";
            const QString style = styleOf(target.table.name, interfaceLanguage());
            if (!style.isEmpty() && !QFile::exists(stylePath) && driverOf(path) != "CSV" && driverOf(path) != "XLSX")
                writeFile(staged(stylePath), style.toUtf8());
            if (driverOf(path) == "ESRI Shapefile" && hasLongText(target.table))
                warn(message("A Shapefile cuts texts at 254 bytes, and %1 has longer ones. A GeoPackage keeps them.",
                             key.toStdString()));
            results[key] = path;
        }
    }
    for (const auto& [path, tables] : packages)
        writeGeoPackage(path, tables, interfaceLanguage());
    for (auto& entry : m_stagings)
        entry.second.commit();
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
    QString id;
    const std::unique_ptr<QgsFeatureSink> sink(QgsProcessingParameters::parameterAsSink(
        m_algorithm.parameterDefinition(key), target.value, fieldsOf(table), wkbTypeOf(table.shape),
        QgsCoordinateReferenceSystem::fromWkt(qs(table.crs)), m_context, id));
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
