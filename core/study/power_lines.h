#pragma once

#include "core/study/attributes.h"

namespace earthreturn {

/// What else is known about the power lines. Points are features whose one part holds one point.
struct PowerExtras {
    std::vector<Record> faultCurves;
    std::vector<Feature> substations;
    std::vector<Point> towers;
};

/// Joins the features into circuits and sets the study's power lines.
/// The study's settings, catalogue, plane and soil must be in place.
void readPowerLines(const std::vector<Feature>& features, const PowerExtras& extras, Study& study);

} // namespace earthreturn
