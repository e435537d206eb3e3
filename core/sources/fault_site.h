#pragma once

#include "core/sources/return_circuit.h"

namespace earthreturn {

/// The soil around one fault, for finding how far from it to keep. It solves the return conductors near the fault, and
/// takes the source that leaves the most current in the soil. See "Earth potential" in docs/method.md.
class FaultSite {
public:
    /// At a tower, or on the rails or the cable. Where the towers are known, at the nearest.
    FaultSite(const Layout& layout, Place place) : FaultSite(layout, place, nullptr) {}
    /// Inside a substation of a line. The same current enters the soil there when the substation feeds a fault far
    /// away.
    FaultSite(const Layout& layout, std::size_t line, const Substation& substation)
        : FaultSite(layout, {line, substation.chainage}, &substation) {}
    FaultSite(const FaultSite&) = delete;
    FaultSite& operator=(const FaultSite&) = delete;

    /// In m across the line: the distance beyond which the potential, or for Effect::StepVoltage its step, is under
    /// `volts`.
    [[nodiscard]] double clearanceFor(Effect effect, double volts) const;

private:
    FaultSite(const Layout& layout, Place place, const Substation* substation);
    void solveReturnConductors(Place place);

    Point m_centre;
    Point m_across;                            // plane m for each ground metre
    double m_current;                          // A
    std::optional<EarthElectrode> m_electrode; // where the line has no return conductor there
    PowerCells m_cells;
    std::optional<ReturnCircuit> m_circuit;
    const PowerCells::Line* m_line = nullptr;
    Index m_cut = 0;
};

} // namespace earthreturn
