#pragma once

#include "core/sources/faults.h"
#include "core/sources/induction.h"
#include "core/victims/plant.h"

namespace earthreturn {

/// One group of connected power lines, and one telecom circuit with the metal in its reach. It adds up the couplings of
/// single circuits along any path. Only one thread may use it.
struct Encounter {
    const Layout& layout;
    const Reach& reach;
    std::vector<Induction*> inductions; ///< In those of the reach's lines that the group comes near.
    SupplyFinder& supplies;

    /// How a power line lies to the reach's own line; null where it is too far away to count.
    [[nodiscard]] const Exposed* ownExposure(std::size_t power) const;
    /// The places on a power line at which faults and loads are tried.
    [[nodiscard]] std::vector<double> cutsOf(std::size_t power) const;
    /// C of a power line, in Ω: a row for each chainage and a column for each cell. `spareRows` more are left zero.
    [[nodiscard]] ComplexMatrix sumsAt(std::size_t power, const std::vector<double>& chainages, const Drive& drive,
                                       const TelecomCells& cells, Index spareRows = 0) const;
    /// The EMF in each cell for 1 A along a path.
    [[nodiscard]] ComplexRow emfOf(const Legs& path, const Drive& drive, const TelecomCells& cells) const;
    /// The table of C that the feeds of `faults` on a power line refer to.
    [[nodiscard]] ComplexMatrix sumsFor(std::size_t power, const Faults& faults, const Drive& drive,
                                        const TelecomCells& cells) const;
    /// What balancedEmfs gives between the line's load borders, in these cells.
    [[nodiscard]] std::vector<ComplexMatrix> balancedIn(std::size_t power, const Drive& drive,
                                                        const TelecomCells& cells) const;
};

/// One circuit of an encounter's power lines with its telecom circuit: what a finding is about. It holds the supplies
/// and the telecom paths that can be the worst, for every frequency and soil.
struct Pairing {
    Pairing(const Encounter& meeting, std::size_t circuit, std::vector<Supply> supplies,
            const std::vector<const MetallicPath*>& paths);

    const Encounter& encounter;
    const Study& study;
    std::size_t line; ///< The power circuit's position.
    const PowerLine& power;
    const TelecomLine& telecom;
    Faults faults;
    Plant plant;
};

/// How one calculation of a pairing is done.
struct Conditions {
    double resistivityFactor = 1;
    bool valuesOnly = false; ///< Findings then lack their pick-up and fault curves, which saves time.
};

} // namespace earthreturn
