#pragma once

#include "core/model/layout.h"
#include "core/topology/reach.h"

#include <map>

namespace earthreturn {

/// True where the soil or a sheath keeps the electric field from the wires.
[[nodiscard]] bool isShielded(const TelecomStretch& stretch);

/// Capacitances in F/m of a stretch's wires, beside the line's earthed ones.
struct WireCapacitances {
    WireCapacitances(const TelecomLine& line, const TelecomStretch& stretch);

    double toField = 0; ///< The charge that the touched wires draw for each volt of the field's potential.
    double toEarth = 0;
    double oneWire = 0; ///< As toField, of a single wire.
    double acrossPair = 0;
    double ownCoefficient = 0; ///< m/F
};

/// The wires of a reach that share an induced charge: all that isolating transformers and exchanges leave connected,
/// and also what each path takes of those, since a pair on one path has none of the other branches' capacitance to hold
/// its voltage down. See "Electric induction" in docs/method.md.
struct Islands {
    struct Island {
        std::vector<std::size_t> lines; ///< The circuits that it takes in some of.
        std::size_t metal = 0;          ///< Shared with those beyond a transformer.
        double capacitance = 0;         ///< F
        int coils = 0;
        double leakage = 0;    ///< S, of metalwork with its earths.
        double resistance = 0; ///< Ω, of all that metalwork in a row.
    };

    /// A piece of the reach, or a part of one between transformers.
    struct Length {
        Leg leg;
        std::vector<std::pair<std::size_t, double>>
            shares; ///< The islands that take it in, and how much; the whole one first.
    };

    Islands(const Layout& layout, const Reach& reach);

    std::vector<Island> all; ///< The whole ones, then those of the paths.
    std::size_t wholeCount = 0;
    std::map<std::size_t, std::vector<Length>> lengths;                ///< By line.
    std::map<std::size_t, std::vector<WireCapacitances>> capacitances; ///< By line and stretch.

private:
    void addShare(const Layout& layout, std::size_t island, Length& length, double share);
    void addPath(const Layout& layout, const Legs& path);
};

} // namespace earthreturn
