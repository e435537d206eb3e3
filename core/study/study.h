#pragma once

#include "core/approach/sections.h"
#include "core/catalogue/limits.h"
#include "core/study/lines.h"

#include <memory>

namespace earthreturn {

enum class Method { Exact, Handbook };
inline constexpr std::array methodNames{"exact", "handbook"};

/// What fills in where a feature is silent. SI units.
struct Settings {
    std::optional<double> frequency;
    std::optional<double> faultCurrent;
    std::optional<double> clearingTime;
    std::optional<double> powerHeight;
    std::optional<double> telecomHeight;
    std::optional<double> telecomScreen;
    bool soilGiven = false;
    Method method = Method::Exact;
    SectionRules sections;
};

inline constexpr Range frequencyRange{"Hz", 0, 1000};
inline constexpr Range currentRange{"A", 0, 3e5};
inline constexpr Range faultCurrentRange{"A", 1, 3e5};
inline constexpr Range clearingTimeRange{"s", 0.001, 1e5};
inline constexpr Range heightRange{"m", -100, 400};
inline constexpr Range screenRange{"", 0, 1};

/// A feature that takes no part in the calculation.
struct Omission {
    bool isPower = true;
    std::string name;
    std::vector<long long> featureIds;
    std::optional<Point> place;
    std::string reason;
    bool harmless = false; ///< Known to induce nothing, so that it leaves no doubt about a verdict.
};

/// Everything that a calculation needs, as plain values.
struct Study {
    std::vector<PowerLine> power;
    std::vector<TelecomLine> telecom;
    std::vector<Omission> omissions;
    Settings settings;
    Limits limits;
    Catalogue catalogue;
    Plane plane;
    SoilMap soil;
    std::shared_ptr<const KernelCache> kernels; ///< Of `soil`.
};

} // namespace earthreturn
