#pragma once

#include <string>
#include <string_view>

namespace earthreturn {

/// A column or field name, understood.
struct Heading {
    std::string key;  ///< The English name in lower case: "线路名称" and "Name " both give "name".
    std::string unit; ///< From brackets, as in "start_a (kA)"; empty when there are none.
};

[[nodiscard]] Heading parseHeading(std::string_view text);

} // namespace earthreturn
