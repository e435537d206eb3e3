#pragma once

#include "core/earth/kernel_table.h"
#include "core/model/layout.h"

#include <span>

namespace earthreturn {

/// V: no electrode of a line rises above its source's highest voltage to earth, or between the two faults of an
/// isolated system.
[[nodiscard]] double highestPotentialOf(const PowerLine& power);

/// A place where the soil is looked at.
struct SoilSpot {
    Point place;
    bool isStep = false; ///< The fall of the potential over a stride counts, and not the potential.
    /// Of PowerLine::towerGap, the share that parts it from a tower: 1 where the metal meets the soil at one place,
    /// and where it does so all along, the sine of its angle to the power line.
    double gapShare = 0;
};

/// Where current passes from the power side into the soil: a tower's footing, a substation's grid, or a length of
/// rails, sheath or unknown towers. Values are in Ω, for 1 A into it. See "Earth potential" in docs/method.md.
class EarthElectrode {
public:
    /// In the soil that lies under `line` at a chainage, with every resistivity times a factor.
    struct Ground {
        const Study& study;
        const PowerLine& line;
        double chainage;
        double resistivityFactor;
    };

    [[nodiscard]] static EarthElectrode tower(const Ground& ground, Point place);
    /// It refers to the substation's fence, if there is one.
    [[nodiscard]] static EarthElectrode grid(const Ground& ground, const Substation& substation);
    /// The current leaks evenly between two chainages of the line.
    [[nodiscard]] static EarthElectrode along(const Ground& ground, double from, double to);
    /// The same between two places.
    [[nodiscard]] static EarthElectrode between(const Ground& ground, Point from, Point to);

    /// The rise of the soil's potential at a spot, or its fall over a stride away from the electrode. On the electrode
    /// itself, that is the step at its edge.
    [[nodiscard]] double valueAt(const SoilSpot& spot) const;
    /// The same for many spots, and much faster where they lie far away in uniform soil.
    void findValuesAt(std::span<const SoilSpot> spots, std::vector<double>& values) const;
    /// The rise of the electrode itself.
    [[nodiscard]] double resistance() const { return ofDisc(0); }
    /// Ground m from the middle of a disc of its radius that raises the soil at the spot just as much.
    [[nodiscard]] double distanceTo(const SoilSpot& spot) const;
    /// Ω·m of the uniform soil in which that disc gives the same potential at a distance.
    [[nodiscard]] double apparentResistivity(double distance) const;
    [[nodiscard]] double radius() const { return m_radius; }

private:
    EarthElectrode(const Ground& ground, Point centre, double radius);
    [[nodiscard]] double distanceTo(Point point) const;
    [[nodiscard]] double ofDisc(double distance) const;

    Point m_centre;
    Point m_half{};           // from the centre to one end of a length
    double m_leastAcross = 0; // m that any place counts as lying beside a length, for the gaps between its footings
    double m_towerGap = 0;    // m along the line, by which a tower of unknown place stands off from any spot
    double m_scale;           // ground m for each of the plane
    double m_radius;          // m
    const KernelTable* m_resistivity;
    double m_resistivityFactor;
    bool m_isInOneLayer;
    double m_reflection = 0;        // (ρ2 − ρ1)/(ρ2 + ρ1), where a higher soil lies around its own
    double m_patchWidth = infinity; // m between two such borders
    const Substation* m_fenced = nullptr;
};

} // namespace earthreturn
