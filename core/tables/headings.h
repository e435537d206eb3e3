#pragma once

#include <map>
#include <string>
#include <string_view>

namespace earthreturn {

/// A column or field name, understood.
struct Heading {
    std::string key;  ///< The English name in lower case: "线路名称" and "Name " both give "name".
    std::string unit; ///< As in "start_a (kA)", "里程/km" or "voltage_kv"; empty where there is none.
};

/// Which of the user's fields holds each of EarthReturn's. An empty name leaves that one unread.
using FieldMap = std::map<std::string, std::string>;

/// The minutes and seconds of an angle, in columns of their own, get keys such as "latitude_min" and "latitude_sec".
[[nodiscard]] Heading parseHeading(std::string_view text);
/// As above, unless the user has mapped it. The key is empty for a field whose key is mapped to another.
[[nodiscard]] Heading parseHeading(std::string_view text, const FieldMap& mapped);
/// True for the key of a measured value, such as "fault_a" or "voltage".
[[nodiscard]] bool isQuantityKey(std::string_view key);
/// True for the keys that have other names too.
[[nodiscard]] bool isKnownKey(const std::string& key);
/// True for degrees, minutes or seconds, and for the names of ways to write an angle.
[[nodiscard]] bool isAngleUnit(std::string_view text);

} // namespace earthreturn
