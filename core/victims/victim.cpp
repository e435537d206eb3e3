#include "core/victims/victim.h"

#include "core/model/typical.h"
#include "core/victims/access.h"
#include "core/victims/arresters.h"
#include "core/victims/ideal_line.h"

namespace earthreturn {
namespace {

/// The highest squared voltages of all cases at a node.
struct NodePeak {
    double toEarth = 0;
    double toSheath = 0; ///< To conductor 1, whatever that is.
    Index worstCase = 0;
};

std::vector<NodePeak> peaksOf(const PerConductor& voltages, Index nodes) {
    std::vector<NodePeak> peaks(nodes);
    for (Index node = 0; node < nodes; ++node) {
        peaks[node].toEarth = voltages[0].row(node).cwiseAbs2().maxCoeff(&peaks[node].worstCase);
        if (voltages.size() > 1)
            peaks[node].toSheath = (voltages[0].row(node) - voltages[1].row(node)).cwiseAbs2().maxCoeff();
    }
    return peaks;
}

std::vector<NodePeak> peaksWith(Arresters& arresters, const PerConductor& open, Index nodes) {
    std::vector<NodePeak> peaks(nodes);
    Index column = 0;
    const Arresters::Visit include = [&](const Arresters::State& state, double share) {
        for (Index node = 0; node < nodes; ++node) {
            NodePeak& peak = peaks[node];
            if (const double squared = square(share) * std::norm(state(node, 0)); squared > peak.toEarth)
                peak = {squared, peak.toSheath, column};
            if (state.cols() > 1)
                peak.toSheath = std::max(peak.toSheath, square(share) * std::norm(state(node, 0) - state(node, 1)));
        }
    };
    for (; column < open.front().cols(); ++column)
        arresters.forEachState(open, column, include);
    return peaks;
}

/// The highest squared voltages met so far at the cuts of the own line.
class Envelope {
public:
    Envelope(const TelecomLadder& ladder, const std::vector<double>& cuts)
        : m_ladder(ladder), m_cuts(cuts), m_toEarth(cuts.size()), m_toSheath(cuts.size()), m_cases(cuts.size()) {}

    /// The own line's nodes are among this many first ones.
    [[nodiscard]] Index nodeCount() const {
        Index last = 0;
        for (Index cell = 0; cell + 1 < std::ssize(m_cuts); ++cell)
            last = std::max({last, m_ladder.nodesOf(cell)[0], m_ladder.nodesOf(cell)[1]});
        return last + 1;
    }
    void add(const std::vector<NodePeak>& peaks, const TelecomLadder::Hookup& hookup) {
        for (const auto& [cell, course] : hookup.observed) {
            for (const Index side : {0, 1}) {
                const NodePeak& peak = peaks[m_ladder.nodesOf(cell)[side]];
                if (m_ladder.isSheathed(cell))
                    m_toSheath[cell + side] = std::max(m_toSheath[cell + side], peak.toSheath);
                if (peak.toEarth > m_toEarth[cell + side]) {
                    m_toEarth[cell + side] = peak.toEarth;
                    m_cases[cell + side] = peak.worstCase;
                }
                if (peak.toEarth > m_highest) {
                    m_highest = peak.toEarth;
                    m_result.worstCase = peak.worstCase;
                    m_result.worstCourse = course;
                }
            }
        }
    }
    [[nodiscard]] const std::vector<Index>& cases() const { return m_cases; }
    [[nodiscard]] Voltages result() const {
        Voltages voltages = m_result;
        for (std::size_t k = 0; k < m_cuts.size(); ++k) {
            voltages.toEarth.add(m_cuts[k], std::sqrt(m_toEarth[k]));
            voltages.onInsulation.add(m_cuts[k], std::sqrt(std::max(m_toEarth[k], m_toSheath[k])));
        }
        return voltages;
    }

private:
    const TelecomLadder& m_ladder;
    const std::vector<double>& m_cuts;
    std::vector<double> m_toEarth;
    std::vector<double> m_toSheath;
    std::vector<Index> m_cases;
    double m_highest = 0;
    Voltages m_result;
};

} // namespace

Victim::Victim(const Plant& plant, double frequency, double resistivityFactor,
               const Eigen::Map<const SingleMatrix>& fields)
    : m_plant(plant), m_fields(fields) {
    if (!plant.hasIdealWires)
        m_emfs = inCells(fields).transpose();
    if (plant.isIdeal)
        return;
    m_ladder.emplace(plant, frequency, resistivityFactor);
    if (plant.hasScreens)
        m_screened = m_ladder->screen(fields);
}

PathEmfs Victim::pathEmfs(bool summed) const {
    PathEmfs result{std::vector<double>(m_fields.rows()), std::vector<Index>(m_fields.rows())};

    for (Index k = 0; k < std::ssize(m_plant.courses); ++k) {
        const Plant::Course& course = m_plant.courses[k];
        for (Index index = 0; index < m_fields.rows() && course.path->carriesEmf; ++index) {
            double emf = 0;
            for (const Walk& part : course.parts)
                if (const double own = magnitude(emfAlong(part, onWires(index))); summed)
                    emf += own;
                else if (m_plant.cells.takesOwn(part))
                    emf = std::max(emf, own);
            if (emf > result.values[index]) {
                result.values[index] = emf;
                result.courses[index] = k;
            }
        }
    }
    return result;
}

Curve pickUpOf(const Plant& plant, const Single* sums) {
    const std::vector<double>& cuts = plant.cells.own().cuts;
    Curve curve;
    curve.positions.reserve(2 * cuts.size());
    curve.values.reserve(2 * cuts.size());
    for (Index k = 0; k + 1 < std::ssize(cuts); ++k) {
        const double perMetre = magnitude(sums[k + 1] - sums[k]) / (cuts[k + 1] - cuts[k]);
        curve.add(cuts[k], perMetre);
        curve.add(cuts[k + 1], perMetre);
    }
    return curve;
}

std::vector<std::function<Complex(const Single*)>> voltageGaugesOf(const Plant& plant, double frequency) {
    constexpr Index mostGauges = 40;
    if (!plant.own().isMetalwork())
        return {};
    const TelecomLadder metal(plant, frequency, 1);
    const Ladder ladder = metal.ladder(metal.hookups(TelecomLadder::EndsTaken::AsGiven).front());
    const Index cells = plant.cells.own().endCell();
    std::vector<Index> nodes{metal.nodesOf(cells - 1)[1]};
    for (Index cell = 0; cell < cells; cell += 1 + cells / mostGauges)
        nodes.push_back(metal.nodesOf(cell)[0]);
    // By reciprocity, an EMF in a cell counts at a node as much as a current fed in there flows in that cell.
    const ComplexMatrix weights = ladder
                                      .currents({ComplexMatrix::Zero(plant.cells.count(), std::ssize(nodes))},
                                                ladder.voltagesForInjections(0, nodes))
                                      .front();
    std::vector<std::function<Complex(const Single*)>> gauges;
    gauges.reserve(nodes.size());
    for (Index k = 0; k < weights.cols(); ++k)
        gauges.emplace_back([own = Eigen::VectorXcd(weights.col(k))](const Single* sums) {
            Complex voltage = 0;
            for (Index cell = 0; cell < own.size(); ++cell)
                voltage += own[cell] * Complex(sums[cell] - sums[cell + 1]);
            return voltage;
        });
    return gauges;
}

Curve Victim::pickUp(Index index) const {
    return pickUpOf(m_plant, onWires(index));
}

Voltages Victim::voltages(bool duringFault) const {
    if (m_plant.hasIdealWires)
        return idealVoltages(m_plant, {onWires(0), m_fields.rows(), m_fields.cols()});
    Voltages voltages = solved(duringFault, TelecomLadder::EndsTaken::AsGiven);
    if (!duringFault || !m_plant.own().isMetalwork())
        return voltages;
    const std::vector<double> shares = touchSharesOf(m_plant);
    for (std::size_t k = 0; k < shares.size(); ++k) {
        voltages.toEarth.values[k] *= shares[k];
        voltages.onInsulation.values[k] *= isBuriedPipeAt(m_plant.own(), voltages.toEarth.positions[k]) ? 1 : 0;
    }
    voltages.worstCase = voltages.worstCaseOf(voltages.toEarth);
    return voltages;
}

void Victim::includeSheath(Curve& toEarth) const {
    if (!m_ladder || m_ladder->sheathVoltages().empty())
        return;
    const std::vector<double>& cuts = m_plant.cells.own().cuts;
    for (std::size_t k = 0; k < toEarth.values.size(); ++k)
        toEarth.values[k] =
            std::max(toEarth.values[k], m_ladder->sheathVoltages()[intervalOf(cuts, toEarth.positions[k])]);
}

double Victim::leftByArresters(double emf, std::vector<double>& drained) const {
    const Voltages alone = solved(true, TelecomLadder::EndsTaken::EachAlone);
    // The wires' own capacitance may lower the voltage too, and is no merit of the arresters.
    if (alone.toEarth.peak() >= std::min(emf, 0.99 * alone.unfired))
        return 1;
    std::transform(drained.begin(), drained.end(), alone.drained.begin(), drained.begin(),
                   [](double a, double b) { return std::max(a, b); });
    return alone.toEarth.peak() / emf;
}

Voltages Victim::solved(bool withArresters, TelecomLadder::EndsTaken ends) const {
    const TelecomLadder& wires = *m_ladder;
    std::vector<Index> nodes;
    std::vector<double> resistances;
    std::vector<std::size_t> own; // for each of the first ones, its position on the own line
    for (const std::size_t line : withArresters ? m_plant.reach.lines : std::vector<std::size_t>()) {
        const std::vector<Arrester>& arresters = m_plant.layout.telecom[line]->arresters;
        for (std::size_t k = 0; k < arresters.size(); ++k) {
            if (const std::optional<Index> node = wires.nodeAt({line, arresters[k].chainage})) {
                nodes.push_back(*node);
                resistances.push_back(arresters[k].resistance);
                if (line == m_plant.reach.line)
                    own.push_back(k);
            }
        }
    }
    Envelope envelope(wires, m_plant.cells.own().cuts);
    Envelope unfired = envelope;
    std::vector<double> drained(m_plant.own().arresters.size());
    for (const TelecomLadder::Hookup& hookup : wires.hookups(ends)) {
        const Ladder ladder = wires.ladder(hookup);
        const PerConductor open = ladder.voltages(wires.onAll(m_emfs));
        if (nodes.empty()) {
            envelope.add(peaksOf(open, envelope.nodeCount()), hookup);
            continue;
        }
        if (ends == TelecomLadder::EndsTaken::EachAlone)
            unfired.add(peaksOf(open, envelope.nodeCount()), hookup);
        Arresters arresters(ladder, nodes, resistances, typical::sparkOver);
        envelope.add(peaksWith(arresters, open, envelope.nodeCount()), hookup);
        for (std::size_t k = 0; k < own.size(); ++k)
            drained[own[k]] = std::max(drained[own[k]], arresters.currents()[k]);
    }
    Voltages voltages = envelope.result();
    voltages.drained = std::move(drained);
    if (m_plant.own().isMetalwork()) {
        voltages.cases = envelope.cases();
        voltages.casePlaces = m_plant.cells.own().cuts;
    }
    voltages.unfired = unfired.result().toEarth.peak();
    return voltages;
}

} // namespace earthreturn
