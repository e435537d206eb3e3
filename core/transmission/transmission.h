#pragma once
#include "core/transmission/circuit.h"

namespace earthreturn {

/// Where the kind of line changes, or something is inserted.
struct Junction {
    double chainage = 0;
    std::string beyond;    ///< What follows it.
    double reflection = 0; ///< Between the impedances seen towards either end.
};

/// One circuit at one frequency, between its terminations.
struct Transmission {
    double frequency = 0;
    LineConstants constants; ///< Of the main kind of pair.
    double loss = 0;         ///< Operating attenuation, Np.
    Complex inputImpedance;
    std::vector<Junction> junctions;
};

[[nodiscard]] Transmission transmit(const TelecomCircuit& circuit, double frequency, const Climate& climate);
/// Ω with direct current. Nothing where a transformer or a capacitor breaks the loop.
[[nodiscard]] std::optional<double> loopResistance(const TelecomCircuit& circuit, const Climate& climate);
/// True when the loop resistance keeps to the circuit's limit, or it has none.
[[nodiscard]] bool keepsLoopLimit(const TelecomCircuit& circuit, const Climate& climate);

/// The lightest open wire, or the thinnest cable, that meets the budget at all these frequencies in place of the main
/// kind of pair. Empty where the catalogue has none.
[[nodiscard]] std::string lightestConductor(const TelecomCircuit& circuit, const std::vector<double>& frequencies,
                                            const Climate& climate, const Catalogue& catalogue);
/// The chainages of the fewest repeaters that keep every part within the budget; nothing where no number does.
[[nodiscard]] std::optional<std::vector<double>>
repeaterSites(const TelecomCircuit& circuit, const std::vector<double>& frequencies, const Climate& climate);

} // namespace earthreturn
