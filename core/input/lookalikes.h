#pragma once

#include "core/input/attributes.h"
#include "core/input/line_fields.h"

namespace earthreturn {

/// The inputs that a column looks like, by the words of its name and by its unit. `text` is one of its values.
[[nodiscard]] std::vector<Unknown> inputsResembledBy(const std::string& column, const std::string& text, Side side);

/// After all features of a layer are read: gives the line those of its columns that were not used, and look like an
/// input. findDoubts doubts the line where a typical value or a setting stands in for that input.
void noteLookalikes(const std::vector<const Feature*>& features, Side side, Line& line);

} // namespace earthreturn
