#include "core/sources/transformers.h"

#include "core/model/typical.h"

namespace earthreturn {
namespace {

std::vector<double> placedCuts(const PowerLine& power) {
    const std::vector<double>& placed = *power.placedTransformers;
    std::vector<double> cuts =
        power.returnPath == ReturnPath::Booster ? std::vector{0.0, power.route.length()} : placed;
    const auto hasCutWithin = [&](double from, double to) {
        return std::any_of(cuts.begin(), cuts.end(), [&](double cut) { return cut > from && cut < to; });
    };
    for (const Substation& substation : power.substations)
        if (!hasCutWithin(substation.chainage - substation.radius, substation.chainage + substation.radius))
            cuts.push_back(substation.chainage);
    for (std::size_t k = 1; k < placed.size() && power.returnPath == ReturnPath::Booster; ++k)
        if (!hasCutWithin(placed[k - 1], placed[k]))
            cuts.push_back((placed[k - 1] + placed[k]) / 2);
    std::sort(cuts.begin(), cuts.end());
    return cuts;
}

} // namespace

std::optional<double> boosterBetween(const PowerLine& power, double from, double to) {
    if (!power.placedTransformers)
        return (from + to) / 2;
    const auto next = std::lower_bound(power.placedTransformers->begin(), power.placedTransformers->end(), from);
    return next != power.placedTransformers->end() && *next < to ? std::optional(*next) : std::nullopt;
}

std::vector<double> transformerCuts(const PowerLine& power) {
    if (power.returnPath < ReturnPath::Booster)
        return {};
    if (power.placedTransformers)
        return placedCuts(power);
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
