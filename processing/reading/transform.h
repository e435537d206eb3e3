#pragma once

#include "core/geometry/point.h"

#include <qgscoordinatetransform.h>
#include <qgsrectangle.h>

namespace earthreturn {

[[nodiscard]] QgsCoordinateReferenceSystem wgs84();

/// `crs`, made anew if it has died with the thread that made it. Throws InputError where that cannot be done.
[[nodiscard]] QgsCoordinateReferenceSystem living(const QgsCoordinateReferenceSystem& crs);

/// The datum shifts that a project has chosen.
struct Datums {
    QgsCoordinateTransformContext chosen;
    QgsCoordinateReferenceSystem ofProject{}; ///< Its map shows the layers as they lie in this one.
};

/// From one CRS to another, through WGS 84, and by the project's own shift on each leg that has one. So layers lie to
/// each other as they do on its map.
class Transform {
public:
    /// Throws InputError where there is no way.
    Transform(const QgsCoordinateReferenceSystem& from, const QgsCoordinateReferenceSystem& to, const Datums& datums);

    /// Throws QgsCsException for a place that it cannot reach.
    void apply(Polyline& points) const;

private:
    std::vector<QgsCoordinateTransform> m_legs;
};

/// Turns points of `crs` into degrees. Throws InputError, starting with `place`, for one outside the CRS's area.
class AreaOfUse {
public:
    AreaOfUse(const QgsCoordinateReferenceSystem& crs, const Datums& datums, const std::string& place);
    void toDegrees(Polyline& points, const std::string& place) const;
    /// The corners of a box, whether or not they lie in the area. Empty where they have no place on the earth.
    [[nodiscard]] Polyline cornersInDegrees(const Box& box) const;

private:
    Transform m_transform;
    std::string m_name;
    QgsRectangle m_bounds;
};

} // namespace earthreturn
