#pragma once

#include "core/model/telecom_line.h"

/// Earths of which only the spacing is known, from the field `earth_km`.
///
/// One of them may stand anywhere, so the soil's potential counts all along the line. The ladder still needs places for
/// them, which EarthPlacements chooses. See "Earths at unknown places" in docs/method.md.
namespace earthreturn {

/// True where such an earth may stand. None stands in an insulating duct, whose purpose it would defeat.
[[nodiscard]] bool mayHaveSpacedEarthAt(const TelecomLine& line, double chainage);
/// True for metalwork, and for a sheath whose earths are so low that its current depends on where they stand.
[[nodiscard]] bool dependsOnPlacesOfEarths(const TelecomLine& line);

/// The fewest earths that leave no gap longer than the spacing, with equal gaps.
[[nodiscard]] std::vector<Electrode> evenlySpacedEarths(const TelecomLine& line);
/// The earths at their full spacing, counted both ways from a chainage, which may lie beyond the line.
[[nodiscard]] std::vector<Electrode> spacedEarthsFrom(double chainage, const TelecomLine& line);

/// The earths at known places: the fittings, and then the measures. Those that a sheath has wherever it ends are not
/// among them.
[[nodiscard]] std::vector<Electrode> knownEarthsOf(const TelecomLine& line);

} // namespace earthreturn
