#pragma once
#include "core/base/progress.h"
#include "core/study/attributes.h"
#include "core/tables/table.h"
#include "processing/compat.h"

#include <map>
#include <qgsfeaturerequest.h>

class QgsAbstractFeatureSource;
class QgsVectorLayer;

namespace earthreturn {

/// Well above a national network; README's "Limits" repeats them.
inline constexpr long long mostFeatures = 2'000'000;
inline constexpr long long mostVertices = 30'000'000;

/// Which of the user's fields holds each of EarthReturn's. An empty name leaves that one unread.
using FieldMap = std::map<std::string, std::string>;

/// One polygon of a feature.
struct Area {
    Record attributes;
    Polygon rings;
};

/// A layer as it is now, unsaved edits included. Made on the layer's thread; any one thread may then read it, even
/// after the layer is gone. Coordinates come out as longitude and latitude.
class LayerSnapshot {
public:
    LayerSnapshot(QgsVectorLayer& layer, const QgsFeatureRequest& request,
                  const QgsCoordinateTransformContext& context);

    /// As in "Layer “power”".
    [[nodiscard]] const std::string& place() const { return m_place; }
    [[nodiscard]] const std::string& name() const { return m_name; }
    [[nodiscard]] bool hasField(const std::string& name) const;
    [[nodiscard]] const QgsCoordinateReferenceSystem& crs() const { return m_crs; }
    [[nodiscard]] std::vector<Feature> lines(const FieldMap& fields, const Progress& progress) const;
    /// A feature for each point.
    [[nodiscard]] std::vector<Feature> points() const;
    /// A feature for each point, and for the outline of each polygon.
    [[nodiscard]] std::vector<Feature> sites() const;
    [[nodiscard]] std::vector<Area> areas() const;
    /// Whatever the geometry: a part for each point or line.
    [[nodiscard]] std::vector<Feature> shapes() const;
    [[nodiscard]] Sheet sheet() const;
    /// SHA-256 of the geometries and attributes.
    [[nodiscard]] std::string checksum() const;

private:
    using Visit = std::function<void(long long id, Record attributes, std::vector<Polygon> parts)>;
    void read(std::optional<compat::GeometryType> type, const FieldMap& fields, const Visit& visit) const;

    std::string m_name;
    std::string m_place;
    QgsCoordinateReferenceSystem m_crs;
    QgsCoordinateTransformContext m_context;
    QgsFields m_fields;
    QgsFeatureRequest m_request;
    std::shared_ptr<QgsAbstractFeatureSource> m_source;
};

/// Turns points of `crs` into degrees. Throws InputError, starting with `place`, for one outside the CRS's area.
class AreaOfUse {
public:
    AreaOfUse(const QgsCoordinateReferenceSystem& crs, const QgsCoordinateTransformContext& context,
              const std::string& place);
    void toDegrees(Polyline& points, const std::string& place) const;

private:
    QgsCoordinateTransform m_transform;
    QgsRectangle m_bounds;
};

/// The parts of a geometry with their rings, flat, and with curves as short chords.
[[nodiscard]] std::vector<Polygon> partsOf(QgsGeometry geometry);

} // namespace earthreturn
