#pragma once

#include <optional>
#include <string>
#include <vector>

namespace earthreturn {

/// The voltages, in V, that a text gives with their unit: "110-kV-Leitung", "ВЛ 220 кВ", "27.5万V", "380/220 kV".
[[nodiscard]] std::vector<double> voltagesNamedIn(std::string_view text);

/// The numbers of a voltage cell that names no unit: "220000;110000", "20000-35000", "AC 220", "±800".
/// "13,800" counts as 13800. Throws InputError, starting with `place`, for anything else.
[[nodiscard]] std::vector<double> bareVoltagesIn(std::string_view cell, const std::string& place);

/// The frequency that a cell such as "25 kV 60 Hz" gives beside its voltage, as text with its unit; else empty.
[[nodiscard]] std::string frequencyNamedIn(std::string_view cell);

/// The words of a voltage cell that are neither a unit nor known to leave the line an ordinary AC one.
[[nodiscard]] std::vector<std::string> strangeWordsIn(std::string_view cell);

enum class Current { Alternating, Direct };

/// What a cell such as "±800kV", "DC; OVERHEAD" or "交流" says of the current.
[[nodiscard]] std::optional<Current> currentIn(std::string_view cell);
/// In a name "DC" alone does not count, since it often stands for a double circuit.
[[nodiscard]] bool namesDirectCurrent(std::string_view name);

} // namespace earthreturn
