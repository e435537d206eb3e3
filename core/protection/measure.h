#pragma once
#include "core/model/study.h"

namespace earthreturn {

/// Those on the power line come first, and those on metalwork last.
enum class MeasureKind {
    EarthWire,
    ReturnConductor,
    Boosters,
    FasterClearing,
    Arrester,
    IsolatingTransformer,
    ScreenWire,
    ScreenedCable,
    SheathEarth,
    InsulatingDuct,
    DrainageCoil,
    MetallicPair,
    Balance,
    Transposition,
    MetalFreeCable,
    AcEarth,
    ZincRibbon,
    GradientMat,
    InsulatingJoint
};
inline constexpr std::array measureNames{
    "earth_wire",   "return_conductor",      "booster_transformers", "faster_clearing",
    "arrester",     "isolating_transformer", "screen_wire",          "screened_cable",
    "sheath_earth", "insulating_duct",       "drainage_coil",        "metallic_pair",
    "balance",      "transposition",         "metal_free_cable",     "ac_earth",
    "zinc_ribbon",  "gradient_mat",          "insulating_joint"};

enum class Extent { Point, Stretch, WholeLine };

struct MeasureTraits {
    Extent extent;
    Range value;          ///< No unit where the measure has no value.
    const char* pricedBy; ///< "each", "km" or "dB".
    bool screens;         ///< It takes part in the line's computed screening factor.
};

[[nodiscard]] const MeasureTraits& traitsOf(MeasureKind kind);
[[nodiscard]] constexpr bool isOnPower(MeasureKind kind) {
    return kind < MeasureKind::Arrester;
}

[[nodiscard]] constexpr bool isOnMetalwork(MeasureKind kind) {
    return kind >= MeasureKind::AcEarth;
}

struct Measure {
    MeasureKind kind = MeasureKind::Arrester;
    std::size_t line = 0; ///< Position among the study's power or telecom lines.
    double from = 0;      ///< Chainage, m.
    double to = 0;
    double value =
        0; ///< In the unit of its traits: an earth resistance, a time, a balance, a rating, a spacing or a radius.
    std::string type{}; ///< A conductor, cable or arrester of the catalogue.

    friend bool operator==(const Measure&, const Measure&) = default;
};
using Measures = std::vector<Measure>;

/// Of a transformer, a coil or a duct. Without a `value`, it has the rating of the rules of practice.
[[nodiscard]] std::optional<Barrier> barrierOf(const Measure& measure, const Study& study);

[[nodiscard]] inline Measures operator+(Measures first, const Measures& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

[[nodiscard]] inline bool isOnTelecom(const Measure& measure, std::size_t line) {
    return !isOnPower(measure.kind) && measure.line == line;
}

[[nodiscard]] inline const Line& lineOf(const Measure& measure, const Study& study) {
    return isOnPower(measure.kind) ? static_cast<const Line&>(study.power[measure.line]) : study.telecom[measure.line];
}

[[nodiscard]] inline bool coversLine(const Measure& measure, const Study& study) {
    return measure.from <= 0 && measure.to >= lineOf(measure, study).route.length();
}
[[nodiscard]] constexpr bool replacesLine(MeasureKind kind) {
    return kind == MeasureKind::ScreenedCable || kind == MeasureKind::MetalFreeCable;
}
/// The chainages of the earths whose resistance is the measure's value.
[[nodiscard]] std::vector<double> earthsOf(const Measure& measure);
/// The chainages at which a metal-free stretch meets the line's own metal.
[[nodiscard]] std::vector<double> convertersOf(const Measure& measure, const Study& study);
/// Those of the joints on it, each of which needs a converter for the metal of the other lines.
[[nodiscard]] std::vector<double> jointsUnder(const Measure& measure, const Study& study);
/// False where the number of wires changes along the line or into another. Some wires then end out of the arresters'
/// reach.
[[nodiscard]] bool hasEvenWires(const Study& study, std::size_t line);
/// How many cables of a screened cable's type hold the wires that it replaces.
[[nodiscard]] int cablesFor(const Measure& measure, const Study& study);
/// True where a stretch from `from` to `to` has a given screening factor, so that no screen can be added to it.
template <typename Circuit>
[[nodiscard]] bool hasGivenScreen(const Circuit& line, double from, double to) {
    return std::any_of(line.stretches.begin(), line.stretches.end(), [&](const Stretch& own) {
        return (from == to ? from >= own.from && to <= own.to : from < own.to && to > own.from) &&
               own.screen.value_or(1) < 1;
    });
}

/// Why the measure cannot be built or calculated on its line, with the cure; empty when it can.
/// `others` are the measures that go with it.
[[nodiscard]] std::string obstacleTo(const Measure& measure, const Study& study, const Measures& others = {});
/// The share of an earth wire's short-time rating that a fault uses, if all its current took that wire.
[[nodiscard]] double heatingOf(const Conductor& wire, const PowerLine& power);

// The study's line, with those of the measures that are on it.
[[nodiscard]] PowerLine protectedPower(const Study& study, std::size_t line, const Measures& measures);
[[nodiscard]] TelecomLine protectedTelecom(const Study& study, std::size_t line, const Measures& measures);
[[nodiscard]] Study withMeasures(const Study& study, const Measures& measures);

} // namespace earthreturn
