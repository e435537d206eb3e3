#pragma once

#include "core/effects/cell_coupling.h"
#include "core/victims/path_grid.h"
#include "core/victims/plant.h"

namespace earthreturn {

/// One group of connected power lines, and one telecom circuit with the metal in its reach. Only one thread may use it.
struct Encounter {
    const Layout& layout;
    const Reach& reach;
    const PathGrid& grid;
    std::vector<Induction*> inductions; ///< In those of the reach's lines that the group comes near.
    SupplyFinder& supplies;
    mutable std::optional<std::vector<std::size_t>> nearSources{}; ///< Kept for the total voltage.

    /// How a power line lies to the reach's own line; null where it is too far away to count.
    [[nodiscard]] const Exposed* ownExposure(std::size_t power) const;
    /// The places on the reach's own line at which a power line's earth potential may reach it and peak.
    [[nodiscard]] std::vector<double> contactsWith(std::size_t power) const;
    /// The places on a power line at which faults and loads are tried.
    [[nodiscard]] std::vector<double> cutsOf(std::size_t power) const;
    /// The circuits besides `power` that supplies take: those of a route from the source on, and of a current that
    /// spreads, those near the reach that carry at least a share `least` of it.
    [[nodiscard]] std::vector<std::size_t> linesOf(const std::vector<Supply>& taken, std::size_t power,
                                                   double least) const;
};

struct SoilFaults;

/// One circuit of an encounter's power lines with its telecom circuit: what a finding is about. It holds the supplies
/// and the telecom paths that can be the worst, for every frequency and soil.
struct Pairing {
    Pairing(const Encounter& meeting, std::size_t circuit, std::vector<Supply> supplies,
            const std::vector<const MetallicPath*>& paths);

    /// By the study's limits alone.
    [[nodiscard]] std::optional<double> allowed(Effect effect) const {
        return study.limitsOn(telecom).allowed(effect, power.clearingTime);
    }

    const Encounter& encounter;
    const Study& study;
    std::size_t line; ///< The power circuit's position.
    const PowerLine& power;
    const TelecomLine& telecom;
    Faults faults;
    Plant plant;
    CellCoupling coupling;                                ///< In the plant's cells, with its given screens.
    mutable std::shared_ptr<const SoilFaults> soilFaults; ///< Kept for the total voltage in other soils.
};

/// How much the findings hold. Each has all of those before it, and takes longer.
enum class Detail {
    Values,
    Paths,    ///< The state, the fault's place and the circuits on the way.
    Profiles, ///< A fault's voltage along the line.
    Curves    ///< The pick-up, and the value by fault position.
};

/// Hears the fields that a calculation meets: that of every fault, and the worst of a load or of each harmonic.
class FieldListener {
public:
    virtual ~FieldListener() = default;
    /// `sums` is U on the wires at the borders of the plant's cells. Times `weight`, it is in the effect's unit.
    virtual void hear(const Pairing& pairing, Effect effect, const Single* sums, double weight) = 0;
};

/// How one calculation of a pairing is done.
struct Conditions {
    double resistivityFactor = 1;
    Detail detail = Detail::Curves;
    bool stopsAtFailure = false; ///< The total voltage is then left out where the induced one fails already.
    FieldListener* listener = nullptr;
};

} // namespace earthreturn
