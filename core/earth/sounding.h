#pragma once

#include "core/model/earth.h"

namespace earthreturn {

/// Wenner readings at one site.
struct Sounding {
    std::string name;
    std::vector<double> spacings;      ///< m between neighbouring electrodes.
    std::vector<double> resistivities; ///< Apparent, Ω·m.
};

/// The apparent resistivities that Wenner arrays of these spacings measure.
[[nodiscard]] std::vector<double> wennerCurve(const Earth& earth, const std::vector<double>& spacings);

struct SoilFit {
    Earth earth;
    double misfit = 0;    ///< Root mean square of ln(model/measured).
    double depthSeen = 0; ///< m; half the widest spacing.
    std::vector<std::string> warnings;
};

/// Fits `layers` layers, 1 to 3. With 0, takes the fewest that the readings justify.
[[nodiscard]] SoilFit fitSoil(const Sounding& sounding, int layers = 0);

} // namespace earthreturn
