#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace earthreturn {

/// A column or field name, understood.
struct Heading {
    std::string key;  ///< The English name in lower case: "线路名称" and "Name " both give "name".
    std::string unit; ///< As in "start_a (kA)", "里程/km" or "voltage_kv"; empty where there is none.
};

/// The minutes and seconds of an angle, in columns of their own, get keys such as "latitude_min" and "latitude_sec".
[[nodiscard]] Heading parseHeading(std::string_view text);
/// In lower case, and parted at capitals and digits too: "Ik3MaxKA" gives "ik", "3", "max" and "ka".
[[nodiscard]] std::vector<std::string> wordsOfHeading(std::string_view text);
/// In lower case, and without the signs that only part or mark its words.
[[nodiscard]] std::string compactHeading(std::string_view text);
/// True where a value of that key can be given in that unit.
[[nodiscard]] bool fitsUnit(const std::string& key, std::string_view unit);
/// True for the key of a measured value, such as "fault_a" or "voltage".
[[nodiscard]] bool isQuantityKey(std::string_view key);
/// True for the keys that have other names too.
[[nodiscard]] bool isKnownKey(const std::string& key);
/// True for degrees, minutes or seconds, and for the names of ways to write an angle.
[[nodiscard]] bool isAngleUnit(std::string_view text);

} // namespace earthreturn
