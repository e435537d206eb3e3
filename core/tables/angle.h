#pragma once
#include "core/tables/quantity.h"

namespace earthreturn {

/// Degrees from "116.5", "116°30′15″E", "N39 54 20", "39:54,5" or "东经116度30分". South and west are negative.
/// Throws InputError, starting with `place`, for anything else.
[[nodiscard]] double parseAngle(std::string_view text, const std::string& place);

} // namespace earthreturn
