#pragma once

#include "core/short_circuit/fault_levels.h"
#include "core/zones/neighbours.h"

#include <list>
#include <mutex>

namespace earthreturn {

/// Finds how far from each circuit of a study a parallel telecom line breaks a limit. Any number of threads may use it.
/// See "Zones" in docs/method.md.
class InductionZones {
public:
    /// `telecom` is straight, and as long as the exposure.
    InductionZones(const Study& study, const TelecomLine& telecom)
        : m_study(study), m_telecom(telecom), m_neighbours(study) {}

    /// From the circuit's start to its end, for the families of effects in `bearing`.
    [[nodiscard]] Bands along(std::size_t line, unsigned bearing, const Progress& progress) const;

private:
    /// A long line that is built alike all along, with one fault current. Many circuits of a network share one.
    struct Uniform {
        Uniform(PowerLine straight, std::size_t itsSoil, unsigned families)
            : line(std::move(straight)), soil(itsSoil), bearing(families) {}

        PowerLine line;
        std::size_t soil;
        unsigned bearing;
        std::once_flag isKnown{};
        Width nearSource{};
        Width elsewhere{};
        std::once_flag areRatiosKnown{};
        std::optional<SteadyRatios> ratios{};
    };

    /// What the widths of one circuit are wanted for.
    struct Wanted {
        std::size_t soil; ///< That the coupling is taken in.
        unsigned bearing;
        const Progress& progress;
    };

    [[nodiscard]] Bands inSoil(std::size_t line, const Wanted& wanted) const;
    /// Nothing of it is calculated yet.
    [[nodiscard]] Uniform& standInFor(std::size_t line, const PowerStretch& built, double current,
                                      const Wanted& wanted) const;
    [[nodiscard]] const SteadyRatios& steadyRatiosAt(Place place, const Wanted& wanted) const;
    [[nodiscard]] const Uniform& uniformLike(std::size_t line, const PowerStretch& built, double current,
                                             const Wanted& wanted) const;
    void addAsUniform(const Leg& part, double current, const Wanted& wanted, Bands& bands) const;
    void addAsItIs(const PowerLine& line, const Leg& part, const Wanted& wanted, Bands& bands) const;
    void addFromLevels(const Leg& part, const std::vector<FaultLevel>& levels, const Wanted& wanted,
                       Bands& bands) const;

    const Study& m_study;
    const TelecomLine& m_telecom;
    Neighbours m_neighbours;
    mutable std::mutex m_lock;
    mutable std::list<Uniform> m_uniforms;
};

} // namespace earthreturn
