#include "processing/layers/layer_snapshot.h"

#include "processing/language.h"
#include "processing/layers/study_plane.h"

#include <QCryptographicHash>
#include <qgscurvepolygon.h>
#include <qgsexception.h>
#include <qgslinestring.h>
#include <qgsvectorlayer.h>
#include <qgsvectorlayerfeatureiterator.h>

namespace earthreturn {
namespace {

// Zones are commonly used some way beyond their borders; a wrong zone number lands farther out.
constexpr double longitudeMargin = 4;
constexpr double latitudeMargin = 2;

std::string textOf(const QVariant& value) {
    if (value.isNull())
        return {};
    if (value.userType() == QMetaType::Double)
        return QString::number(value.toDouble(), 'g', 15).toStdString();
    const bool isList = value.userType() == QMetaType::QStringList || value.userType() == QMetaType::QVariantList;
    return (isList ? value.toStringList().join(';') : value.toString()).toStdString();
}

struct Column {
    int index;
    Heading heading;
    std::string name;
};

std::vector<Column> columnsOf(const QgsFields& fields, const FieldMap& mapped, const std::string& place) {
    std::vector<Column> columns;
    for (const auto& [key, name] : mapped) {
        const int index = fields.lookupField(qs(name));
        if (index >= 0)
            columns.push_back({index, {key, parseHeading(name).unit}, name});
        else if (!name.empty())
            throw InputError(message("%1 has no field “%2”. Choose another for %3.", place, name, key));
    }
    for (int index = 0; index < fields.size(); ++index) {
        const std::string name = fields.at(index).name().toStdString();
        if (const Heading heading = parseHeading(name); !mapped.contains(heading.key))
            columns.push_back({index, heading, name});
    }
    return columns;
}

Polyline pointsOf(const QgsAbstractGeometry& curve) {
    Polyline points;
    if (const auto* line = qgsgeometry_cast<const QgsLineString*>(&curve)) {
        for (int k = 0; k < line->numPoints(); ++k)
            points.push_back({line->xData()[k], line->yData()[k]});
    } else {
        for (auto vertex = curve.vertices_begin(); vertex != curve.vertices_end(); ++vertex)
            points.push_back({(*vertex).x(), (*vertex).y()});
    }
    return points;
}

std::string wrongShape(compat::GeometryType wanted, const std::string& place) {
    if (wanted == compat::lines)
        return message("%1 is not a line. Choose a line layer, or join tower points with “Import routes”.", place);
    return wanted == compat::points ? message("%1 is not a point. Choose a point layer.", place)
                                    : message("%1 is not a polygon. Choose a polygon layer.", place);
}

} // namespace

std::vector<Polygon> partsOf(QgsGeometry geometry) {
    std::vector<Polygon> parts;
    if (geometry.isEmpty())
        return parts;
    if (geometry.requiresConversionToStraightSegments())
        geometry.convertToStraightSegment();
    for (auto part = geometry.const_parts_begin(); part != geometry.const_parts_end(); ++part) {
        const auto* polygon = qgsgeometry_cast<const QgsCurvePolygon*>(*part);
        if ((*part)->isEmpty())
            continue;
        parts.push_back({pointsOf(polygon ? *polygon->exteriorRing() : **part)});
        for (int ring = 0; polygon && ring < polygon->numInteriorRings(); ++ring)
            parts.back().push_back(pointsOf(*polygon->interiorRing(ring)));
    }
    return parts;
}

AreaOfUse::AreaOfUse(const QgsCoordinateReferenceSystem& crs, const QgsCoordinateTransformContext& context,
                     const std::string& place)
    : m_transform(crs, wgs84(), context), m_bounds(crs.bounds()) {
    if (!crs.isValid() || crs.toWkt().startsWith("LOCAL_CS"))
        throw InputError(message("%1 has no CRS. Assign the one that its coordinates are in.", place));
    if (m_bounds.height() <= 0)
        m_bounds = QgsRectangle(-180, -90, 180, 90);
}

void AreaOfUse::toDegrees(Polyline& points, const std::string& place) const {
    const Polyline given = points;
    const double span = std::fmod(m_bounds.xMaximum() - m_bounds.xMinimum() + 359.999, 360); // it may cross 180°
    const auto inside = [&](Point point) {
        return std::abs(point.y) < 89.9 && std::abs(point.x) <= 360 &&
               point.y >= m_bounds.yMinimum() - latitudeMargin && point.y <= m_bounds.yMaximum() + latitudeMargin &&
               std::fmod(point.x - m_bounds.xMinimum() + longitudeMargin + 720, 360) <= span + 2 * longitudeMargin;
    };
    std::size_t outside = 0;
    try {
        transformPoints(m_transform, points);
        outside = std::find_if_not(points.begin(), points.end(), inside) - points.begin();
    } catch (const QgsCsException&) {
        outside = 0;
    }
    if (outside < points.size())
        throw InputError(message("%1 lies at %2, %3, outside the area of its CRS %4. Assign the right CRS, and check "
                                 "the zone number and the order of X and Y.",
                                 place, given[outside].x, given[outside].y,
                                 m_transform.sourceCrs().authid().toStdString()));
}

LayerSnapshot::LayerSnapshot(QgsVectorLayer& layer, const QgsFeatureRequest& request,
                             const QgsCoordinateTransformContext& context)
    : m_name(layer.name().toStdString()), m_place(message("Layer “%1”", m_name)), m_crs(layer.crs()),
      m_context(context), m_fields(layer.fields()), m_request(request),
      m_source(std::make_shared<QgsVectorLayerFeatureSource>(&layer)) {
    if (layer.featureCount() > mostFeatures)
        throw InputError(message("%1 has %2 features; the limit is %3. Clip it to the study area.", m_place,
                                 layer.featureCount(), mostFeatures));
}

void LayerSnapshot::read(std::optional<compat::GeometryType> type, const FieldMap& fields, const Visit& visit) const {
    const std::vector<Column> columns = columnsOf(m_fields, fields, m_place);
    std::optional<AreaOfUse> area;
    long long count = 0;
    long long vertices = 0;
    QgsFeatureIterator features = m_source->getFeatures(m_request);
    for (QgsFeature feature; features.nextFeature(feature); ++count) {
        Record record(message("%1, feature %2", m_place, feature.id()));
        const QgsAttributes values = feature.attributes();
        for (const Column& column : columns)
            record.set(column.heading, column.name, textOf(values.value(column.index)));
        QgsGeometry geometry = feature.geometry();
        if (type && QgsWkbTypes::flatType(geometry.wkbType()) == compat::WkbType::GeometryCollection)
            geometry.convertGeometryCollectionToSubclass(*type);
        if (type && !geometry.isEmpty() && geometry.type() != *type)
            throw InputError(wrongShape(*type, record.place()));
        if (type == compat::polygons &&
            !geometry.isEmpty()) // a border runs as it is drawn, unlike a wire between towers
            geometry = geometry.densifyByDistance(m_crs.isGeographic() ? 0.01 : 1000);
        std::vector<Polygon> parts = partsOf(geometry);
        for (Polygon& part : parts) {
            if (!area)
                area.emplace(m_crs, m_context, m_place);
            for (Polyline& ring : part) {
                area->toDegrees(ring, record.place());
                vertices += std::ssize(ring);
            }
        }
        if (vertices > mostVertices)
            throw InputError(message("%1 has over %2 vertices. Clip it to the study area.", m_place, mostVertices));
        visit(feature.id(), std::move(record), std::move(parts));
    }
    if (type && count == 0)
        throw InputError(
            message("%1 has no features. Choose another layer, or clear its filter or selection.", m_place));
    if (type && vertices == 0)
        throw InputError(wrongShape(*type, m_place));
}

std::vector<Feature> LayerSnapshot::lines(const FieldMap& fields, const Progress& progress) const {
    std::vector<Feature> features;
    read(compat::lines, fields, [&](long long id, Record attributes, std::vector<Polygon> parts) {
        progress.check();
        features.push_back({id, std::move(attributes), {}});
        for (Polygon& part : parts)
            features.back().parts.push_back(std::move(part.front()));
    });
    return features;
}

std::vector<Feature> LayerSnapshot::points() const {
    std::vector<Feature> features;
    read(compat::points, {}, [&](long long id, const Record& attributes, const std::vector<Polygon>& parts) {
        if (parts.empty())
            throw InputError(message("%1 has no geometry. Draw or delete it.", attributes.place()));
        for (const Polygon& part : parts)
            features.push_back({id, attributes, part});
    });
    return features;
}

bool LayerSnapshot::hasField(const std::string& name) const {
    return m_fields.lookupField(qs(name)) >= 0;
}

std::vector<Feature> LayerSnapshot::sites() const {
    std::vector<Feature> features;
    for (const Feature& feature : shapes()) {
        if (feature.parts.empty())
            throw InputError(message("%1 has no geometry. Draw or delete it.", feature.attributes.place()));
        for (const Polyline& part : feature.parts) {
            if (part.front() != part.back())
                throw InputError(
                    message("%1 is neither a point nor a polygon. Choose another layer.", feature.attributes.place()));
            features.push_back({feature.id, feature.attributes, {part}});
        }
    }
    if (features.empty())
        throw InputError(
            message("%1 has no features. Choose another layer, or clear its filter or selection.", m_place));
    return features;
}

std::vector<Area> LayerSnapshot::areas() const {
    std::vector<Area> areas;
    read(compat::polygons, {}, [&](long long, const Record& attributes, const std::vector<Polygon>& parts) {
        if (parts.empty() || parts.front().front().size() < 4)
            throw InputError(message("%1 has no geometry. Draw or delete it.", attributes.place()));
        for (const Polygon& part : parts)
            areas.push_back({attributes, part});
    });
    return areas;
}

std::vector<Feature> LayerSnapshot::shapes() const {
    std::vector<Feature> features;
    read(std::nullopt, {}, [&](long long id, const Record& attributes, const std::vector<Polygon>& parts) {
        features.push_back({id, attributes, {}});
        for (const Polygon& part : parts)
            features.back().parts.push_back(part.front());
    });
    return features;
}

Sheet LayerSnapshot::sheet() const {
    Sheet sheet{m_place, {{}}};
    for (const QString& name : m_fields.names())
        sheet.rows[0].cells.push_back(name.toStdString());
    QgsFeatureIterator features = m_source->getFeatures(m_request);
    for (QgsFeature feature; features.nextFeature(feature);) {
        sheet.rows.push_back({feature.id(), {}});
        for (const QVariant& value : feature.attributes())
            sheet.rows.back().cells.push_back(textOf(value));
    }
    return sheet;
}

std::string LayerSnapshot::checksum() const {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    QgsFeatureIterator features = m_source->getFeatures(m_request);
    for (QgsFeature feature; features.nextFeature(feature);) {
        hash.addData(feature.geometry().asWkb());
        for (const QVariant& value : feature.attributes())
            hash.addData(QByteArray::fromStdString(textOf(value) + '\n'));
    }
    return hash.result().toHex().toStdString();
}

} // namespace earthreturn
