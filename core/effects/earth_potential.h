#pragma once

#include "core/coupling/exposure.h"

namespace earthreturn {

/// The soil around the place where a fault current enters it. Distances in m from that place, results in V.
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

/// The soil's potential where the telecom line is in contact with it: all along a buried cable, else at its earths.
struct EarthPotentials {
    Curve potential; ///< V by telecom chainage; zero where there is no contact.
    double step = 0; ///< V, the highest at those places.
    double faultAt = 0;
};

[[nodiscard]] EarthPotentials earthPotentials(const Pair& pair);

/// The potential that a fault can raise at one place on the telecom line, whether or not the line touches the soil.
[[nodiscard]] double soilPotentialAt(const Pair& pair, double telecomChainage);

} // namespace earthreturn
