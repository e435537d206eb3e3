#pragma once

#include "core/base/physics.h"

#include <optional>
#include <string>
#include <string_view>

namespace earthreturn {

/// With a Point or a Comma, the other sign groups thousands. UsuallyPoint leaves that open, and Unknown both.
enum class DecimalMark { UsuallyPoint, Point, Comma, Unknown };

/// What a number field accepts. The bounds are inclusive and in `unit`.
struct Range {
    std::string_view unit{};
    double lowest = -infinity;
    double highest = infinity;
};

/// Reads "12.5", "12,5", "12.5 kA", "16 2/3" or the chainage "K15+200" as a number in the range's unit.
/// Throws InputError, starting with `place`, for text, a foreign unit, a value out of range, or a
/// spelling such as "1,250" that `mark` leaves open to two readings within the range.
[[nodiscard]] double parseQuantity(std::string_view text, const Range& range, const std::string& place,
                                   DecimalMark mark = DecimalMark::UsuallyPoint);

/// Returns `value`, or throws InputError when it lies outside the range.
double checked(double value, const Range& range, const std::string& place);

/// The factor from one unit to another, or nothing when they measure different things.
[[nodiscard]] std::optional<double> unitFactor(std::string_view from, std::string_view to);

[[nodiscard]] bool isUnit(std::string_view text);

/// True for what people write in place of a value: "N/A", "-", "<Null>".
[[nodiscard]] bool saysNoData(std::string_view cell);
/// True for what databases hold in place of one: -999, 9999 and longer runs of nines.
[[nodiscard]] bool isNoDataCode(std::string_view cell);

/// The cell, spelt so that it reads the same under any mark. One that `mark` leaves open stays as it is.
[[nodiscard]] std::string unmistakable(const std::string& cell, DecimalMark mark);

/// The decimal mark that this cell proves: "0,5" and "12.25" prove one, "1,250" and "abc" do not.
[[nodiscard]] DecimalMark provenMark(std::string_view cell);

} // namespace earthreturn
