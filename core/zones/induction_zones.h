#pragma once

#include "core/short_circuit/fault_levels.h"
#include "core/zones/bands.h"

#include <list>
#include <mutex>

namespace earthreturn {

/// Finds how far from each circuit of a study a parallel telecom line breaks a limit. Any number of threads may use it.
/// See "Zones" in docs/method.md.
class InductionZones {
public:
    /// `telecom` is straight, and as long as the exposure.
    InductionZones(const Study& study, const TelecomLine& telecom, Progress progress)
        : m_study(study), m_telecom(telecom), m_progress(std::move(progress)) {}

    /// From the circuit's start to its end, for the families of effects in `bearing`.
    [[nodiscard]] Bands along(std::size_t line, unsigned bearing) const;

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
    };

    [[nodiscard]] Bands inSoil(std::size_t line, std::size_t soil, unsigned bearing) const;
    [[nodiscard]] const Uniform& uniformLike(std::size_t line, const PowerStretch& built, double current,
                                             std::size_t soil, unsigned bearing) const;
    void addAsUniform(const Leg& part, double current, std::size_t soil, unsigned bearing, Bands& bands) const;
    void addAsItIs(const PowerLine& line, const Leg& part, std::size_t soil, unsigned bearing, Bands& bands) const;
    void addFromLevels(const Leg& part, const std::vector<FaultLevel>& levels, std::size_t soil, unsigned bearing,
                       Bands& bands) const;

    const Study& m_study;
    const TelecomLine& m_telecom;
    Progress m_progress;
    mutable std::mutex m_lock;
    mutable std::list<Uniform> m_uniforms;
};

} // namespace earthreturn
