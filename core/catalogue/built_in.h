#pragma once

#include "core/tables/table.h"

namespace earthreturn {

/// The text of a file in core/catalogue/data, by its name without ".csv". Compiled into the library.
[[nodiscard]] std::string_view builtInText(std::string_view name);

[[nodiscard]] inline Sheet builtInSheet(const std::string& name) {
    return parseCsv(builtInText(name), name + ".csv");
}

} // namespace earthreturn
