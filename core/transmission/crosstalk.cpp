#include "core/transmission/crosstalk.h"

namespace earthreturn {
namespace {

constexpr double faintest = 1e-13; // of a voltage ratio: 30 Np

/// The admittance matrix of a length of line, in blocks. It is symmetrical.
struct Blocks {
    ComplexMatrix start;
    ComplexMatrix across; // current at the start for a voltage at the end
    ComplexMatrix end;

    [[nodiscard]] Blocks then(const Blocks& next) const {
        const ComplexMatrix joint = inverse(end + next.start);
        const ComplexMatrix inwards = across.lazyProduct(joint);
        const ComplexMatrix outwards = next.across.transpose().lazyProduct(joint);
        return {start - inwards.lazyProduct(across.transpose()), -inwards.lazyProduct(next.across),
                next.end - outwards.lazyProduct(next.across)};
    }

    /// Crossing a pair's wires turns the sign of its own mode.
    [[nodiscard]] Blocks crossed(const Scheme& scheme, unsigned simpleIndex) const {
        Blocks other = *this;
        for (ComplexMatrix* block : {&other.start, &other.across, &other.end}) {
            for (Index pair = 0; pair < std::ssize(scheme); ++pair) {
                if ((scheme[pair] & simpleIndex) != 0) {
                    block->row(pair) *= -1;
                    block->col(pair) *= -1;
                }
            }
        }
        return other;
    }
};

/// A section's second half is its first with some pairs crossed, so doubling builds the whole line in a few steps.
Blocks wholeLine(const PoleLine& line, const SectionPorts& element, const Scheme& scheme) {
    Blocks part{element.own, -element.transfer, element.own};
    for (unsigned simple = 1; simple < line.elements; simple *= 2)
        part = part.then(part.crossed(scheme, simple));
    std::optional<Blocks> whole;
    for (unsigned left = line.sections; left > 0; left /= 2) {
        if (left % 2 == 1)
            whole = whole ? whole->then(part) : part;
        if (left > 1)
            part = part.then(part);
    }
    return *whole;
}

double nepers(double ratio) {
    return -std::log(std::max(ratio, faintest));
}

} // namespace

CrosstalkSolver::CrosstalkSolver(const PoleLine& line, double frequency, const Climate& climate,
                                 const KernelCache& kernels)
    : m_line(line), m_frequency(frequency) {
    const Index pairs = std::ssize(line.pairs);
    std::vector<Bundle> bundles;
    bundles.reserve(line.wires.size());
    for (const Wire& wire : line.wires)
        bundles.push_back({{wire.x, wire.height, wire.conductor.at(climate.temperature)}});
    ComplexMatrix currents = ComplexMatrix::Zero(2 * pairs, 2 * pairs); // in the wires, for each mode
    ComplexMatrix voltages = currents;
    for (Index k = 0; k < pairs; ++k) {
        m_constants.push_back(line.pairs[k].at(frequency, climate));
        for (const Index wire : {2 * k, 2 * k + 1}) {
            currents(wire, k) = wire == 2 * k ? 1 : -1;
            voltages(wire, k) = currents(wire, k) / 2.0;
            currents(wire, pairs + k) = 0.5;
            voltages(wire, pairs + k) = 1;
        }
    }
    ComplexMatrix shunt = jOmega(frequency) * insulatorFactor * maxwellCapacitance(line.wires).cast<Complex>();
    for (Index wire = 0; wire < 2 * pairs; ++wire) // leakage, and any rime or ice
        shunt(wire, wire) +=
            2.0 * (m_constants[wire / 2].shunt - Complex(0, line.pairs[wire / 2].at(frequency, {}).shunt.imag()));
    const auto inModes = [](const ComplexMatrix& matrix, const ComplexMatrix& modes) -> ComplexMatrix {
        return modes.transpose().lazyProduct(matrix).eval().lazyProduct(modes);
    };
    m_perMetre = {inModes(seriesImpedance(bundles, kernels, {0, 1, frequency}), currents), inModes(shunt, voltages)};
    m_element = portsOf({line.element * m_perMetre.impedance, line.element * m_perMetre.admittance});
}

Crosstalk CrosstalkSolver::exact(const Scheme& scheme) const {
    const Blocks line = wholeLine(m_line, m_element, scheme);
    const Index pairs = std::ssize(scheme);
    ComplexMatrix admittance(4 * pairs, 4 * pairs);
    admittance << line.start, line.across, line.across.transpose(), line.end;
    for (const Index end : {Index(0), 2 * pairs})
        for (Index k = 0; k < pairs; ++k)
            admittance(end + k, end + k) += 1.0 / m_constants[k].impedance();
    const Eigen::MatrixXd volts = inverse(admittance).cwiseAbs(); // for 1 A into each mode at each end
    const Index firstFar = 2 * pairs;
    Crosstalk result{Eigen::MatrixXd(pairs, pairs), Eigen::MatrixXd(pairs, pairs), Eigen::VectorXd(pairs)};
    for (Index to = 0; to < pairs; ++to) {
        result.ownLoss[to] = -std::log(volts(firstFar + to, to) / volts(to, to));
        for (Index from = 0; from < pairs; ++from) {
            const double toPower =
                std::sqrt(magnitude(m_constants[from].impedance()) / magnitude(m_constants[to].impedance()));
            const double atNearEnd =
                std::max(volts(to, from) / volts(from, from),
                         volts(firstFar + to, firstFar + from) / volts(firstFar + from, firstFar + from));
            const double across = std::max(volts(firstFar + to, from) / volts(from, from),
                                           volts(to, firstFar + from) / volts(firstFar + from, firstFar + from));
            result.nearEnd(from, to) = nepers(toPower * atNearEnd);
            result.protection(from, to) = nepers(toPower * across * std::exp(result.ownLoss[to]));
        }
    }
    return result;
}

Complex CrosstalkSolver::coupling(std::size_t first, std::size_t second, double sign) const {
    const auto i = static_cast<Index>(first);
    const auto j = static_cast<Index>(second);
    const Complex impedance = std::sqrt(m_constants[first].impedance() * m_constants[second].impedance());
    return (m_perMetre.impedance(i, j) / impedance - sign * m_perMetre.admittance(i, j) * impedance) / 2.0;
}

Crosstalk CrosstalkSolver::practical(const Scheme& scheme, double poleError, bool atRepeaters) const {
    Crosstalk result = exact(scheme);
    const Index pairs = std::ssize(scheme);
    const auto addPower = [](double& attenuation, double power) {
        attenuation = nepers(std::sqrt(std::exp(-2 * attenuation) + power));
    };
    for (Index from = 0; from < pairs; ++from) {
        for (Index to = 0; to < pairs; ++to) {
            // A crossing that is out of place turns that much line the wrong way round.
            const double fromLoss = m_constants[from].propagation().real() * m_line.element;
            const double toLoss = m_constants[to].propagation().real() * m_line.element;
            const std::array fading{std::exp(-2 * (fromLoss + toLoss)), std::exp(2 * (toLoss - fromLoss))};
            std::array weight{1.0, 1.0};
            std::array sum{0.0, 0.0};
            for (unsigned pole = 1; from != to && pole < m_line.elements * m_line.sections; ++pole) {
                for (const int end : {0, 1}) {
                    weight[end] *= fading[end];
                    sum[end] += crossesAt(scheme[from] ^ scheme[to], pole) ? weight[end] : 0;
                }
            }
            addPower(result.nearEnd(from, to), sum[0] * std::norm(2 * poleError * coupling(from, to, 1)));
            addPower(result.protection(from, to), sum[1] * std::norm(2 * poleError * coupling(from, to, -1)));
        }
    }
    for (Index from = 0; atRepeaters && from < pairs; ++from)
        for (Index to = 0; to < pairs; ++to)
            for (Index third = 0; third < pairs; ++third)
                if (third != from &&
                    third != to) // two near-end couplings, against a signal that has faded over the line
                    addPower(
                        result.protection(from, to),
                        std::exp(-2 * (result.nearEnd(from, third) + result.nearEnd(third, to) - result.ownLoss[to])));
    return result;
}

std::vector<Complex> CrosstalkSolver::nearEndTerms(std::size_t first, std::size_t second) const {
    const Complex both = m_constants[first].propagation() + m_constants[second].propagation();
    const Complex step = std::exp(-both * m_line.element);
    std::vector<Complex> terms{coupling(first, second, 1) * (1.0 - step) / both};
    while (terms.size() < static_cast<std::size_t>(m_line.elements) * m_line.sections)
        terms.push_back(terms.back() * step);
    return terms;
}

double CrosstalkSolver::nearEndEstimate(std::size_t first, std::size_t second, TranspositionIndex relative) const {
    const Complex both = m_constants[first].propagation() + m_constants[second].propagation();
    Complex step = std::exp(-both * m_line.element);
    Complex sum = coupling(first, second, 1) * (1.0 - step) / both;
    for (unsigned simple = 1; simple < m_line.elements; simple *= 2, step *= step)
        sum *= (relative & simple) != 0 ? 1.0 - step : 1.0 + step;
    return nepers(magnitude(sum * (1.0 - std::pow(step, m_line.sections)) / (1.0 - step)));
}

} // namespace earthreturn
