#pragma once

#include "core/base/physics.h"

#include <optional>
#include <string>
#include <string_view>

namespace earthreturn {

enum class DecimalMark { Point, Comma, Unknown };

/// What a number field accepts. The bounds are inclusive and in `unit`.
struct Range {
    std::string_view unit{};
    double lowest = -infinity;
    double highest = infinity;
};

/// Reads "12.5", "12,5" or "12.5 kA" as a number in the range's unit.
/// Throws InputError, starting with `place`, for text, a foreign unit, a value out of range, or a
/// spelling such as "1,250" that `mark` leaves open to two readings.
[[nodiscard]] double parseQuantity(std::string_view text, const Range& range, const std::string& place,
                                   DecimalMark mark = DecimalMark::Point);

/// Returns `value`, or throws InputError when it lies outside the range.
double checked(double value, const Range& range, const std::string& place);

/// The factor from one unit to another, or nothing when they measure different things.
[[nodiscard]] std::optional<double> unitFactor(std::string_view from, std::string_view to);

/// The decimal mark that this cell proves: "0,5" and "12.25" prove one, "1,250" and "abc" do not.
[[nodiscard]] DecimalMark provenMark(std::string_view cell);

} // namespace earthreturn
