#include "core/short_circuit/infeed_fit.h"

#include <Eigen/LU>

namespace earthreturn {
namespace {

constexpr int mostFitRounds = 100;
constexpr double closeEnough = 1e-7; // of a level

/// Newton's method on the infeeds that are not held at zero. Between its steps each infeed is set right by itself,
/// which is slow but never goes astray.
class InfeedFit {
public:
    InfeedFit(const ComplexMatrix& between, const std::vector<KnownBusbar>& busbars)
        : m_between(between), m_busbars(busbars), m_count(std::ssize(busbars)) {
        Eigen::VectorXd start(m_count);
        for (Index k = 0; k < m_count; ++k)
            start[k] = 1 / busbars[k].target;
        take(start);
        for (int round = 0; round < mostFitRounds && misfit() > closeEnough; ++round) {
            for (Index k = 0; k < m_count; ++k)
                settle(k);
            stepTogether();
        }
    }

    Eigen::VectorXd sizes;

private:
    void take(const Eigen::VectorXd& tried) {
        sizes = tried;
        ComplexMatrix admittance = m_between;
        for (Index k = 0; k < m_count; ++k)
            admittance(k, k) += sizes[k] * m_busbars[k].direction;
        m_impedance = inverse(admittance);
    }

    /// By which share its level is too high.
    [[nodiscard]] double excessOf(Index k) const {
        return m_busbars[k].target / magnitude(m_busbars[k].offset + m_impedance(k, k)) - 1;
    }
    [[nodiscard]] bool isFree(Index k) const { return sizes[k] > 0 || excessOf(k) < 0; }
    [[nodiscard]] double misfit() const {
        double squares = 0;
        for (Index k = 0; k < m_count; ++k)
            squares += isFree(k) ? square(excessOf(k)) : 0;
        return std::sqrt(squares);
    }

    /// With Y the busbar's whole admittance, |offset·Y + 1| = target·|Y| is a quadratic in the size.
    void settle(Index k) {
        const auto& [direction, offset, target] = m_busbars[k];
        const Complex rest = 1.0 / m_impedance(k, k) - sizes[k] * direction;
        const double a = std::norm(offset) - square(target);
        const double b = std::real((offset * rest + 1.0) * std::conj(offset * direction) -
                                   square(target) * rest * std::conj(direction));
        const double c = std::norm(offset * rest + 1.0) - square(target) * std::norm(rest);
        const double size = c <= 0 ? 0 : a < 0 ? (-b - std::sqrt(square(b) - a * c)) / a : 1e3 / target;
        const Complex change = (size - sizes[k]) * direction;
        const ComplexRow row = m_impedance.row(k);
        m_impedance -= (change / (1.0 + change * row[k]) * row.transpose()).lazyProduct(row);
        sizes[k] = size;
    }

    [[nodiscard]] Eigen::VectorXd newtonStep() const {
        Eigen::MatrixXd slopes(m_count, m_count);
        Eigen::VectorXd wanted(m_count);
        for (Index i = 0; i < m_count; ++i) {
            wanted[i] = -excessOf(i);
            for (Index j = 0; j < m_count; ++j)
                slopes(i, j) =
                    (1 - wanted[i]) * std::real(m_impedance(i, j) * m_impedance(i, j) * m_busbars[j].direction /
                                                (m_busbars[i].offset + m_impedance(i, i)));
        }
        const auto holdAtZero = [&](Index k) {
            slopes.row(k) = Eigen::RowVectorXd::Unit(m_count, k);
            wanted[k] = -sizes[k];
        };
        for (Index k = 0; k < m_count; ++k)
            if (!isFree(k))
                holdAtZero(k);
        Eigen::VectorXd step = slopes.partialPivLu().solve(wanted);
        for (Index round = 0, lowest = 0;
             round < std::min<Index>(m_count, 20) && (sizes + step).minCoeff(&lowest) < -1e-12; ++round) {
            holdAtZero(lowest);
            step = slopes.partialPivLu().solve(wanted);
        }
        return step;
    }

    void stepTogether() {
        const Eigen::VectorXd before = sizes;
        const double toBeat = misfit();
        Eigen::VectorXd step = newtonStep();
        for (int halving = 0; halving < 4 && step.allFinite(); ++halving, step /= 2) {
            const Eigen::VectorXd tried =
                (before + step).unaryExpr([](double size) { return size < 1e-12 ? 0 : size; });
            if (tried.maxCoeff() == 0)
                continue;
            take(tried);
            if (misfit() < toBeat)
                return;
        }
        take(before);
    }

    const ComplexMatrix& m_between;
    const std::vector<KnownBusbar>& m_busbars;
    Index m_count;
    ComplexMatrix m_impedance;
};

} // namespace

Eigen::VectorXd fitInfeeds(const ComplexMatrix& between, const std::vector<KnownBusbar>& busbars) {
    return InfeedFit(between, busbars).sizes;
}

} // namespace earthreturn
