#pragma once

#include "core/base/small_vector.h"
#include "core/earth/kernel_table.h"
#include "core/model/power_line.h"

namespace earthreturn {

/// V: no electrode of a line rises above its source's highest voltage to earth, or between the two faults of an
/// isolated system.
[[nodiscard]] double highestPotentialOf(const PowerLine& power);

/// The soil around a place where fault current enters it, with the towers or rails that pass some of it on. Values are
/// for each ampere of the fault's. See "Earth potential" in docs/method.md.
struct FaultedElectrode {
    /// A disc, which may stand for several in a row.
    struct Part {
        Point place;
        Complex share;
        Point half{};     ///< From there to one end of the row.
        double least = 0; ///< m across the row that any place counts as, for the gaps between the discs.
    };

    /// Ω: the soil's potential at a place.
    [[nodiscard]] Complex potentialAt(Point point) const;
    /// Ω, over 0.8 m outwards. On the electrode itself, the step at its edge.
    [[nodiscard]] double stepAt(Point point) const;
    /// Ground m from its middle; with a fence, that of a disc of its radius.
    [[nodiscard]] double distanceTo(Point point) const;
    /// Ω·m of the uniform soil in which a disc alone gives the same potential at that distance.
    [[nodiscard]] double apparentResistivity(double distance) const;
    /// The place that many ground metres from its middle, across the line.
    [[nodiscard]] Point beside(double distance) const { return centre + distance / scale * across; }

    /// As much of a current in A as it can take before it reaches `highest` volts.
    [[nodiscard]] double admitted(double current, double highest) const {
        return std::min(current, highest / magnitude(potentialAt(centre)));
    }

    Point centre;
    Point across;           ///< A unit vector.
    double scale = 1;       ///< Ground m for each of the plane.
    double radius = 0;      ///< m
    Complex earthShare = 1; ///< The earth wires, sheath or rails carry the rest back by induction.
    const KernelTable* resistivity = nullptr;
    double resistivityFactor = 1;
    double reflection = 0;            ///< (ρ2 − ρ1)/(ρ2 + ρ1), where a higher soil lies around its own.
    double patchWidth = infinity;     ///< m between two such borders.
    Complex earthing = 0;             ///< Ω that it puts into the fault's loop.
    const Substation* yard = nullptr; ///< Where it has a fence.
    SmallVector<Part, 1> parts{};

private:
    [[nodiscard]] double ofDisc(double distance) const;
};

} // namespace earthreturn
