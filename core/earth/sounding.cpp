#include "core/earth/sounding.h"

#include "core/base/errors.h"
#include "core/base/least_squares.h"
#include "core/base/text.h"
#include "core/earth/kernels.h"

#include <boost/math/interpolators/cardinal_cubic_b_spline.hpp>

#include <set>

namespace earthreturn {
namespace {

/// Parameters are logarithms, in the order resistivity, thickness, resistivity and so on.
Earth earthOf(const Eigen::VectorXd& logarithms) {
    Earth earth{{}, {}};
    for (Eigen::Index k = 0; k < logarithms.size(); ++k)
        (k % 2 == 0 ? earth.resistivities : earth.thicknesses)
            .push_back(std::clamp(std::exp(logarithms[k]), 0.05, k % 2 == 0 ? resistivityRange.highest : 1e4));
    return earth;
}

SoilFit fitFrom(const Sounding& sounding, const Eigen::VectorXd& start) {
    const auto readings = static_cast<Eigen::Index>(sounding.spacings.size());
    const Residuals misfit = [&](const Eigen::VectorXd& logarithms) {
        const std::vector<double> model = wennerCurve(earthOf(logarithms), sounding.spacings);
        Eigen::VectorXd residuals(readings + start.size());
        for (Eigen::Index k = 0; k < readings; ++k)
            residuals[k] = std::log(std::max(model[k], 1e-6) / sounding.resistivities[k]);
        residuals.tail(start.size()) = 2e-3 * (logarithms - start); // holds what the readings leave open
        return residuals;
    };
    const Eigen::VectorXd best = leastSquares(misfit, start, {.noise = 1e-10, .tolerance = 1e-6, .mostCalls = 300});
    return {earthOf(best), misfit(best).head(readings).norm() / std::sqrt(readings), 0, {}};
}

/// The best of several starts, each with its layer borders at other spacings.
SoilFit fitLayers(const Sounding& sounding, int layers) {
    const auto logAt = [](const std::vector<double>& values, double share) {
        return std::log(values[std::lround(share * static_cast<double>(values.size() - 1))]);
    };
    SoilFit best{{}, infinity, 0, {}};
    for (const double first : {0.1, 0.35, 0.6}) {
        for (const double second : {0.2, 0.4}) {
            Eigen::VectorXd start(5);
            start << logAt(sounding.resistivities, 0), logAt(sounding.spacings, first),
                logAt(sounding.resistivities, layers == 2 ? 1 : first + second),
                logAt(sounding.spacings, first + second), logAt(sounding.resistivities, 1);
            if (SoilFit fit = fitFrom(sounding, start.head(2 * layers - 1)); fit.misfit < best.misfit)
                best = std::move(fit);
            if (layers < 3)
                break;
        }
    }
    return best;
}

} // namespace

std::vector<double> wennerCurve(const Earth& earth, const std::vector<double>& spacings) {
    std::vector<double> onGrid;
    for (const Complex value : electrodeKernel(earth))
        onGrid.push_back(value.real());
    const boost::math::interpolators::cardinal_cubic_b_spline<double> kernel(
        onGrid.data(), onGrid.size(), std::log(DistanceGrid::first), DistanceGrid::step);
    std::vector<double> curve;
    curve.reserve(spacings.size());
    for (const double spacing : spacings)
        curve.push_back(2 * kernel(std::log(spacing)) - kernel(std::log(2 * spacing)));
    return curve;
}

SoilFit fitSoil(const Sounding& sounding, int layers) {
    const auto spacings = static_cast<int>(std::set<double>(sounding.spacings.begin(), sounding.spacings.end()).size());
    if (spacings < 2 * layers - 1)
        throw InputError(message("The sounding “%1” has %2 spacings, too few for %3 layers. Measure more, or fit fewer "
                                 "layers.",
                                 sounding.name, spacings, layers));
    SoilFit fit = fitLayers(sounding, std::max(layers, 1));
    // A further layer must earn its two parameters: it has to cut a misfit of over 1% by 40%.
    for (int more = 2; layers == 0 && more <= 3 && spacings > 2 * more && fit.misfit > 0.01; ++more)
        if (SoilFit finer = fitLayers(sounding, more); finer.misfit < 0.6 * fit.misfit)
            fit = std::move(finer);
    fit.depthSeen = sounding.spacings.back() / 2;
    for (const double frequency : {50.0, 800.0})
        if (const double depth = skinDepth(fit.earth.equivalentResistivity(frequency), frequency);
            fit.depthSeen < depth / 2)
            fit.warnings.push_back(message("Too shallow for %1 Hz: the sounding sees to about %2 m, but the skin depth "
                                           "is %3 m. Widen the spacing to %3 m, or use deep geological data.",
                                           frequency, fit.depthSeen, depth));
    if (fit.misfit > 0.1)
        fit.warnings.push_back(message("The misfit is %1%: level layers describe this site poorly.", 100 * fit.misfit));
    return fit;
}

} // namespace earthreturn
