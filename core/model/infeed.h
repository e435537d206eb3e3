#pragma once

#include "core/model/power_line.h"
#include "core/topology/path.h"

namespace earthreturn {

/// An earthed transformer between two voltages of a substation. It passes both sequences alike, as an autotransformer
/// without a tertiary winding does.
struct Transformer {
    std::string name; ///< For messages.
    Substation site;
    std::array<double, 2> voltages{};           ///< V, nominal.
    double reactance = 0;                       ///< Ω at the first of those.
    std::array<std::vector<Place>, 2> places{}; ///< On its lines of each.
};

/// What a substation feeds into faults at one voltage: its busbar's total levels, or the impedances of its own source.
/// See "Short circuits" in docs/method.md.
struct Infeed {
    std::string name; ///< For messages.
    Substation site;
    double voltage = 0;        ///< V, nominal.
    std::vector<Place> places; ///< On its lines of that voltage.

    std::optional<double> threePhase; ///< A, with what the lines bring.
    std::optional<double> earthFault; ///< A, likewise.
    double resistanceShare = 0;       ///< R/X of the source that is fitted to those.
    Complex positive;                 ///< Ω, where there are no levels.
    std::optional<Complex> zero;      ///< Ω, likewise; nothing where the star point is not earthed.
    std::vector<std::string> assumed;

    [[nodiscard]] bool hasLevels() const { return threePhase || earthFault; }
};

} // namespace earthreturn
