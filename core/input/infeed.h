#pragma once

#include "core/model/infeed.h"
#include "core/tables/record.h"

#include <set>

namespace earthreturn {

[[nodiscard]] bool givesInfeed(const Record& substation);

/// `places` are on all the lines that it takes in. Nothing, and a remark, where none is a railway or an earthed line of
/// its voltage.
[[nodiscard]] std::optional<Infeed> readInfeed(const Record& substation, const Substation& site,
                                               const std::vector<Place>& places, const std::vector<PowerLine>& lines,
                                               std::vector<std::string>& remarks);

/// In Ω, of a substation that gives a level or an infeed, as the feeder of a railway. The line is told what is assumed.
[[nodiscard]] Complex readFeederImpedance(const Record& substation, PowerLine& railway);

/// From `to_kv` and `xt_ohm`. Nothing where it gives neither, and with a remark where the lines of a side are missing.
[[nodiscard]] std::optional<Transformer> readTransformer(const Record& substation, const Substation& site,
                                                         const std::vector<Place>& places,
                                                         const std::vector<PowerLine>& lines,
                                                         std::vector<std::string>& remarks);

/// The voltages of the earthed three-phase lines at some places.
[[nodiscard]] std::set<double> earthedVoltagesAt(const std::vector<Place>& places, const std::vector<PowerLine>& lines);

} // namespace earthreturn
