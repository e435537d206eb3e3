#pragma once
#include "core/earth/kernel_cache.h"
#include "core/input/power_lines.h"
#include "core/protection/measure.h"
#include "processing/layers/route_layers.h"
#include "processing/layers/study_plane.h"

namespace earthreturn {

/// How far around the lines and a new route, in m, rasters are read.
inline constexpr double roomToRoute = 30e3;

/// A study, and where on the earth it lies.
struct PlacedStudy {
    Study study;
    std::shared_ptr<const StudyPlane> plane;
    QgsCoordinateReferenceSystem crs; ///< For results: the telecom layer's, or else the power layer's.
    PowerExtras extras;
    std::vector<Feature> exchanges;
    std::vector<Feature> fittings;
    std::vector<Feature> telecomFeatures; ///< As they were first read.
    std::vector<std::pair<long long, std::array<Point, 2>>>
        powerEnds;          ///< Of each feature, in degrees, for a request sheet.
    bool isClipped = false; ///< Far parts of the power or the telecom layers are left out.
    Measures measures;      ///< The user's own; not yet applied to `study`.
    std::vector<std::string> remarks;
    std::array<std::vector<std::string>, 2> siteRemarks; ///< On the substations, and on the exchanges.

    [[nodiscard]] std::vector<std::string> allRemarks() const;
};

/// Reads whichever of the layers, tables and settings the algorithm has.
/// `alsoCovers` are longitudes and latitudes of other places that the soil must be known at.
[[nodiscard]] PlacedStudy readStudy(const Inputs& inputs, const Progress& progress, const Polyline& alsoCovers = {});

/// Sets the study's power lines, with their fault currents, from features in its plane.
void readPowerSide(std::vector<Feature> features, PlacedStudy& placed, const Progress& progress);
/// Likewise the telecom lines of `study`, which is that of `placed` or a copy.
void readTelecomSide(std::vector<Feature> features, const Inputs& inputs, PlacedStudy& placed, Study& study);
/// Moves features from degrees into the plane. Throws InputError for one that lies too far out.
[[nodiscard]] std::vector<Feature> inPlane(std::vector<Feature> features, const StudyPlane& plane);

/// Attributes written as "kind=buried_cable; balance_db=60".
[[nodiscard]] Record readAttributes(const Inputs& inputs, const char* key);

} // namespace earthreturn
