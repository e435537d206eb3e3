#pragma once

#include "core/input/attributes.h"

namespace earthreturn {

/// What kind of line a feature is, from EarthReturn's fields or from OpenStreetMap's tags.
struct PowerTags {
    std::optional<System> system;
    std::optional<double> voltage;      ///< V; of a list, the highest.
    std::optional<double> frequency;    ///< Hz; of a list, the highest.
    std::vector<double> voltages;       ///< V, each of the list.
    std::vector<double> frequencies;    ///< Hz, likewise.
    std::optional<double> rivalVoltage; ///< V; a much higher one that its name or another field gives.
    std::string strangeVoltage;         ///< The voltage's cell, where it has words that are not understood.
    bool isMinor = false;               ///< OpenStreetMap calls it a minor line or cable.
    bool voltageFromName = false;
    bool directCurrent = false;
    bool underground = false;
    bool unelectrified = false;
};

/// OpenStreetMap gives volts, but many extracts hold kilovolts. No line is built for this many of those.
inline constexpr double leastInVolts = 1200;

/// The tags of each feature of a layer.
using TagsByFeature = std::map<const Feature*, PowerTags>;

[[nodiscard]] PowerTags readPowerTags(const Record& record);
/// In V, from `kv` or `voltage`. With `lowVoltageIsLikely`, a bare number from 100 up is in volts.
[[nodiscard]] std::vector<double> readVoltages(const Record& record, bool lowVoltageIsLikely);

} // namespace earthreturn
