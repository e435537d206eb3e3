#include "processing/reading/transform.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "processing/reading/lasting_thread.h"

#include <proj.h>
#include <qgsexception.h>

namespace earthreturn {
namespace {

using Crs = QgsCoordinateReferenceSystem;

// Zones are commonly used some way beyond their borders; a wrong zone number lands farther out.
constexpr double longitudeMargin = 4;
constexpr double latitudeMargin = 2;
constexpr double highestLatitude = 89.9;

bool isDead(const Crs& crs) {
    return crs.isValid() && !crs.projObject();
}

Crs usable(const Crs& crs, const std::string& place) {
    if (!crs.isValid() || living(crs).toWkt().startsWith("LOCAL_CS"))
        throw InputError(message("%1 has no CRS. Assign the one that its coordinates are in.", place));
    return crs;
}

/// From `crs` to WGS 84.
std::vector<Crs> wayToDegrees(const Crs& crs, const Datums& datums) {
    const auto isChosen = [&](const Crs& other) {
        return other.isValid() && other != crs && datums.chosen.hasTransform(crs, other);
    };
    if (isChosen(datums.ofProject))
        return {crs, living(datums.ofProject), wgs84()};
    if (crs != datums.ofProject && !isChosen(wgs84()))
        for (const auto& [from, to] : datums.chosen.coordinateOperations().keys())
            if (from == crs.authid() && !from.isEmpty() && isChosen(Crs(to)))
                return {crs, living(Crs(to)), wgs84()};
    return {crs, wgs84()};
}

/// QGIS would take another shift in silence where the chosen one lacks its grid.
bool canBeDone(const QString& operation) {
    const std::shared_ptr<PJ_CONTEXT> context(proj_context_create(), proj_context_destroy);
    proj_log_level(context.get(), PJ_LOG_NONE);
    const std::shared_ptr<PJ> made(proj_create(context.get(), operation.toUtf8()), proj_destroy);
    return made && proj_coordoperation_is_instantiable(context.get(), made.get()) != 0;
}

QgsCoordinateTransform legBetween(const Crs& from, const Crs& to, const Datums& datums) {
    QgsCoordinateTransform leg(from, to, datums.chosen);
    if (!leg.isValid()) { // one from a dead CRS stays in the cache
        QgsCoordinateTransform::invalidateCache();
        leg = QgsCoordinateTransform(from, to, datums.chosen);
    }
    if (!leg.isValid() || (!leg.coordinateOperation().isEmpty() && !canBeDone(leg.coordinateOperation())))
        throw InputError(message("Coordinates cannot be transformed from “%1” to “%2”. Check both CRSs, and the "
                                 "project's datum transformations and their grids.",
                                 from.userFriendlyIdentifier().toStdString(),
                                 to.userFriendlyIdentifier().toStdString()));
    return leg;
}

} // namespace

Crs living(const Crs& crs) {
    if (!isDead(crs))
        return crs;
    Crs anew;
    onLastingThread([&] {
        Crs::invalidateCache();
        QgsCoordinateTransform::invalidateCache();
        anew = Crs(crs.authid());
    });
    if (!anew.isValid() || isDead(anew))
        throw InputError(message("QGIS has lost the definition of the CRS “%1”. Save the project, and restart QGIS.",
                                 crs.description().toStdString()));
    return anew;
}

Crs wgs84() {
    return living(Crs("EPSG:4326"));
}

Transform::Transform(const Crs& from, const Crs& to, const Datums& datums) {
    onLastingThread([&] {
        std::vector<Crs> way = wayToDegrees(living(from), datums);
        std::vector<Crs> back = wayToDegrees(living(to), datums);
        std::reverse(back.begin(), back.end());
        for (const Crs& crs : back) {
            way.erase(std::find(way.begin(), way.end(), crs), way.end()); // no way there and back again
            way.push_back(crs);
        }
        for (std::size_t k = 1; k < way.size(); ++k)
            if (way[k - 1] != way[k])
                m_legs.push_back(legBetween(way[k - 1], way[k], datums));
    });
}

void Transform::apply(Polyline& points) const {
    if (m_legs.empty() || points.empty())
        return;
    std::vector<double> x;
    std::vector<double> y;
    std::vector<double> z(points.size());
    for (const Point point : points) {
        x.push_back(point.x);
        y.push_back(point.y);
    }
    for (const QgsCoordinateTransform& leg : m_legs)
        leg.transformCoords(static_cast<int>(points.size()), x.data(), y.data(), z.data());
    for (std::size_t k = 0; k < points.size(); ++k)
        points[k] = {x[k], y[k]};
}

AreaOfUse::AreaOfUse(const Crs& crs, const Datums& datums, const std::string& place)
    : m_transform(usable(crs, place), wgs84(), datums), m_name(crs.authid().toStdString()),
      m_bounds(living(crs).bounds()) {
    if (m_bounds.height() <= 0)
        m_bounds = QgsRectangle(-180, -90, 180, 90);
}

Polyline AreaOfUse::cornersInDegrees(const Box& box) const {
    Polyline corners{box.low, {box.low.x, box.high.y}, box.high, {box.high.x, box.low.y}};
    try {
        m_transform.apply(corners);
    } catch (const QgsCsException&) {
        return {};
    }
    const auto isOnEarth = [](Point corner) { return std::abs(corner.x) <= 360 && std::abs(corner.y) <= 90; };
    return std::all_of(corners.begin(), corners.end(), isOnEarth) ? corners : Polyline();
}

void AreaOfUse::toDegrees(Polyline& points, const std::string& place) const {
    const Polyline given = points;
    const double span = std::fmod(m_bounds.xMaximum() - m_bounds.xMinimum() + 359.999, 360); // it may cross 180°
    const auto inside = [&](Point point) {
        return std::abs(point.y) <= 90 && std::abs(point.x) <= 360 && point.y >= m_bounds.yMinimum() - latitudeMargin &&
               point.y <= m_bounds.yMaximum() + latitudeMargin &&
               std::fmod(point.x - m_bounds.xMinimum() + longitudeMargin + 720, 360) <= span + 2 * longitudeMargin;
    };
    std::size_t outside = 0;
    try {
        m_transform.apply(points);
        outside = std::find_if_not(points.begin(), points.end(), inside) - points.begin();
    } catch (const QgsCsException&) {
        outside = 0;
    }
    if (outside < points.size())
        throw InputError(message("%1 lies at %2, %3, outside the area of its CRS %4. Assign the right CRS, and check "
                                 "the zone number and the order of X and Y.",
                                 place, given[outside].x, given[outside].y, m_name));
    for (const Point point : points)
        if (std::abs(point.y) >= highestLatitude)
            throw InputError(message("%1 lies at a latitude of %2°. Lines from %3° on are too near a pole to be "
                                     "assessed. Check its coordinates, or leave it out.",
                                     place, point.y, highestLatitude));
}

} // namespace earthreturn
