#pragma once

#include "core/effects/pairing.h"

namespace earthreturn {

/// What the power line's voltage induces at the power frequency, in its worst state. All zero where either line
/// is screened by a sheath or by the soil. See "Electric induction" in docs/method.md.
struct ElectricInduction {
    bool screened = true;
    const char* state = "normal";
    double voltage = 0;             ///< V on the insulated wires.
    double bodyCurrent = 0;         ///< A through a person who touches them.
    double energy = 0;              ///< J in a discharge at the crest.
    double wireCurrent = 0;         ///< A to earth from one wire.
    double loopCurrent = 0;         ///< A from wire to wire of a pair, over its untransposed length.
    std::vector<std::size_t> via{}; ///< The other telecom circuits that it is induced in.

    /// Takes the higher of each value.
    void include(const ElectricInduction& other);
};

/// For each assessed line of some metal, in their order.
using ElectricByLine = std::vector<ElectricInduction>;

/// All the connected wires share the charge, whichever branch it is induced in.
[[nodiscard]] ElectricByLine electricInduction(const Layout& layout, const Metal& metal, const InductionOf& inductionOf,
                                               std::size_t power);

/// Adds the values of body_current and, where it applies, acoustic_shock.
void addElectricEffects(const Pairing& pairing, const ElectricInduction& electric, std::vector<Finding>& findings);

} // namespace earthreturn
