#pragma once

#include "core/model/infeed.h"
#include "core/tables/record.h"

namespace earthreturn {

[[nodiscard]] bool givesInfeed(const Record& substation);

/// `places` are on all the lines that it takes in. Nothing, and a remark, where none is an earthed one of its voltage.
[[nodiscard]] std::optional<Infeed> readInfeed(const Record& substation, const Substation& site,
                                               const std::vector<Place>& places, const std::vector<PowerLine>& lines,
                                               std::vector<std::string>& remarks);

} // namespace earthreturn
