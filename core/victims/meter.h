#pragma once

#include "core/victims/plant.h"

namespace earthreturn {

/// What a meter shows for one circuit.
enum class Gauge : std::size_t {
    Emf,        ///< From end to end of a path that takes in some of the circuit.
    Voltage,    ///< To earth at any place on it; of the soil, its potential.
    Insulation, ///< To earth or to the sheath; on a pipe, across its coating; of the soil, the step voltage.
    Across      ///< An insulating joint; of the soil, its potential outside a duct or a transformer.
};
inline constexpr std::size_t gaugesPerLine = 4;

/// The position of a gauge among a meter's, for the assessed circuit at a position.
[[nodiscard]] constexpr std::size_t indexOf(std::size_t line, Gauge gauge) {
    return gaugesPerLine * line + static_cast<std::size_t>(gauge);
}

[[nodiscard]] constexpr Gauge kindOf(std::size_t gauge) {
    return static_cast<Gauge>(gauge % gaugesPerLine);
}

/// One gauge's value in one field.
struct GaugeReading {
    /// Nothing can raise a reading that starts from this, so a meter may pass over its gauge.
    static constexpr float unwanted = std::numeric_limits<float>::infinity();

    float value = 0;              ///< V
    std::array<int, 3> place{-1}; ///< Where it was read, in numbers that each meter defines; −1 before any reading.
};

/// False where no gauge of the assessed circuit at a position is wanted.
[[nodiscard]] inline bool isWanted(std::size_t line, const GaugeReading* readings) {
    return std::any_of(readings + gaugesPerLine * line, readings + gaugesPerLine * (line + 1),
                       [](const GaugeReading& reading) { return reading.value != GaugeReading::unwanted; });
}

/// The highest squared voltages so far at each point of a plant, on the gauges that belong to a place.
struct Envelopes {
    static constexpr std::array gauges{Gauge::Voltage, Gauge::Insulation, Gauge::Across};

    explicit Envelopes(Index points) : voltage(points), insulation(points), across(points) {}

    [[nodiscard]] std::vector<float>& of(Gauge gauge) { return this->*memberFor(gauge); }
    [[nodiscard]] const std::vector<float>& of(Gauge gauge) const { return this->*memberFor(gauge); }

    std::vector<float> voltage;
    std::vector<float> insulation;
    std::vector<float> across;

private:
    [[nodiscard]] static std::vector<float> Envelopes::*memberFor(Gauge gauge) {
        return gauge == Gauge::Voltage      ? &Envelopes::voltage
               : gauge == Gauge::Insulation ? &Envelopes::insulation
                                            : &Envelopes::across;
    }
};

/// Reads what a field does to every assessed circuit of a plant at once.
///
/// It works in two steps. The plant's response to a field is linear, and is a row of phasors: so the response to a
/// fault is the same sum of rows as its field is. Reading a response is cheap, and each gauge is a seminorm of it:
/// |a + b| ≤ |a| + |b|, and |c·a| = |c|·|a|. The search rests on both. Only one thread may use a meter.
class Meter {
public:
    explicit Meter(const Plant& measured) : plant(measured) {}
    Meter(const Meter&) = delete;
    Meter& operator=(const Meter&) = delete;
    virtual ~Meter() = default;

    [[nodiscard]] std::size_t gaugeCount() const { return gaugesPerLine * plant.reach.assessed.size(); }

    /// The response to each field, a row each.
    [[nodiscard]] virtual SingleMatrix respond(SingleMatrix fields, Acting /*acting*/) const { return fields; }
    /// Raises each of gaugeCount() readings to that of a response, and the envelopes too where they are not null.
    virtual void read(const Single* response, GaugeReading* readings, Envelopes* envelopes) = 0;
    /// A value that no gauge exceeds for a response, if the meter has one that costs much less than reading it.
    [[nodiscard]] virtual std::optional<float> quickBound(const Single* /*response*/) { return std::nullopt; }
    /// The path that a reading was taken on; none where it belongs to a place.
    [[nodiscard]] virtual MetallicPath pathOf(const GaugeReading& /*reading*/) const { return {}; }

    const Plant& plant;
};

} // namespace earthreturn
