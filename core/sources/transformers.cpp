#include "core/sources/transformers.h"

#include "core/model/typical.h"

namespace earthreturn {

std::vector<double> transformerCuts(const PowerLine& power) {
    if (power.returnPath < ReturnPath::Booster)
        return {};
    std::vector<double> stops;
    stops.reserve(power.substations.size() + 1);
    for (const Substation& substation : power.substations)
        stops.push_back(substation.chainage);
    stops.push_back(power.route.length() + power.runsOn[1]);
    std::vector<double> cuts{-power.runsOn[0]};
    for (const double stop : stops) {
        const double start = cuts.back();
        const int count = static_cast<int>(std::ceil((stop - start - 10) / (1.01 * power.transformerSpacing)));
        for (int k = 1; k <= count; ++k)
            cuts.push_back(start + (stop - start) * k / count);
    }
    return cuts;
}

double boosterReactance(const ComplexMatrix& impedance, double current, double knee) {
    const auto withRails = [&](Index conductor) {
        return impedance(2, conductor) - impedance(2, 1) * impedance(1, conductor) / impedance(1, 1);
    };
    const Complex loop = withRails(2);
    const Complex driving = loop - withRails(0);
    // The winding has X·|driving|·I / |loop + jX|, which rises with X.
    const double excess = square(magnitude(driving) * current / knee) - 1;
    if (excess <= 0)
        return typical::boosterReactance;
    return std::min(typical::boosterReactance,
                    (loop.imag() + std::sqrt(square(loop.imag()) + excess * std::norm(loop))) / excess);
}

} // namespace earthreturn
