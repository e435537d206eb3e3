#pragma once

#include "core/tables/quantity.h"

#include <array>

namespace earthreturn {

/// `OstOrOeste` is the letter O, which is east in German and Dutch, and west in the Romance languages.
enum class Hemisphere { North, South, East, West, OstOrOeste };

/// From a letter or a word, in the languages that tower lists come in.
[[nodiscard]] std::optional<Hemisphere> hemisphereOf(std::string_view word);

/// An angle as it is written.
struct Angle {
    double degrees = 0; ///< Negative only where the text has a minus sign.
    std::optional<Hemisphere> hemisphere;
};

/// From "116.5", "116°30′45″E", "N39 54 20", "39:54,5" or "东经116度30分".
/// Throws InputError, starting with `place`, for anything else.
[[nodiscard]] Angle parseAngle(std::string_view text, const std::string& place);

/// The two angles of a cell such as "47 36 00N 014 18 00E" or "47.6, 14.3", in its order. Nothing where it has not two.
[[nodiscard]] std::optional<std::array<std::string, 2>> splitAngles(std::string_view text);

} // namespace earthreturn
