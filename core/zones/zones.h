#pragma once

#include "core/base/progress.h"
#include "core/effects/finding.h"
#include "core/model/study.h"

namespace earthreturn {

enum class ZoneKind { Hazard, Noise, EarthPotential, Step, Pipeline };
inline constexpr std::array zoneKindNames{"hazard", "noise", "earth_potential", "step", "pipeline"};

/// The ground around a power line where a limit is broken.
struct Zone {
    std::size_t power = 0;
    ZoneKind kind = ZoneKind::Hazard;
    std::optional<double> distance{};     ///< m; nothing where the zone could not be assessed.
    std::optional<double> highDistance{}; ///< m, with the unknown inputs of the power line and the soil at their worst.
    std::optional<Effect> effect{};       ///< The one that sets the distance.
    std::optional<Leg> part{};            ///< Of the circuit, where the zone lies along it.
    std::optional<double> exposure{};     ///< m of parallel run that the distance holds for.
    std::string assumed{};
    std::string note{};
    std::vector<Polygon> areas{}; ///< Empty where the limit holds even directly under the line.
};

/// Zones for a telecom line with the attributes of `telecom` that runs parallel for `exposure` metres, wherever it
/// does. A study with pipelines also gets a zone for a pipe like its longest. A circuit has a zone for each part of it
/// that differs in width. See "Zones" in docs/method.md.
[[nodiscard]] std::vector<Zone> findZones(const Study& study, const Record& telecom, double exposure,
                                          const Progress& progress);

} // namespace earthreturn
