#pragma once
#include "core/earth/kernel_cache.h"
#include "core/model/study.h"

namespace earthreturn {

// Typical sizes, in m.
inline constexpr double rodLength = 2.5;
inline constexpr double rodDiameter = 0.016;
inline constexpr double rodSpacing = 5;
inline constexpr double stripDiameter = 0.02; ///< Of the round wire that equals a 40 mm strip.
inline constexpr double stripDepth = 0.8;

/// Ω, of rods in a row.
[[nodiscard]] double rodsResistance(double resistivity, int count);
/// Ω, of one straight strip.
[[nodiscard]] double stripResistance(double resistivity, double length);

/// Either one reaches the resistance. Nothing where that would take over 100 rods, or over 1,000 m.
struct ElectrodeDesign {
    std::optional<int> rods;
    std::optional<double> strip; ///< m

    /// m of ground that the shorter form takes; infinite without any.
    [[nodiscard]] double length() const {
        return std::min(rods ? (*rods - 1) * rodSpacing : infinity, strip.value_or(infinity));
    }
};

/// In layered soil, for the highest apparent resistivity out to the electrode's own size.
[[nodiscard]] ElectrodeDesign designElectrode(const Study& study, const Line& line, double chainage, double resistance);
[[nodiscard]] std::string describe(const ElectrodeDesign& design);

/// One stage of the graded protection where an open-wire line enters a building.
struct EntryStage {
    std::size_t telecom = 0;
    double chainage = 0;
    int stage = 0; ///< 0 at the terminal, rising outwards.
    std::string detail;
};

/// Typical practice against surges that run in along the wires. It is not calculated, and no verdict rests on it.
[[nodiscard]] std::vector<EntryStage> gradedEntries(const Study& study, std::size_t telecom);

} // namespace earthreturn
