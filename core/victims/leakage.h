#pragma once

#include "core/earth/kernel_cache.h"
#include "core/model/study.h"

namespace earthreturn {

/// 8/πd for a round coating fault of 1 cm², in 1/m.
inline constexpr double densityFactor = 8 / (pi * 0.0113);

/// How metalwork meets the soil at one chainage. See "Method" in docs/pipelines.md.
struct Bedding {
    const Study& study;
    const TelecomLine& line;
    double chainage;
    double resistivityFactor = 1;

    /// S/m into the soil, with any ribbon. The capacitance of what stands above ground is not in it.
    [[nodiscard]] Complex leakage(double frequency) const;
    /// Roughly the m in which a voltage dies down along it.
    [[nodiscard]] double decayLength() const;
    /// Ω·m that an electrode meets: the higher of the soil at the surface and that below.
    [[nodiscard]] double spreadingResistivity() const;
    /// A/m² at a coating fault of 1 cm² for each volt; 0 where no pipe is buried.
    [[nodiscard]] double densityPerVolt() const;
};

/// The highest of Bedding::densityPerVolt along a line.
[[nodiscard]] double highestDensityPerVolt(const Study& study, const TelecomLine& line);

} // namespace earthreturn
