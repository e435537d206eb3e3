#include "core/geometry/geos.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

#include <mutex>
#include <numeric>
#include <stdexcept>

namespace earthreturn {
namespace {

/// GEOS contexts must not be shared between threads.
GEOSContextHandle_t geos() {
#ifdef __MINGW32__ // it frees a thread's variables before their destructors run, so there the context is never freed
    thread_local GEOSContextHandle_HS* const context = GEOS_init_r();
    return context;
#else
    thread_local const std::unique_ptr<GEOSContextHandle_HS, void (*)(GEOSContextHandle_t)> context(GEOS_init_r(),
                                                                                                    GEOS_finish_r);
    return context.get();
#endif
}

struct Destroy {
    void operator()(GEOSGeometry* geometry) const { GEOSGeom_destroy_r(geos(), geometry); }
    void operator()(const GEOSPreparedGeometry* prepared) const { GEOSPreparedGeom_destroy_r(geos(), prepared); }
    void operator()(GEOSSTRtree* tree) const { GEOSSTRtree_destroy_r(geos(), tree); }
};
using Geometry = std::unique_ptr<GEOSGeometry, Destroy>;

Geometry owned(GEOSGeometry* geometry) {
    if (!geometry)
        throw std::runtime_error("GEOS could not build a geometry");
    return Geometry(geometry);
}

GEOSCoordSequence* coordinates(const Polyline& points) {
    return GEOSCoordSeq_copyFromBuffer_r(geos(), &points.front().x, static_cast<unsigned>(points.size()), 0, 0);
}

Geometry shapeOf(const Polyline& points) {
    return owned(points.size() == 1 ? GEOSGeom_createPoint_r(geos(), coordinates(points))
                                    : GEOSGeom_createLineString_r(geos(), coordinates(points)));
}

Geometry areaOf(const Polygon& polygon) {
    std::vector<GEOSGeometry*> rings;
    for (const Polyline& ring : polygon)
        rings.push_back(owned(GEOSGeom_createLinearRing_r(geos(), coordinates(ring))).release());
    return owned(GEOSGeom_createPolygon_r(geos(), rings[0], rings.data() + 1, static_cast<unsigned>(rings.size() - 1)));
}

Polyline pointsOf(const GEOSGeometry* ring) {
    Polyline points(static_cast<std::size_t>(GEOSGeomGetNumPoints_r(geos(), ring)));
    if (!points.empty())
        GEOSCoordSeq_copyToBuffer_r(geos(), GEOSGeom_getCoordSeq_r(geos(), ring), &points.front().x, 0, 0);
    return points;
}

template <typename Shape>
Geometry collectionOf(const std::vector<Shape>& shapes, Geometry (*build)(const Shape&)) {
    std::vector<GEOSGeometry*> parts;
    parts.reserve(shapes.size());
    for (const Shape& shape : shapes)
        parts.push_back(build(shape).release());
    return owned(GEOSGeom_createCollection_r(geos(), GEOS_GEOMETRYCOLLECTION, parts.data(),
                                             static_cast<unsigned>(parts.size())));
}

std::vector<Polygon> polygonsOf(const Geometry& geometry) {
    std::vector<Polygon> polygons;
    for (int k = 0; k < GEOSGetNumGeometries_r(geos(), geometry.get()); ++k) {
        const GEOSGeometry* part = GEOSGetGeometryN_r(geos(), geometry.get(), k);
        if (GEOSGeomTypeId_r(geos(), part) != GEOS_POLYGON || GEOSisEmpty_r(geos(), part) != 0)
            continue;
        Polygon& polygon = polygons.emplace_back(1, pointsOf(GEOSGetExteriorRing_r(geos(), part)));
        for (int hole = 0; hole < GEOSGetNumInteriorRings_r(geos(), part); ++hole)
            polygon.push_back(pointsOf(GEOSGetInteriorRingN_r(geos(), part, hole)));
    }
    return polygons;
}

} // namespace

std::optional<Point> segmentIntersection(Point a, Point b, Point c, Point d) {
    Point meeting;
    const int found = GEOSSegmentIntersection_r(geos(), a.x, a.y, b.x, b.y, c.x, c.y, d.x, d.y, &meeting.x, &meeting.y);
    return found == 1 ? std::optional(meeting) : std::nullopt;
}

std::vector<Polygon> buffer(const std::vector<Polyline>& shapes, double distance) {
    constexpr int quadrantSegments = 12;
    const double outwards = distance / std::cos(pi / 4 / quadrantSegments);
    return polygonsOf(owned(GEOSBuffer_r(geos(), collectionOf(shapes, shapeOf).get(), outwards, quadrantSegments)));
}

namespace {

Geometry merged(const std::vector<Polygon>& polygons) {
    return owned(GEOSBuffer_r(geos(), collectionOf(polygons, areaOf).get(), 0, 1));
}

} // namespace

std::vector<Polygon> united(const std::vector<Polygon>& areas) {
    return polygonsOf(merged(areas));
}

std::vector<Polygon> difference(const std::vector<Polygon>& areas, const std::vector<Polygon>& holes) {
    return polygonsOf(owned(GEOSDifference_r(geos(), merged(areas).get(), merged(holes).get())));
}

std::vector<Polyline> noded(const std::vector<Polyline>& lines) {
    const Geometry pieces = owned(GEOSUnaryUnion_r(geos(), collectionOf(lines, shapeOf).get()));
    std::vector<Polyline> result;
    for (int k = 0; k < GEOSGetNumGeometries_r(geos(), pieces.get()); ++k)
        if (const GEOSGeometry* piece = GEOSGetGeometryN_r(geos(), pieces.get(), k);
            GEOSGeomTypeId_r(geos(), piece) == GEOS_LINESTRING)
            result.push_back(pointsOf(piece));
    return result;
}

struct BoxIndex::Tree {
    std::unique_ptr<GEOSSTRtree, Destroy> tree{GEOSSTRtree_create_r(geos(), 10)};
    std::vector<std::size_t> positions;
};

BoxIndex::BoxIndex(const std::vector<Box>& boxes) : m_tree(std::make_unique<Tree>()) {
    m_tree->positions.resize(boxes.size());
    std::iota(m_tree->positions.begin(), m_tree->positions.end(), 0);
    for (std::size_t& position : m_tree->positions)
        GEOSSTRtree_insert_r(geos(), m_tree->tree.get(), shapeOf({boxes[position].low, boxes[position].high}).get(),
                             &position);
    static_cast<void>(find({{0, 0}, {0, 0}})); // the first search builds the tree, which is not thread-safe
}

BoxIndex::~BoxIndex() = default;

std::vector<std::size_t> BoxIndex::find(const Box& box) const {
    std::vector<std::size_t> found;
    const auto collect = [](void* item, void* list) {
        static_cast<std::vector<std::size_t>*>(list)->push_back(*static_cast<std::size_t*>(item));
    };
    if (!m_tree->positions.empty())
        GEOSSTRtree_query_r(geos(), m_tree->tree.get(), shapeOf({box.low, box.high}).get(), collect, &found);
    std::sort(found.begin(), found.end());
    return found;
}

struct Areas::Prepared {
    std::vector<Geometry> geometries;
    std::vector<std::unique_ptr<const GEOSPreparedGeometry, Destroy>> prepared;
    std::optional<BoxIndex> index;
    std::mutex lock; // a prepared geometry builds its own index on first use
};

Areas::Areas(const std::vector<Polygon>& polygons) : m_prepared(std::make_unique<Prepared>()) {
    std::vector<Box> boxes;
    for (const Polygon& polygon : polygons) {
        m_prepared->geometries.push_back(areaOf(polygon));
        m_prepared->prepared.emplace_back(GEOSPrepare_r(geos(), m_prepared->geometries.back().get()));
        boxes.push_back(boxOf(polygon.front()));
    }
    m_prepared->index.emplace(boxes);
}

Areas::~Areas() = default;

std::vector<std::size_t> Areas::touchedBy(const Polyline& shape) const {
    std::vector<std::size_t> touched = m_prepared->index->find(boxOf(shape));
    if (touched.empty())
        return touched;
    const Geometry geometry = shapeOf(shape);
    const std::scoped_lock lock(m_prepared->lock);
    std::erase_if(touched, [&](std::size_t k) {
        return GEOSPreparedIntersects_r(geos(), m_prepared->prepared[k].get(), geometry.get()) == 0;
    });
    return touched;
}

} // namespace earthreturn
