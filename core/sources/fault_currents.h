#pragma once

#include "core/model/layout.h"
#include "core/short_circuit/short_circuits.h"
#include "core/sources/electrode.h"

namespace earthreturn {

/// What a finding calls a fault on this line.
[[nodiscard]] const char* faultStateOf(const PowerLine& power);

/// How the currents of a fault follow from its place. See "Faults" in docs/method.md.
struct FaultCurrents {
    const PowerLine* line = nullptr;
    double level = 0;                       ///< V, of the lines that a single current keeps to; 0 for any.
    const ShortCircuit* computed = nullptr; ///< Where they follow from the substations' levels.
    /// The branch of a railway whose currents follow from its feeders, in the direction of the current from one side.
    std::optional<Leg> fedPart{};
    bool isFedFromBothSides = false;

    /// In A: through the start and through the end of the circuit or branch. A single current is all in the first.
    [[nodiscard]] std::array<double, 2> at(double chainage) const;
    /// The share of them that flows with `earthing` Ω in the fault's loop. Where the sources are not known, it is
    /// the most that keeps that earthing within the source's voltage.
    [[nodiscard]] double shareWith(double earthing, double chainage) const;
    [[nodiscard]] bool knowsSources() const {
        return computed || (line->followsCurve() && !line->faultCurve.angle.empty());
    }
};

/// In A: the least and the most that a fault at a chainage draws where the sources are not known; zero where they are.
[[nodiscard]] std::array<double, 2> givenCurrentsAt(const PowerLine& power, double chainage);
/// In A: the most that a fault there draws with `earthing` Ω in its loop. That never rises above the source's voltage.
[[nodiscard]] double highestCurrentAt(const Layout& layout, Place place, double earthing);
/// In A: the most that enters the soil at a substation, in a fault inside it or in one outside that it feeds.
[[nodiscard]] double highestCurrentAt(const Layout& layout, std::size_t line, const Substation& substation);

/// Substations of typical size at the places that may feed a line's faults and where none is drawn.
[[nodiscard]] std::vector<Substation> feedingEndsOf(const Layout& layout, std::size_t line);

} // namespace earthreturn
