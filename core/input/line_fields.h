#pragma once

#include "core/model/study.h"

namespace earthreturn {

/// The layers whose features have data of their own.
enum class Side { Power, Telecom, Substation };
inline constexpr std::array sideNames{"power", "telecom", "substation"};

/// A field that a planner fills in. Forms, new layers and request sheets are made from these.
struct LineField {
    Side side;
    const char* key;
    /// The kinds that it suits, parted by spaces; empty for all. Power features are `overhead`, `cable` or `railway`.
    std::string_view kinds;
    std::optional<Range> range{};       ///< Of a number.
    std::vector<std::string> choices{}; ///< Keywords.

    [[nodiscard]] bool suits(std::string_view kind) const { return kinds.empty() || isAmong(kind, kinds); }
    /// For a field that names an entry of the catalogue: those that suit the kind. Else empty.
    [[nodiscard]] std::vector<std::string> entriesIn(const Catalogue& catalogue, std::string_view kind) const;
};

/// OpenStreetMap's name for a field, where it has another.
[[nodiscard]] inline std::string_view tagOf(std::string_view key) {
    return key == "kv" ? "voltage" : key == "freq_hz" ? "frequency" : key;
}

/// The fields that give a source of noise where no spectrum does.
inline constexpr std::array waveformFields{"psopho_a", "form_i", "harm_resid", "psopho_v", "form_u"};

/// In the order of a form.
[[nodiscard]] const std::vector<LineField>& lineFields();
/// Null where there is none.
[[nodiscard]] const LineField* findLineField(Side side, std::string_view key);

} // namespace earthreturn
