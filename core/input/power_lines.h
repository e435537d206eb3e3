#pragma once

#include "core/input/power_sites.h"

namespace earthreturn {

/// What else is known about the power lines.
struct PowerExtras {
    std::vector<Record> faultCurves;
    std::vector<Feature> substations; ///< The one part of each is a point, or the outline of a polygon.
    std::vector<Point> towers;
};

/// Joins the features into circuits and sets the study's power lines and their network. Returns remarks.
/// The study's settings, catalogue, plane and soil must be in place.
std::vector<std::string> readPowerLines(const std::vector<Feature>& features, const PowerExtras& extras, Study& study);

/// Throws InputError for the first bad cell of one feature. False where it induces nothing that is calculated.
bool checkPowerFeature(const JoinedFeatures& alone, const Study& study);

} // namespace earthreturn
