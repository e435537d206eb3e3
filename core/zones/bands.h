#pragma once

#include "core/base/physics.h"
#include "core/base/progress.h"
#include "core/catalogue/effect.h"

#include <functional>
#include <optional>
#include <set>
#include <vector>

namespace earthreturn {

/// How far from a power line a limit is broken.
struct Width {
    double distance = 0;            ///< m
    std::optional<Effect> effect{}; ///< The one that sets it.
};

/// A width that holds between two chainages.
struct Band {
    double from = 0;
    double to = 0;
    Width width;
};
using Bands = std::vector<Band>;

/// Takes a chainage, and the distance at a neighbouring one or 0.
using WidthAt = std::function<Width(double, double)>;

/// Finds the width at the `seeds`, and then between them, down to `finest` metres apart, wherever it changes or peaks.
/// Each band runs from one place to `extent` metres beyond the next, with the greater of their widths.
[[nodiscard]] Bands sampledBands(const std::set<double>& seeds, double finest, double extent, const WidthAt& widthAt,
                                 const Progress& progress);

/// The greatest width at each chainage between two, in bands that do not overlap. It is rounded up by 4% at most, so
/// that they are few.
[[nodiscard]] Bands outlineOf(const Bands& bands, double from, double to);

[[nodiscard]] Width widestOf(const Bands& bands, double from = -infinity, double to = infinity);

} // namespace earthreturn
