#pragma once

#include "core/catalogue/limits.h"
#include "core/model/infeed.h"
#include "core/model/power_line.h"
#include "core/model/telecom_line.h"
#include "core/topology/network.h"

#include <memory>

namespace earthreturn {

class KernelCache;
class ShortCircuits;

enum class Outages { None, OneAtATime };
inline constexpr std::array outagesNames{"none", "single"};

enum class Method { Exact, Handbook };
inline constexpr std::array methodNames{"exact", "handbook"};

/// How the handbook method cuts an approach into sections.
struct SectionRules {
    double maxSeparation = 5000;     ///< m
    double parallelTolerance = 0.05; ///< Share of the mean separation.
    double obliqueRatio = 3;         ///< Largest separation over smallest.
    double crossingWidth = 10;       ///< m each side of the power line. The equivalent separation is 0.6 of it.
};

/// What fills in where a feature is silent. SI units.
struct Settings {
    std::optional<double> frequency;
    std::optional<double> faultCurrent;
    std::optional<double> clearingTime;
    std::optional<double> powerHeight;
    std::optional<double> telecomHeight;
    std::optional<double> telecomScreen;
    /// V rms, of a transformer or a coil and of a duct that give no rating, where the user's rules of practice set
    /// them.
    std::optional<std::array<double, 2>> withstands;
    bool soilGiven = false;
    bool hasFaultLevels = false; ///< Some substation gives them.
    Outages outages = Outages::None;
    Method method = Method::Exact;
    SectionRules sections;
    double joinGap = 5;        ///< m that a loose end may lie from the circuit that it is joined to.
    double longestPath = 20e3; ///< m of telecom line that a path through joints is followed for.
};

inline constexpr Range frequencyRange{"Hz", 0, 1000};
inline constexpr Range currentRange{"A", 0, 3e5};
inline constexpr Range faultCurrentRange{"A", 1, 3e5};
inline constexpr Range clearingTimeRange{"s", 0.001, 1e5};
inline constexpr Range heightRange{"m", -100, 400};
inline constexpr Range screenRange{"", 0, 1};

/// A feature, or a cell of one, that takes no part in the calculation.
struct Omission {
    bool isPower = true;
    std::string name;
    std::vector<long long> featureIds;
    std::optional<Point> place;
    std::string reason;
    bool harmless = false; ///< Known to induce nothing, so that it leaves no doubt about a verdict.
    bool isOutOfService = false;
    bool isRemote = false; ///< It stands for a whole layer that lies far from the telecom lines.
};

/// Everything that a calculation needs, as plain values.
struct Study {
    std::vector<PowerLine> power{};
    std::vector<TelecomLine> telecom{};
    Network powerNetwork{};
    Network telecomNetwork{};
    std::vector<Omission> omissions{};
    Settings settings;
    Limits limits;
    Catalogue catalogue;
    std::shared_ptr<const RangeTable> ranges = RangeTable::builtIn();
    Plane plane;
    SoilMap soil;
    std::shared_ptr<const KernelCache> kernels; ///< Of `soil`.
    std::vector<Infeed> infeeds{};
    std::vector<Transformer> transformers{};
    std::array<std::size_t, 2> substationCounts{}; ///< Of those at its lines, and of those among them with levels.
    std::shared_ptr<const ShortCircuits> shortCircuits{}; ///< From those; null without any.
    /// The same if every substation and line end without levels fed all that it may; null where there is none.
    std::shared_ptr<const ShortCircuits> shortCircuitsWithOtherInfeeds{};

    [[nodiscard]] const Limits& limitsOn(const TelecomLine& line) const {
        return line.isPipeline() ? *limits.onPipes : limits;
    }
    /// m that its metal is followed for through joints. A well coated pipe carries a voltage for tens of kilometres.
    [[nodiscard]] double longestPathOf(const TelecomLine& line) const {
        return std::max(settings.longestPath, line.isMetalwork() ? 100e3 : 0);
    }
};

} // namespace earthreturn
