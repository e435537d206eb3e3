#include "core/transmission/equipment.h"

#include "core/base/least_squares.h"

namespace earthreturn {
namespace {

/// The bridge arm: a resistor across a series resonance, in units of the network's impedance.
struct Bridge {
    double resistance;
    double reactance; // of the coil, at resonance
    double resonance; // Hz

    /// From logarithms, bounded so that the parts stay buildable. The resonance lies at the top of the band or above.
    Bridge(const Eigen::VectorXd& x, double top)
        : resistance(std::exp(std::clamp(x[0], -7.0, 7.0))), reactance(std::exp(std::clamp(x[1], -9.0, 7.0))),
          resonance(top * (1 + std::exp(std::clamp(x[2], -5.0, 3.0)))) {}

    [[nodiscard]] double loss(double frequency) const {
        const Complex tuned(0, reactance * (frequency / resonance - resonance / frequency));
        return std::log(std::abs(1.0 + resistance * tuned / (resistance + tuned)));
    }
};

} // namespace

Equipment fitEqualiser(const std::function<double(double)>& lineLoss, double low, double high, double impedance) {
    const Eigen::VectorXd frequencies = Eigen::VectorXd::LinSpaced(40, low, high);
    const Eigen::VectorXd lineLosses = frequencies.unaryExpr(lineLoss);
    const Residuals ripple = [&](const Eigen::VectorXd& x) { // the total attenuation's departures from its mean
        const Bridge bridge(x, high);
        Eigen::VectorXd total = lineLosses + frequencies.unaryExpr([&](double own) { return bridge.loss(own); });
        total.array() -= total.mean();
        return total;
    };
    const double slope = std::max(0.01, lineLoss(high) - lineLoss(low));
    Eigen::VectorXd best;
    double least = infinity;
    for (const double start : {-3.0, -1.0, 1.0}) {
        const Eigen::VectorXd x = leastSquares(ripple, Eigen::Vector3d(std::log(std::expm1(slope)), start, -1));
        if (const double size = ripple(x).norm(); size < least) {
            least = size;
            best = x;
        }
    }
    const Bridge bridge(best, high);
    const double omega = 2 * pi * bridge.resonance;
    Equipment network{{}, impedance, impedance};
    network.add('R', "in", "mid", impedance);
    network.add('R', "mid", "out", impedance);
    network.add('R', "in", "out", impedance * bridge.resistance);
    network.add('L', "in", "bridge", impedance * bridge.reactance / omega);
    network.add('C', "bridge", "out", 1 / (impedance * bridge.reactance * omega));
    // The shunt arm is the bridge's dual, which keeps the input resistance constant.
    network.add('R', "mid", "tank", impedance / bridge.resistance);
    network.add('L', "tank", "0", impedance / (bridge.reactance * omega));
    network.add('C', "tank", "0", bridge.reactance / (impedance * omega));
    return network;
}

} // namespace earthreturn
