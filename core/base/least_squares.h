#pragma once

#include <Eigen/Core>
#include <functional>

namespace earthreturn {

/// Gives the residuals for some parameters: always as many, and at least one for each parameter.
using Residuals = std::function<Eigen::VectorXd(const Eigen::VectorXd&)>;

struct FitRules {
    double noise = 0;          ///< The relative error of a residual, which sets the step of the derivatives.
    double tolerance = 1.5e-8; ///< It stops where the sum of squares falls by less than this share.
    int mostCalls = 400;
};

/// The parameters near `start` with the least sum of squared residuals, by Levenberg–Marquardt.
[[nodiscard]] Eigen::VectorXd leastSquares(const Residuals& residuals, Eigen::VectorXd start, FitRules rules = {});

} // namespace earthreturn
