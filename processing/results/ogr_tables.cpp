#include "processing/results/ogr_tables.h"

#include "core/base/errors.h"
#include "processing/results/checked_writing.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace earthreturn {
namespace {

constexpr std::array fieldTypes{OFTInteger64, OFTReal, OFTString};
constexpr std::array geometryTypes{wkbNone, wkbPoint, wkbLineString, wkbMultiPolygon};

template <typename Curve>
std::unique_ptr<Curve> curveOf(const Polyline& points) {
    auto curve = std::make_unique<Curve>();
    curve->setNumPoints(static_cast<int>(points.size()));
    for (int k = 0; k < curve->getNumPoints(); ++k)
        curve->setPoint(k, points[k].x, points[k].y);
    return curve;
}

Polyline pointsOf(const OGRSimpleCurve& curve) {
    Polyline points;
    for (const OGRPoint& point : curve)
        points.push_back({point.getX(), point.getY()});
    return points;
}

Outline fromOgr(const OGRGeometry* source) {
    const OGRwkbGeometryType type = source && !source->IsEmpty() ? wkbFlatten(source->getGeometryType()) : wkbNone;
    if (type == wkbPoint)
        return geometryOf(Point{source->toPoint()->getX(), source->toPoint()->getY()});
    if (type == wkbLineString)
        return geometryOf(pointsOf(*source->toLineString()));
    Outline polygons;
    if (type == wkbMultiPolygon) {
        for (const OGRPolygon* polygon : *source->toMultiPolygon()) {
            polygons.emplace_back();
            for (const OGRLinearRing* ring : *polygon)
                polygons.back().push_back(pointsOf(*ring));
        }
    }
    return polygons;
}

/// A negative number with a decimal comma is none.
bool looksLikeFormula(const std::string& text) {
    static const QRegularExpression number(R"(^-\d+(,\d+)?(e[-+]\d+)?$)");
    return text.find_first_of("=+-@\t\r") == 0 && !number.match(QString::fromStdString(text)).hasMatch();
}

void setCell(OGRFeature& feature, int field, const Cell& cell, std::string_view driver) {
    if (const auto* text = cell.text(); text && isAmong(driver, "GML KML LIBKML XLSX ODS"))
        feature.SetField(field, fitForXml(*text).c_str());
    else if (text)
        feature.SetField(field, driver == "CSV" && looksLikeFormula(*text) ? ("'" + *text).c_str() : text->c_str());
    else if (const auto* real = cell.real(); real && std::isfinite(*real))
        feature.SetField(field, *real);
    else if (const auto* whole = cell.whole())
        feature.SetField(field, *whole);
    else
        feature.SetFieldNull(field);
}

} // namespace

std::unique_ptr<OGRGeometry> toOgr(const Outline& geometry, Shape shape) {
    if (geometry.empty() || geometry.front().front().empty())
        return nullptr;
    const Polyline& first = geometry.front().front();
    if (shape == Shape::Point)
        return std::make_unique<OGRPoint>(first.front().x, first.front().y);
    if (shape == Shape::Line)
        return curveOf<OGRLineString>(first);
    auto polygons = std::make_unique<OGRMultiPolygon>();
    for (const Polygon& rings : geometry) {
        auto polygon = std::make_unique<OGRPolygon>();
        for (const Polyline& ring : rings)
            polygon->addRingDirectly(curveOf<OGRLinearRing>(ring).release());
        polygons->addGeometryDirectly(polygon.release());
    }
    return polygons;
}

void checkWrite(bool succeeded, GDALDataset& dataset) {
    if (!succeeded)
        throw InputError(cannotWrite(CPLGetFilename(dataset.GetDescription()), lastGdalError()));
}

GDALDatasetUniquePtr createDataset(const QString& driver, const QString& path, const CPLStringList& options) {
    GDALDriver* maker = GetGDALDriverManager()->GetDriverByName(driver.toUtf8());
    GDALDatasetUniquePtr dataset(
        maker ? maker->Create(path.toUtf8(), 0, 0, 0, GDT_Unknown, CPLStringList(options).List()) : nullptr);
    if (!dataset)
        throw InputError(cannotWrite(QFileInfo(path).fileName(), lastGdalError()));
    return dataset;
}

void closeDataset(GDALDatasetUniquePtr dataset) {
    const QString name = CPLGetFilename(dataset->GetDescription());
    CPLErrorReset();
    dataset.reset();
    if (CPLGetLastErrorType() >= CE_Failure)
        throw InputError(cannotWrite(name, lastGdalError()));
}

OGRLayer& createLayer(GDALDataset& dataset, const QString& name, const ResultTable& table,
                      const CPLStringList& options) {
    const std::unique_ptr<OGRSpatialReference, void (*)(OGRSpatialReference*)> crs(
        table.crs.empty() ? nullptr : new OGRSpatialReference(table.crs.c_str()),
        [](OGRSpatialReference* own) { own->Release(); });
    if (crs)
        crs->SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    OGRLayer* layer = dataset.CreateLayer(name.toUtf8(), crs.get(), geometryTypes[static_cast<int>(table.shape)],
                                          CPLStringList(options).List());
    checkWrite(layer != nullptr, dataset);
    for (const ResultTable::Column& column : table.columns) {
        OGRFieldDefn field(column.name.c_str(), fieldTypes[static_cast<int>(column.type)]);
        checkWrite(layer->CreateField(&field) == OGRERR_NONE, dataset);
    }
    return *layer;
}

void appendRows(GDALDataset& dataset, OGRLayer& layer, const ResultTable& table) {
    const std::string_view driver = dataset.GetDriverName();
    const int firstField =
        layer.GetLayerDefn()->GetFieldCount() - static_cast<int>(table.columns.size()); // KML has two of its own
    OGRFeature feature(layer.GetLayerDefn());
    const ResultTable::Row* last = nullptr;
    for (const ResultTable::Row& row : table.rows) {
        feature.SetFID(OGRNullFID);
        for (int k = 0; k < std::ssize(row.cells); ++k)
            if (!last || last->cells[k] != row.cells[k])
                setCell(feature, firstField + k, row.cells[k], driver);
        last = &row;
        if (feature.GetGeomFieldCount() > 0)
            feature.SetGeometryDirectly(toOgr(row.geometry, table.shape).release());
        checkWrite(layer.CreateFeature(&feature) == OGRERR_NONE, dataset);
    }
}

void addLayer(GDALDataset& dataset, const QString& name, const ResultTable& table, const CPLStringList& options) {
    OGRLayer& layer = createLayer(dataset, name, table, options);
    appendRows(dataset, layer, table);
    checkWrite(layer.SyncToDisk() == OGRERR_NONE, dataset);
}

ResultTable readLayer(OGRLayer& layer) {
    const auto positionIn = [](const auto& list, auto value, int otherwise) {
        const auto found = std::find(list.begin(), list.end(), value);
        return found == list.end() ? otherwise : static_cast<int>(found - list.begin());
    };
    ResultTable table{layer.GetName(),
                      static_cast<Shape>(positionIn(geometryTypes, wkbFlatten(layer.GetGeomType()), 0))};
    if (char* wkt = nullptr; layer.GetSpatialRef() && layer.GetSpatialRef()->exportToWkt(&wkt) == OGRERR_NONE) {
        table.crs = wkt;
        CPLFree(wkt);
    }
    for (int k = 0; k < layer.GetLayerDefn()->GetFieldCount(); ++k) {
        const OGRFieldDefn& field = *layer.GetLayerDefn()->GetFieldDefn(k);
        table.columns.push_back(
            {field.GetNameRef(),
             static_cast<CellType>(positionIn(fieldTypes, field.GetType(), field.GetType() == OFTInteger ? 0 : 2))});
    }
    for (const OGRFeatureUniquePtr& feature : layer) {
        ResultTable::Row& row = table.rows.emplace_back(
            ResultTable::Row{std::vector<Cell>(table.columns.size()), fromOgr(feature->GetGeometryRef())});
        for (int k = 0; k < std::ssize(table.columns); ++k) {
            const CellType type = table.columns[k].type;
            if (feature->IsFieldSetAndNotNull(k))
                row.cells[k] = type == CellType::Text   ? Cell(std::string(feature->GetFieldAsString(k)))
                               : type == CellType::Real ? Cell(feature->GetFieldAsDouble(k))
                                                        : Cell(feature->GetFieldAsInteger64(k));
        }
    }
    return table;
}

} // namespace earthreturn
