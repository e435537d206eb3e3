#pragma once

#include "core/model/lines.h"

#include <memory>

namespace earthreturn {

enum class TelecomKind { OpenWire, AerialCable, BuriedCable, MetalFree, Pipeline, Fence };
inline constexpr std::array telecomKindNames{"open_wire",  "aerial_cable", "buried_cable",
                                             "metal_free", "pipeline",     "fence"};

/// Metalwork is a pipeline or a fence: one conductor that leaks to the soil all along, and carries no signal.
[[nodiscard]] constexpr bool isMetalwork(TelecomKind kind) {
    return kind == TelecomKind::Pipeline || kind == TelecomKind::Fence;
}

/// Only lines of one family join. Open wire stands for all metallic telecom lines.
[[nodiscard]] constexpr TelecomKind familyOf(TelecomKind kind) {
    return kind < TelecomKind::MetalFree ? TelecomKind::OpenWire : kind;
}

/// `Unknown` takes the worse of either end earthed, and on metalwork also neither. Only metalwork is `Continuing`.
enum class Ends { Unknown, Earthed, Insulated, StartEarthed, EndEarthed, Continuing };
inline constexpr std::array endsNames{"unknown", "earthed", "insulated", "start_earthed", "end_earthed", "continuing"};

enum class CircuitKind { Pair, SingleWire, Telegraph };
inline constexpr std::array circuitKindNames{"pair", "single_wire", "telegraph"};

/// A part of a telecom line that is built alike.
struct TelecomStretch : Stretch {
    TelecomKind kind = TelecomKind::OpenWire;
    bool conductorGiven = false; ///< Otherwise the wire is ideal until a calculation needs the typical one.
    Conductor wire;              ///< One open wire, one wire of a fence, or the pipe.
    std::optional<Cable> cable;
    double earthResistance = 0; ///< Ω, of each earth of the sheath or of metalwork.
    Coating coating;
    std::optional<double> localResistivity; ///< Ω·m, of the soil against a pipe.
    double localFactor = 1;                 ///< Without that, the share of the study's soil that stands in for it.
    double postSpacing = 0;                 ///< m
    std::optional<double> postResistance;   ///< Ω; without it, that of a steel post in the line's soil.

    [[nodiscard]] bool isBuriedPipe() const { return kind == TelecomKind::Pipeline && height <= 0; }

    [[nodiscard]] bool hasMetalSheath() const { return cable && cable->sheath; }
    /// True where the screening factor is computed from a sheath.
    [[nodiscard]] bool hasSheath() const { return hasMetalSheath() && !screen; }
    friend bool operator==(const TelecomStretch&, const TelecomStretch&) = default;
};

/// A tube from each wire to one electrode.
struct Arrester : Electrode {
    ArresterType type;
};

/// A conductor along a telecom line whose current screens it.
struct ScreenWire : AddedWire {
    /// A pipe or rails that were there before, in place of a wire that is laid with the line.
    struct Neighbour {
        double gap = 0;                  ///< m to the side.
        double height = 0;               ///< m
        double leakage = 0;              ///< S/m
        std::vector<Electrode> earths{}; ///< By the telecom line's chainage.
    };
    std::optional<Neighbour> neighbour{};
};

/// A bare conductor buried beside a pipe, and bonded to it.
struct Ribbon {
    double from = 0;
    double to = 0;
    double leakage = 0; ///< S/m
};

/// A buried mesh to stand on, bonded to the pipe.
struct Mat {
    double chainage = 0;
    double radius = 0; ///< m
};

/// What must hold a voltage off the wires.
struct Barrier {
    enum class Kind { Transformer, Coil, Duct };

    Kind kind = Kind::Transformer;
    double from = 0;
    double to = 0;
    double rating = 0; ///< V rms
};

/// A circuit of the telecom side, or metalwork.
struct TelecomLine : Line {
    using Line::Line;

    std::vector<TelecomStretch> stretches; ///< Only a protective measure makes some of them metal-free and not all.
    CircuitKind circuit = CircuitKind::Pair;
    Ends ends = Ends::Unknown;
    int wireCount = 2; ///< Open wires on the pole.
    bool wiresGiven = false;
    bool wiresDiffer = false; ///< Its features give different numbers, of which the largest is taken.
    int touchedWires = 2;
    int earthedWires = 0;
    double spacing = 0; ///< m between open wires.
    bool amongTrees = false;
    bool isSetAside = false; ///< Metal-free only so that a trial can do without it: no converter joins it to others.
    std::optional<double> testVoltage; ///< V DC
    double balance = 0;                ///< dB
    double untransposed = 0;           ///< m
    double circuitImpedance = 0;       ///< Ω, of a telegraph circuit.
    /// Its features' fields. Those on its transmission are read only when protection is designed.
    std::shared_ptr<const std::vector<Record>> fields;

    /// m between the earths of its sheath, or of its metalwork, whose places are unknown. See spaced_earths.h.
    std::optional<double> earthSpacing;
    /// At known places, of metalwork or of the sheath. One where a sheath ends stands in place of that end's own.
    std::vector<Electrode> earths;
    std::vector<Electrode> sheathEarths; ///< That measures add.
    std::vector<Arrester> arresters;
    std::vector<ScreenWire> screenWires;
    std::vector<double> isolators;            ///< Chainages of isolating transformers or insulating joints, ascending.
    std::vector<std::array<double, 2>> ducts; ///< Chainages between which an insulating duct keeps the soil off.
    std::vector<double> drainageCoils;        ///< Chainages.
    std::vector<Barrier> barriers;            ///< The transformers, ducts and coils among those, with their ratings.

    // Of metalwork:
    std::vector<double> accessPoints; ///< Chainages of valves and test posts.
    std::vector<Ribbon> ribbons;
    std::vector<Mat> mats;
    /// For each end, what holds there in place of `ends`, since another pipe lies at it.
    std::array<std::optional<Ends>, 2> endsAtPipes{};
    std::array<bool, 2> isLooseAt{}; ///< True where no other line goes on from its start, and from its end.
    SoilProfile localSoils;          ///< Against a pipe: the lowest that is mapped.

    /// For the end that is nearer.
    [[nodiscard]] Ends endsAt(double chainage) const {
        return endsAtPipes[chainage < route.length() / 2 ? 0 : 1].value_or(ends);
    }

    [[nodiscard]] bool isMetalwork() const { return earthreturn::isMetalwork(stretches.front().kind); }
    [[nodiscard]] bool hasInsulatingJoints() const { return isMetalwork() && !isolators.empty(); }
    [[nodiscard]] bool isPipeline() const { return stretches.front().kind == TelecomKind::Pipeline; }
    [[nodiscard]] bool hasBuriedPipe() const {
        return std::any_of(stretches.begin(), stretches.end(), [](const auto& own) { return own.isBuriedPipe(); });
    }
    /// True where its metal may meet the soil along some length, and not only at known places.
    [[nodiscard]] bool meetsSoilAlong() const { return isMetalwork() || has(TelecomKind::BuriedCable) || earthSpacing; }
    [[nodiscard]] const TelecomStretch& at(double chainage) const { return stretches[stretchAt(stretches, chainage)]; }
    [[nodiscard]] bool has(TelecomKind kind) const {
        return std::any_of(stretches.begin(), stretches.end(), [&](const auto& own) { return own.kind == kind; });
    }
    [[nodiscard]] bool isMetalFree() const {
        return std::all_of(stretches.begin(), stretches.end(),
                           [](const auto& own) { return own.kind == TelecomKind::MetalFree; });
    }
    /// The open wires, or a cable's cores.
    [[nodiscard]] int wiresAt(double chainage) const {
        return at(chainage).cable ? at(chainage).cable->wires.count : wireCount;
    }
    /// Each duct counts as `margin` metres longer at both ends.
    [[nodiscard]] bool isInDuct(double chainage, double margin = 0) const {
        return std::any_of(ducts.begin(), ducts.end(), [&](const auto& duct) {
            return chainage > duct[0] - margin && chainage < duct[1] + margin;
        });
    }
    [[nodiscard]] bool hasMetalSheath() const {
        return std::any_of(stretches.begin(), stretches.end(), [](const auto& own) { return own.hasMetalSheath(); });
    }
    [[nodiscard]] bool hasSheath() const {
        return std::any_of(stretches.begin(), stretches.end(), [](const auto& own) { return own.hasSheath(); });
    }
    [[nodiscard]] bool hasScreens() const { return hasSheath() || !screenWires.empty(); }
};

} // namespace earthreturn
