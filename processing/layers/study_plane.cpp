#include "processing/layers/study_plane.h"

#include "core/base/physics.h"

#include <proj.h>
#include <qgsexception.h>

namespace earthreturn {

StudyPlane::StudyPlane(Point centre, Datums datums)
    : m_centre(centre), m_datums(std::move(datums)), m_projContext(proj_context_create(), proj_context_destroy) {
    constexpr double equator = 6378137;            // m, WGS 84
    constexpr double eccentricity = 0.00669437999; // squared
    m_plane.earthRadius =
        equator * std::sqrt(1 - eccentricity) / (1 - eccentricity * square(std::sin(centre.y * pi / 180)));
    const QString definition = QString("+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad "
                                       "+step +proj=sterea +ellps=WGS84 +lon_0=%1 +lat_0=%2")
                                   .arg(centre.x, 0, 'f', 8)
                                   .arg(centre.y, 0, 'f', 8);
    m_projection.reset(proj_create(m_projContext.get(), definition.toUtf8()), proj_destroy);
    if (!m_projection)
        throw std::runtime_error("PROJ refused " + definition.toStdString());
}

void StudyPlane::project(Polyline& points, bool forward) const {
    if (points.empty())
        return;
    const std::lock_guard guard(m_lock);
    proj_trans_generic(m_projection.get(), forward ? PJ_FWD : PJ_INV, &points[0].x, sizeof(Point), points.size(),
                       &points[0].y, sizeof(Point), points.size(), nullptr, 0, 0, nullptr, 0, 0);
}

void StudyPlane::fromDegrees(Polyline& points) const {
    project(points, true);
}

void StudyPlane::toDegrees(Polyline& points) const {
    project(points, false);
}

Polyline StudyPlane::from(const QgsCoordinateReferenceSystem& crs, Polyline points) const {
    Transform(crs, wgs84(), m_datums).apply(points);
    fromDegrees(points);
    return points;
}

Polyline StudyPlane::to(const QgsCoordinateReferenceSystem& crs, Polyline points) const {
    toDegrees(points);
    Transform(wgs84(), crs, m_datums).apply(points);
    return points;
}

QgsCoordinateReferenceSystem metricCrs(const QgsCoordinateReferenceSystem& crs, Point degrees) {
    const StudyPlane plane(degrees, {});
    const Polyline step = plane.to(crs, {{0, 0}, {100, 0}});
    if (!crs.isGeographic() && std::abs(norm(step[1] - step[0]) - 100) < 0.5)
        return crs;
    const int zone = static_cast<int>(std::floor((degrees.x + 540) / 6)) % 60 + 1;
    return living(QgsCoordinateReferenceSystem(QString("EPSG:%1").arg((degrees.y < 0 ? 32700 : 32600) + zone)));
}

} // namespace earthreturn
