#pragma once

#include "core/effects/calculation.h"
#include "core/sources/fault_site.h"

namespace earthreturn {

/// Adds the values of earth_potential and step_voltage: of all electrodes together, where each assessed line meets the
/// soil. See "Earth potential" in docs/method.md.
void addPotentialEffects(Encounter& encounter, const Conditions& conditions, std::vector<Calculation>& circuits);

/// Holds a finding to the voltage of its source, which no electrode can exceed. True where that lowers it.
bool holdToSource(const PowerLine& power, Finding& finding);

/// How far to keep from towers whose places are unknown. Lines that meet the same span share one solution.
class Clearances {
public:
    explicit Clearances(const Layout& layout) : m_layout(layout) {}

    /// In m: the distance from a tower at a place beyond which its potential, or its step voltage, is under `volts`.
    /// Nothing where the towers are known, or the line is a cable there.
    [[nodiscard]] std::optional<double> from(Place place, Effect effect, double volts);

private:
    const Layout& m_layout;
    std::map<std::pair<std::size_t, double>, FaultSite> m_sites;
    std::map<std::tuple<const FaultSite*, Effect, double>, double> m_distances;
};

[[nodiscard]] std::string unknownTowersNote(double clearance);

} // namespace earthreturn
