#pragma once
#include "processing/reading/transform.h"

#include <memory>
#include <mutex>

struct PJconsts;
struct pj_ctx;

namespace earthreturn {

/// The stereographic plane that a study is calculated in. Any number of threads may use it.
class StudyPlane {
public:
    /// `centre` is a longitude and latitude.
    StudyPlane(Point centre, Datums datums);

    [[nodiscard]] Plane plane() const { return m_plane; }
    [[nodiscard]] Point centre() const { return m_centre; }
    [[nodiscard]] const Datums& datums() const { return m_datums; }
    void fromDegrees(Polyline& points) const;
    void toDegrees(Polyline& points) const;
    [[nodiscard]] Polyline from(const QgsCoordinateReferenceSystem& crs, Polyline points) const;
    [[nodiscard]] Polyline to(const QgsCoordinateReferenceSystem& crs, Polyline points) const;

private:
    void project(Polyline& points, bool forward) const;

    Point m_centre;
    Plane m_plane;
    Datums m_datums;
    std::shared_ptr<pj_ctx> m_projContext;
    std::shared_ptr<PJconsts> m_projection;
    mutable std::mutex m_lock;
};

/// `crs` where its units are nearly true metres at that longitude and latitude, else the UTM zone.
[[nodiscard]] QgsCoordinateReferenceSystem metricCrs(const QgsCoordinateReferenceSystem& crs, Point degrees);

} // namespace earthreturn
