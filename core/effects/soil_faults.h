#pragma once

#include "core/effects/encounter.h"

namespace earthreturn {

/// The share of the limit from which the potential at an end may make a path from it the worst.
inline constexpr double notableTerminal = 0.25;

/// The faults that are tried for a pairing's total voltage, and the places where its plant meets the soil. It holds in
/// every soil. See "Total voltage" in docs/method.md.
struct SoilFaults {
    /// Measured against the soil, the wire gains the rise of its potential along a cell, just as it gains an EMF.
    struct Step {
        Index cell;
        std::size_t spot;
        float sign;
    };

    explicit SoilFaults(const Pairing& pairing);

    /// Adds potentials at the spots to a row of U.
    void addTo(const Single* potentials, Index borders, Single* sums) const;

    Polyline spots;
    std::vector<Step> steps; ///< By cell.
    /// The pairing's, with one beside each spot near the line, and fed also from the sources near any.
    std::optional<Faults> faults;
};

/// The end of the reach that a power line's earth potential may matter most at.
[[nodiscard]] std::optional<Place> exposedTerminalOf(const Encounter& encounter, std::size_t power);

} // namespace earthreturn
