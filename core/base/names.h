#pragma once

#include "core/base/text.h"

#include <optional>
#include <span>

namespace earthreturn {

/// The enumerator whose public name is `word`, for `names` listed in the enumeration's order.
template <typename Enum>
[[nodiscard]] std::optional<Enum> named(std::span<const char* const> names, std::string_view word) {
    const std::string wanted = keyword(word);
    for (std::size_t k = 0; k < names.size(); ++k)
        if (wanted == names[k])
            return static_cast<Enum>(k);
    return std::nullopt;
}

template <typename Enum>
[[nodiscard]] const char* nameOf(std::span<const char* const> names, Enum value) {
    return names[static_cast<std::size_t>(value)];
}

[[nodiscard]] inline std::string listOf(std::span<const char* const> names) {
    return joined({names.begin(), names.end()}, ", ");
}

} // namespace earthreturn
