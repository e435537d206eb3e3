#pragma once

#include "core/input/attributes.h"

namespace earthreturn {

inline constexpr Range pipeDiameterRange{"mm", 10, 5000};
inline constexpr Range pipeWallRange{"mm", 0.5, 100};
inline constexpr Range localResistivityRange{"Ω·m", 0.1, 1e6};
inline constexpr Range earthRange{"Ω", 0.01, 1e4};
inline constexpr Range postSpacingRange{"m", 0.5, 5000};
inline constexpr Range postResistanceRange{"Ω", 0.1, 1e9};

/// What OpenStreetMap's tags, or a pipe's own fields, say of a feature without a kind.
[[nodiscard]] std::optional<TelecomKind> metalworkImpliedBy(const Record& record);
/// A pipeline or a fence, whether the feature states its kind or implies it.
[[nodiscard]] std::optional<TelecomKind> metalworkOf(const Record& record);
[[nodiscard]] bool saysPlastic(const Record& record);

/// Fills in a line that has its route, its name and its soils. `given` are the attributes of all its features.
void readMetalwork(TelecomKind kind, const JoinedFeatures& circuit, const Study& study, Attributes& given,
                   TelecomLine& line);

/// Its outer diameter and its wall are in m.
[[nodiscard]] Conductor steelPipeOf(double diameter, double wall);

} // namespace earthreturn
