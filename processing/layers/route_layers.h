#pragma once

#include "core/input/line_fields.h"
#include "processing/layers/inputs.h"

namespace earthreturn {

/// The features of the power and the telecom layers, in degrees and with their line data.
struct RouteLayers {
    std::vector<Feature> power;
    std::vector<Feature> telecom;
    bool isClipped = false; ///< Some features lie too far from those of the other side to matter, and are left out.
};

/// Each side is clipped to the surroundings of the other, and of `alsoCovers`, which is in degrees too.
[[nodiscard]] RouteLayers readRouteLayers(const Inputs& inputs, const Polyline& alsoCovers);

[[nodiscard]] std::vector<Feature> readTelecomFeatures(const Inputs& inputs, Surroundings* clip = nullptr);
/// Those of POWER and MORE_POWER.
[[nodiscard]] std::vector<Feature> readPowerFeatures(const Inputs& inputs, Surroundings* clip = nullptr);
[[nodiscard]] std::vector<Feature> readSubstationFeatures(const Inputs& inputs, Surroundings* clip);

/// What the layers of points are clipped to.
[[nodiscard]] Surroundings surroundingsOf(const RouteLayers& layers);

/// `box`, grown round the features.
[[nodiscard]] Box boxOf(const std::vector<Feature>& features, Box box = {});

} // namespace earthreturn
