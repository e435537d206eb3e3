#pragma once

#include "core/model/telecom_line.h"

/// Earths of which only the spacing is known, from the field `earth_km`.
///
/// One of them may stand anywhere, so the soil's potential counts all along the line. The ladder still needs places for
/// them, and no result may depend on the direction in which the line was drawn. See "Earths at unknown places" in
/// docs/method.md.
namespace earthreturn {

/// True where such an earth may stand. None stands in an insulating duct, whose purpose it would defeat.
[[nodiscard]] bool mayHaveSpacedEarthAt(const TelecomLine& line, double chainage);

/// The fewest earths that leave no gap longer than the spacing, with equal gaps.
[[nodiscard]] std::vector<Electrode> evenlySpacedEarths(const TelecomLine& line);
/// A sheath's earths at known places: its fittings, and then the measures. Metalwork has none.
[[nodiscard]] std::vector<Electrode> knownSheathEarthsOf(const TelecomLine& line);
/// Those, and the evenly spaced ones. The earths that a sheath has wherever it ends are not among them.
[[nodiscard]] std::vector<Electrode> sheathEarthsOf(const TelecomLine& line);

/// The earths are counted from either end, and moved on by a quarter of their spacing at a time.
inline constexpr int earthPlacementCount = 8;
/// The earths at their full spacing, in one of those placements.
[[nodiscard]] std::vector<Electrode> spacedEarthsIn(int placement, const TelecomLine& line);

} // namespace earthreturn
