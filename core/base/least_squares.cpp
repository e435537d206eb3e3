#include "core/base/least_squares.h"

#include <unsupported/Eigen/NonLinearOptimization>
#include <unsupported/Eigen/NumericalDiff>

namespace earthreturn {
namespace {

/// In the form that Eigen asks for.
struct FitProblem {
    using Scalar = double;
    using InputType = Eigen::VectorXd;
    using ValueType = Eigen::VectorXd;
    using JacobianType = Eigen::MatrixXd;
    enum { InputsAtCompileTime = Eigen::Dynamic, ValuesAtCompileTime = Eigen::Dynamic };

    const Residuals* residuals;
    int count;

    [[nodiscard]] int values() const { return count; }
    int operator()(const Eigen::VectorXd& parameters, Eigen::VectorXd& result) const {
        result = (*residuals)(parameters);
        return 0;
    }
};

} // namespace

Eigen::VectorXd leastSquares(const Residuals& residuals, Eigen::VectorXd start, FitRules rules) {
    Eigen::NumericalDiff<FitProblem> problem({&residuals, static_cast<int>(residuals(start).size())}, rules.noise);
    Eigen::LevenbergMarquardt<Eigen::NumericalDiff<FitProblem>> solver(problem);
    solver.parameters.maxfev = rules.mostCalls;
    solver.parameters.ftol = rules.tolerance;
    solver.minimize(start);
    return start;
}

} // namespace earthreturn
