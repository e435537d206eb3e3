#include "processing/layers/layer_snapshot.h"

#include "core/tables/coordinates.h"
#include "processing/language.h"
#include "processing/reading/attribute_reader.h"
#include "processing/reading/table_files.h"

#include "processing/reading/wkt_table.h"
#include <QCryptographicHash>
#include <qgscurvepolygon.h>
#include <qgsgeometrycollection.h>
#include <qgslinestring.h>

namespace earthreturn {
namespace {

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

void addParts(const QgsAbstractGeometry& geometry, DrawnFeature& feature) {
    if (const auto* collection = qgsgeometry_cast<const QgsGeometryCollection*>(&geometry)) {
        for (int k = 0; k < collection->numGeometries(); ++k)
            addParts(*collection->geometryN(k), feature);
    } else if (QgsWkbTypes::isCurvedType(geometry.wkbType())) {
        addParts(*std::unique_ptr<QgsAbstractGeometry>(geometry.segmentize()), feature);
    } else if (!geometry.isEmpty()) {
        const auto* polygon = qgsgeometry_cast<const QgsCurvePolygon*>(&geometry);
        Polygon& rings = feature.parts[QgsWkbTypes::geometryType(geometry.wkbType())].emplace_back();
        rings.push_back(pointsOf(polygon ? *polygon->exteriorRing() : geometry));
        for (int ring = 0; polygon && ring < polygon->numInteriorRings(); ++ring)
            rings.push_back(pointsOf(*polygon->interiorRing(ring)));
    }
}

/// A border runs as it is drawn, unlike a wire between towers. Its corners must be known to be in the CRS's area.
Polyline densified(const Polyline& ring, bool inDegrees) {
    constexpr double mostSteps = 4000; // a quarter of the way round the earth
    Polyline dense{ring.front()};
    for (std::size_t k = 1; k < ring.size(); ++k) {
        const auto steps = static_cast<int>(
            std::clamp(std::ceil(norm(ring[k] - ring[k - 1]) / (inDegrees ? 0.01 : 1000)), 1.0, mostSteps));
        for (int step = 1; step < steps; ++step)
            dense.push_back(between(ring[k - 1], ring[k], static_cast<double>(step) / steps));
        dense.push_back(ring[k]);
    }
    return dense;
}

/// Stands for a table, whose rows the snapshot holds itself.
struct TableSource : FeatureSource {
    explicit TableSource(const QString& title) {
        name = title.toStdString();
        crs = wgs84();
    }
    void forEach(const Visit&) const override {}
};

} // namespace

LayerSnapshot::LayerSnapshot(std::string key, std::shared_ptr<const FeatureSource> source,
                             std::shared_ptr<Reading> reading)
    : m_key(std::move(key)), m_place(message("Layer “%1”", source->name)), m_source(std::move(source)),
      m_reading(std::move(reading)) {}

LayerSnapshot::LayerSnapshot(std::string key, const QString& name, std::vector<Sheet> sheets,
                             std::shared_ptr<Reading> reading)
    : LayerSnapshot(std::move(key), std::make_shared<TableSource>(name), std::move(reading)) {
    if (std::none_of(sheets.begin(), sheets.end(), holdsWkt)) {
        m_sheets = std::move(sheets);
        return;
    }
    Sheet sheet = sheetThat(holdsWkt, std::move(sheets), *m_reading);
    sheet.name = name.toStdString();
    m_source = openWktTable(std::move(sheet), m_reading->progress);
    if (!crs().isValid())
        throw InputError(message("%1 holds its geometries as WKT, but names no CRS. Turn it into a layer with “Import "
                                 "routes”, and give the CRS there.",
                                 m_place));
}

void LayerSnapshot::forEachRow(const std::function<void(DrawnFeature&)>& visit) const {
    long long id = 0;
    std::vector<Sheet> sheets = m_sheets;
    for (Sheet& sheet : sheets) {
        sheet.mapped = mappingFor(sheet, m_mapped);
        sheet.account = m_reading->accountOf(m_key, sheet.source);
    }
    const Sheet withPlaces = sheetThat(PlaceTable::fits, sheets, *m_reading);
    if (const auto places = PlaceTable::fits(withPlaces)
                                ? std::optional(PlaceTable(withPlaces, false, m_reading->progress))
                                : std::nullopt;
        places && places->inDegrees() && !places->mayBeSwapped()) {
        forEachInput(places->rows(), [&](const Record& row) {
            const auto [east, north] = places->placeOf(row);
            DrawnFeature feature{++id, name(), row, {{compat::points, {{{{east, north}}}}}}};
            visit(feature);
        });
        return;
    }
    if (m_key != "MEASURES" && m_key != "EQUIPMENT")
        throw InputError(message("%1 is a table without longitudes and latitudes. Map its columns, or make it a layer "
                                 "in QGIS or with “Import routes”.",
                                 m_place));
    const std::vector<std::string> columns{m_key == "MEASURES" ? "measure" : "line"};
    for (Record& row : readRecords(sheetWith(columns, sheets, *m_reading), columns, m_reading->progress)) {
        DrawnFeature feature{++id, name(), std::move(row)};
        visit(feature);
    }
}

void LayerSnapshot::forEachDrawn(const std::function<void(DrawnFeature&)>& visit) const {
    if (!m_sheets.empty())
        return forEachRow(visit);
    AttributeReader reader(*m_source, m_mapped, m_reading->accountOf(m_key, m_place));
    long long count = 0;
    long long unwanted = 0;
    m_source->forEach([&](RawFeature& raw) {
        m_reading->progress.check();
        DrawnFeature feature{raw.id, std::move(raw.group), reader.recordOf(raw)};
        if (!isWantedAs(m_key, feature.attributes, m_source->isOpenStreetMap)) {
            ++unwanted;
            return;
        }
        ++count;
        if (isOrnament(feature.attributes))
            raw.geometry = QgsGeometry::fromPointXY(raw.geometry.boundingBox().center());
        if (!raw.geometry.isNull())
            addParts(*raw.geometry.constGet(), feature);
        visit(feature);
    });
    reader.conclude(*m_reading);
    if (count == 0 && unwanted > 0)
        throw InputError(
            message("%1 has nothing whose OpenStreetMap tags fit %2. Choose another file.", m_place, m_key));
    if (unwanted > 0)
        m_reading->remark(message("%1: features whose OpenStreetMap tags make them something else are left out: %2.",
                                  m_place, unwanted));
}

void LayerSnapshot::read(const std::vector<compat::GeometryType>& shapes, Surroundings* clip,
                         const Visit& visit) const {
    std::optional<AreaOfUse> area;
    long long count = 0;
    long long others = 0;
    long long vertices = 0;
    const bool followsBorders = shapes == std::vector{compat::polygons};
    std::size_t outside = 0;
    const auto liesOutside = [&](const std::vector<Polygon>& parts, const Record& attributes) {
        Box box;
        for (const Polygon& part : parts)
            for (const Point point : part.front())
                box.include(point);
        return !clip->mayHold(area->cornersInDegrees(box)) && !clip->keptNames.contains(attributes.text("name"));
    };
    forEachDrawn([&](DrawnFeature& feature) {
        std::vector<Polygon> parts;
        for (auto& [shape, own] : feature.parts)
            if (shapes.empty() || std::count(shapes.begin(), shapes.end(), shape) > 0)
                std::move(own.begin(), own.end(), std::back_inserter(parts));
        if (parts.empty() && !feature.parts.empty()) {
            ++others;
            return;
        }
        if (!area && !parts.empty())
            area.emplace(crs(), m_reading->datums, m_place);
        if (clip && !parts.empty() && liesOutside(parts, feature.attributes)) {
            ++outside;
            return;
        }
        if (++count > mostFeatures)
            throw InputError(message("%1 has over %2 features. Clip it to the study area.", m_place, mostFeatures));
        for (Polygon& part : parts) {
            for (Polyline& ring : part) {
                if (followsBorders) {
                    Polyline corners = ring;
                    area->toDegrees(corners, feature.attributes.place());
                    ring = densified(ring, crs().isGeographic());
                }
                area->toDegrees(ring, feature.attributes.place());
                vertices += std::ssize(ring);
            }
        }
        if (vertices > mostVertices)
            throw InputError(message("%1 has over %2 vertices. Clip it to the study area.", m_place, mostVertices));
        visit(feature.id, std::move(feature.attributes), std::move(parts));
    });
    if (clip && outside > 0) {
        if (count == 0)
            return read(shapes, nullptr, visit);
        clip->leftOut += outside;
        m_reading->remark(message("%1 is clipped to the study: %2 of its features lie over %3 km from the other lines, "
                                  "and are left out.",
                                  m_place, outside, clip->distance() / 1e3));
    }
    if (shapes.empty())
        return;
    if (count + others == 0)
        throw InputError(
            message("%1 has no features. Choose another layer, or clear its filter or selection.", m_place));
    if (vertices == 0)
        throw InputError(wrongShape(shapes.front(), m_place));
    if (others > 0)
        m_reading->remark(shapes.front() == compat::lines
                              ? message("%1: points and areas among the lines are left out: %2.", m_place, others)
                              : message("%1: features of other shapes are left out: %2.", m_place, others));
}

std::vector<Feature> LayerSnapshot::lines(Surroundings* clip) const {
    std::vector<Feature> features;
    read({compat::lines}, clip, [&](long long id, Record attributes, std::vector<Polygon> parts) {
        features.push_back({id, std::move(attributes), {}});
        for (Polygon& part : parts)
            features.back().parts.push_back(std::move(part.front()));
    });
    return features;
}

std::vector<Feature> LayerSnapshot::points(Surroundings* clip) const {
    std::vector<Feature> features;
    read({compat::points}, clip, [&](long long id, const Record& attributes, const std::vector<Polygon>& parts) {
        if (parts.empty())
            throw InputError(message("%1 has no geometry. Draw or delete it.", attributes.place()));
        for (const Polygon& part : parts)
            features.push_back({id, attributes, part});
    });
    return features;
}

std::vector<Feature> LayerSnapshot::sites(Surroundings* clip) const {
    std::vector<Feature> features;
    long long lines = 0;
    for (const Feature& feature : shapes(clip)) {
        if (feature.parts.empty())
            throw InputError(message("%1 has no geometry. Draw or delete it.", feature.attributes.place()));
        for (const Polyline& part : feature.parts) {
            if (part.front() == part.back())
                features.push_back({feature.id, feature.attributes, {part}});
            else
                ++lines;
        }
    }
    if (features.empty())
        throw InputError(
            lines > 0
                ? message("%1 is neither a point nor a polygon. Choose another layer.", m_place)
                : message("%1 has no features. Choose another layer, or clear its filter or selection.", m_place));
    if (lines > 0)
        m_reading->remark(message("%1: features of other shapes are left out: %2.", m_place, lines));
    return features;
}

std::vector<Area> LayerSnapshot::areas() const {
    std::vector<Area> areas;
    read({compat::polygons}, nullptr, [&](long long, const Record& attributes, const std::vector<Polygon>& parts) {
        if (parts.empty() || parts.front().front().size() < 4)
            throw InputError(message("%1 has no geometry. Draw or delete it.", attributes.place()));
        for (const Polygon& part : parts)
            areas.push_back({attributes, part});
    });
    return areas;
}

std::vector<Feature> LayerSnapshot::shapes(Surroundings* clip) const {
    std::vector<Feature> features;
    read({}, clip, [&](long long id, const Record& attributes, const std::vector<Polygon>& parts) {
        features.push_back({id, attributes, {}});
        for (const Polygon& part : parts)
            features.back().parts.push_back(part.front());
    });
    return features;
}

Sheet LayerSnapshot::sheet() const {
    Sheet sheet{m_place, {{}}};
    for (const QString& name : m_source->fields)
        sheet.rows[0].cells.push_back(name.toStdString());
    m_source->forEach([&](RawFeature& feature) {
        m_reading->progress.check();
        Sheet::Row& row =
            sheet.rows.emplace_back(Sheet::Row{feature.id, std::vector<std::string>(m_source->fields.size())});
        for (const RawFeature::Cell& cell : feature.cells)
            row.cells[m_source->fields.indexOf(qs(cell.field))] =
                cell.isNumber ? unmistakable(cell.text, DecimalMark::Point) : cell.text;
    });
    sheet.usualMark = DecimalMark::Unknown;
    return sheet;
}

std::string LayerSnapshot::checksum() const {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    m_source->forEach([&](RawFeature& feature) {
        hash.addData(feature.geometry.asWkb());
        for (const RawFeature::Cell& cell : feature.cells)
            hash.addData(QByteArray::fromStdString(cell.field + '=' + cell.text + '\n'));
    });
    for (const Sheet& sheet : m_sheets)
        for (const Sheet::Row& row : sheet.rows)
            hash.addData(QByteArray::fromStdString(joined(row.cells, "\t") + '\n'));
    return hash.result().toHex().toStdString();
}

} // namespace earthreturn
