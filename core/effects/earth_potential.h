#pragma once

#include "core/effects/encounter.h"
#include "core/effects/finding.h"

namespace earthreturn {

/// The soil around the place where a fault current enters it. Distances in m from that place, results in V.
/// See "Earth potential" in docs/method.md.
class FaultedElectrode {
public:
    /// A tower, or a place on the rails or the cable, at this chainage.
    FaultedElectrode(const Study& study, const PowerLine& power, double chainage, double resistivityFactor = 1);
    FaultedElectrode(const Study& study, const PowerLine& power, const Substation& substation,
                     double resistivityFactor = 1);

    [[nodiscard]] double potential(double distance) const;
    /// Over 0.8 m. On the electrode itself, the step at its edge.
    [[nodiscard]] double step(double distance) const;

private:
    const KernelTable* m_resistivity;
    double m_current;    // A into the soil, times the resistivity factor
    double m_radius;     // of an equivalent disc
    double m_span = 0;   // to the neighbours that earth wires or rails pass current on to
    double m_onward = 0; // each neighbour's current, over that of the one before
};

/// Adds the values of earth_potential and step_voltage, where the telecom line is in contact with the soil: all along
/// a buried cable, else at its earths and at those of its ends where no metal runs on.
void addPotentialEffects(const Pairing& pairing, const Conditions& conditions, std::vector<Finding>& findings);

} // namespace earthreturn
