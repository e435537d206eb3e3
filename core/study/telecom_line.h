#pragma once

#include "core/study/lines.h"

namespace earthreturn {

enum class TelecomKind { OpenWire, AerialCable, BuriedCable, MetalFree };
inline constexpr std::array telecomKindNames{"open_wire", "aerial_cable", "buried_cable", "metal_free"};

/// `Unknown` takes the worse of either end earthed.
enum class Ends { Unknown, Earthed, Insulated, StartEarthed, EndEarthed };
inline constexpr std::array endsNames{"unknown", "earthed", "insulated", "start_earthed", "end_earthed"};

enum class CircuitKind { Pair, SingleWire, Telegraph };
inline constexpr std::array circuitKindNames{"pair", "single_wire", "telegraph"};

/// A part of a telecom line that is built alike.
struct TelecomStretch : Stretch {
    TelecomKind kind = TelecomKind::OpenWire;
    bool conductorGiven = false; ///< Otherwise the wire is ideal until a calculation needs the typical one.
    Conductor wire;              ///< One open wire.
    std::optional<Cable> cable;
    double earthResistance = 0; ///< Ω, of each earth of the sheath.

    /// True where the screening factor is computed from a sheath.
    [[nodiscard]] bool hasSheath() const { return cable && cable->sheath && !screen; }
    friend bool operator==(const TelecomStretch&, const TelecomStretch&) = default;
};

/// A circuit of the telecom side.
struct TelecomLine : Line {
    using Line::Line;

    std::vector<TelecomStretch> stretches; ///< Either all of them are metal-free, or none.
    CircuitKind circuit = CircuitKind::Pair;
    Ends ends = Ends::Unknown;
    int wireCount = 2; ///< Open wires on the pole.
    int touchedWires = 2;
    int earthedWires = 0;
    double spacing = 0; ///< m between open wires.
    bool amongTrees = false;
    std::optional<double> testVoltage; ///< V DC
    double balance = 0;                ///< dB
    double untransposed = 0;           ///< m
    double circuitImpedance = 0;       ///< Ω, of a telegraph circuit.

    std::vector<Electrode> sheathEarths; ///< Besides those wherever a sheath ends.
    std::vector<Electrode> arresters;
    std::vector<AddedWire> screenWires;
    std::vector<double> isolators;            ///< Chainages of isolating transformers, ascending.
    std::vector<std::array<double, 2>> ducts; ///< Chainages between which an insulating duct keeps the soil off.
    std::vector<double> drainageCoils;        ///< Chainages.

    [[nodiscard]] const TelecomStretch& at(double chainage) const { return stretches[stretchAt(stretches, chainage)]; }
    [[nodiscard]] bool has(TelecomKind kind) const {
        return std::any_of(stretches.begin(), stretches.end(), [&](const auto& own) { return own.kind == kind; });
    }
    [[nodiscard]] bool isMetalFree() const { return stretches.front().kind == TelecomKind::MetalFree; }
    [[nodiscard]] bool hasSheath() const {
        return std::any_of(stretches.begin(), stretches.end(), [](const auto& own) { return own.hasSheath(); });
    }
    [[nodiscard]] bool hasScreens() const { return hasSheath() || !screenWires.empty(); }
    /// The ends of the lengths that isolating transformers leave in one piece.
    [[nodiscard]] std::vector<double> galvanicCuts() const {
        std::vector<double> cuts{0};
        cuts.insert(cuts.end(), isolators.begin(), isolators.end());
        cuts.push_back(route.length());
        return cuts;
    }
};

} // namespace earthreturn
