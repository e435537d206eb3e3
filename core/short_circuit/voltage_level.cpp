#include "core/short_circuit/voltage_level.h"

#include "core/input/attributes.h"
#include "core/short_circuit/infeed_fit.h"

namespace earthreturn {
namespace {

constexpr double leastLostShare = 0.01; // of a fault's current; a line that carries less changes nothing by its outage
constexpr double deadLoop = 1e-7;       // S; under it, an opened line leaves the fault without a source

double phaseEmfOf(double voltage) {
    return voltageFactor * voltage / std::sqrt(3.0);
}

double levelOf(const Infeed& infeed, std::size_t sequence) {
    return (sequence == 0 ? firstOf(infeed.threePhase, infeed.earthFault)
                          : firstOf(infeed.earthFault, infeed.threePhase))
        .value_or(0);
}

} // namespace

Single Flows::inBranch(std::size_t branch) const {
    const std::vector<AtVoltage>& branches = level->branches();
    Single sum = 0;
    for (int position = level->positionOf(branch);
         position >= 0 && position < std::ssize(branches) && branches[position].index == branch; ++position)
        sum += at(position);
    return sum;
}

Single Flows::fromStarPoint(std::size_t starPoint) const {
    return at(level->branches().size() + starPoint);
}

Flows ShortCircuit::flowsTo(std::size_t end, Sequence sequence) const {
    return level->flowsOf(*this, end, sequence);
}

VoltageLevel::VoltageLevel(const Study& study, std::vector<AtVoltage> branches, std::vector<Infeed> infeeds,
                           const std::vector<AtVoltage>& busbars, const std::vector<Coupler>& couplers)
    : m_graph(study, std::move(branches), busbars, couplers), m_infeeds(std::move(infeeds)),
      m_positions(m_graph.branches.back().index + 1 - m_graph.branches.front().index, -1),
      m_kept(m_graph.nodeCount + m_graph.elements[0].size()) {
    for (const AtVoltage node : busbars)
        m_busbars.push_back(m_graph.nodes.at(node));
    for (std::size_t k = m_graph.branches.size(); k-- > 0;)
        m_positions[m_graph.branches[k].index - m_graph.branches.front().index] = static_cast<int>(k);
    for (const Infeed& infeed : m_infeeds)
        m_starPoints.push_back({infeed.site.place, infeed.places});
    for (const auto& [transformer, ends] : couplers) {
        m_starPoints.push_back({transformer->site.place, transformer->places[0]});
        m_starPoints.back().lines.insert(m_starPoints.back().lines.end(), transformer->places[1].begin(),
                                         transformer->places[1].end());
        m_starShares.push_back(m_graph.ratioTo(ends[1].voltage) - m_graph.ratioTo(ends[0].voltage));
    }
    static_cast<void>(fitSources(0));
    m_zeroSources = fitSources(1);
}

/// Adds that sequence's network, and returns each infeed's admittance in it.
Eigen::VectorXcd VoltageLevel::fitSources(std::size_t sequence) {
    Eigen::VectorXcd sources = Eigen::VectorXcd::Zero(std::ssize(m_infeeds));
    std::map<Index, Index> fitted; // by busbar, the infeed with the highest level
    for (Index k = 0; k < sources.size(); ++k) {
        const Infeed& infeed = m_infeeds[k];
        if (!infeed.hasLevels())
            sources[k] = (sequence == 0 ? 1.0 / infeed.positive
                          : infeed.zero ? 1.0 / *infeed.zero
                                        : 0) /
                         square(m_graph.ratioTo(infeed.voltage));
        else if (Index& known = fitted.try_emplace(m_busbars[k], k).first->second;
                 levelOf(infeed, sequence) > levelOf(m_infeeds[known], sequence))
            known = k;
    }
    const auto networkWith = [&] {
        Eigen::VectorXcd shunts = Eigen::VectorXcd::Zero(m_graph.nodeCount);
        for (Index k = 0; k < sources.size(); ++k)
            shunts[m_busbars[k]] += sources[k];
        return SequenceNetwork(m_graph.elements[sequence],
                               sequence == 0 ? std::vector<SequenceNetwork::Mutual>() : m_graph.mutuals, shunts);
    };
    if (!fitted.empty()) {
        std::vector<KnownBusbar> known;
        std::vector<Index> nodes;
        std::vector<Index> owners;
        for (const auto& [node, k] : fitted) {
            const Complex phase(m_infeeds[k].resistanceShare, -1);
            known.push_back({phase / magnitude(phase), sequence == 0 ? 0 : -2.0 * m_networks[0].drawnAt(node)[node],
                             (sequence == 0 ? 1 : 3) * phaseEmfOf(m_graph.baseVoltage) *
                                 m_graph.ratioTo(m_infeeds[k].voltage) / levelOf(m_infeeds[k], sequence)});
            sources[k] = known.back().direction / known.back().target; // any will do, and is taken out again
            nodes.push_back(node);
            owners.push_back(k);
        }
        const SequenceNetwork trial = networkWith();
        ComplexMatrix between(nodes.size(), nodes.size());
        for (Index k = 0; k < between.rows(); ++k)
            between.col(k) = -trial.drawnAt(nodes[k])(nodes);
        between = inverse(between);
        between.diagonal() -= sources(owners);
        const Eigen::VectorXd sizes = fitInfeeds(between, known);
        for (Index k = 0; k < sizes.size(); ++k)
            sources[owners[k]] = sizes[k] * known[k].direction;
    }
    m_networks.push_back(networkWith());
    return sources;
}

std::array<double, 2> VoltageLevel::levelsAt(std::size_t infeed) const {
    const Index node = m_busbars[infeed];
    const Complex positive = m_networks[0].drawnAt(node)[node];
    const double emf = phaseEmfOf(m_graph.baseVoltage) * m_graph.ratioTo(m_infeeds[infeed].voltage);
    return {emf / magnitude(positive), 3 * emf / magnitude(2.0 * positive + m_networks[1].drawnAt(node)[node])};
}

Complex VoltageLevel::currentIn(std::size_t position, const SequenceNetwork::Solution& solution) const {
    const std::optional<Index> twin = m_graph.twins[position];
    return solution[m_networks[1].currentOf(static_cast<Index>(position))] +
           (twin ? solution[m_networks[1].currentOf(*twin)] : 0);
}

const Single* VoltageLevel::flowsFor(Index row, Sequence sequence) const {
    std::vector<Single>& flows = m_kept[row].flows[sequence];
    std::call_once(m_kept[row].flowsKnown[sequence], [&] {
        const SequenceNetwork& network = m_networks[sequence];
        const SequenceNetwork::Solution solution =
            row < m_graph.nodeCount ? network.drawnAt(row) : network.drivenIn(row - m_graph.nodeCount);
        for (std::size_t k = 0; k < branches().size(); ++k)
            flows.emplace_back(m_graph.ratioTo(branches()[k].voltage) * currentIn(k, solution));
        if (sequence != ZeroSequence)
            return;
        for (Index k = 0; k < m_zeroSources.size(); ++k)
            flows.emplace_back(-m_graph.ratioTo(m_infeeds[k].voltage) * m_zeroSources[k] * solution[m_busbars[k]]);
        for (Index k = 0; k < std::ssize(m_starShares); ++k)
            flows.emplace_back(m_starShares[k] * solution[solution.size() - std::ssize(m_starShares) + k]);
    });
    return flows.data();
}

Flows VoltageLevel::flowsOf(const ShortCircuit& fault, std::size_t end, Sequence sequence) const {
    const bool isNormal = fault.state == ShortCircuit::State::Normal;
    return {this, flowsFor(fault.nodes[end], sequence),
            isNormal ? nullptr : flowsFor(m_networks[sequence].currentOf(fault.opened), sequence),
            Single(fault.volts[sequence][end]), static_cast<float>(1 / m_graph.ratioTo(fault.voltage))};
}

/// An open breaker is a source in series that stops the current there.
std::optional<ShortCircuit> VoltageLevel::withOpen(ShortCircuit fault, std::size_t position, Index element,
                                                   const Solutions& solutions) const {
    const Index row = m_networks[0].currentOf(element);
    std::array<std::array<Complex, 2>, 2> lost{}; // as `solutions`: the current that passed there
    double most = 0;
    for (const std::size_t sequence : {0, 1}) {
        lost[sequence] = {solutions[sequence][0][row] + (fault.state == ShortCircuit::State::StartTripped ? 1.0 : 0.0),
                          solutions[sequence][1][row] - (fault.state == ShortCircuit::State::EndTripped ? 1.0 : 0.0)};
        most = std::max({most, magnitude(lost[sequence][0]), magnitude(lost[sequence][1])});
    }
    if (most < leastLostShare)
        return std::nullopt;
    Kept& kept = m_kept[row];
    std::call_once(kept.loopKnown, [&] {
        kept.loop = {m_networks[0].drivenIn(element)[row], m_networks[1].drivenIn(element)[row]};
    });
    for (const std::size_t sequence : {0, 1}) {
        const auto [atStart, atEnd] = lost[sequence];
        if (magnitude(kept.loop[sequence]) < deadLoop) {
            if (magnitude(atStart) + magnitude(atEnd) > leastLostShare)
                return std::nullopt;
            continue; // it leads to no source of this sequence
        }
        const Complex perSiemens = 1.0 / kept.loop[sequence] / square(m_graph.ratioTo(fault.voltage));
        fault.impedances[sequence][0] += atStart * atStart * perSiemens;
        fault.impedances[sequence][1] += atStart * atEnd * perSiemens;
        fault.impedances[sequence][2] += atEnd * atEnd * perSiemens;
        fault.volts[sequence] = {-atStart / kept.loop[sequence], -atEnd / kept.loop[sequence]};
    }
    fault.opened = element;
    for (const std::size_t end : {0, 1})
        fault.through[end] += fault.volts[ZeroSequence][end] * Complex(flowsFor(row, ZeroSequence)[position]) /
                              m_graph.ratioTo(fault.voltage);
    return fault;
}

std::vector<ShortCircuit> VoltageLevel::faultsOn(std::size_t position, Outages outages) const {
    const double voltage = branches()[position].voltage;
    ShortCircuit normal{this, m_graph.legs[position], voltage, phaseEmfOf(voltage),
                        m_graph.elements[0][position].nodes};
    const auto [start, end] = normal.nodes;
    Solutions solutions;
    for (const std::size_t sequence : {0, 1}) {
        const auto& [atStart, atEnd] =
            solutions[sequence] = {m_networks[sequence].drawnAt(start), m_networks[sequence].drawnAt(end)};
        normal.impedances[sequence] = {
            -atStart[start], m_graph.elements[sequence][position].impedance / 2.0 - atStart[end], -atEnd[end]};
        for (Complex& impedance : normal.impedances[sequence])
            impedance /= square(m_graph.ratioTo(voltage));
    }
    normal.through = {currentIn(position, solutions[1][0]), currentIn(position, solutions[1][1])};
    std::vector<ShortCircuit> faults{normal};
    if (outages == Outages::None)
        return faults;

    const auto add = [&](ShortCircuit::State state, Index element, std::size_t line) {
        normal.state = state;
        normal.lineOut = line;
        if (const std::optional<ShortCircuit> fault = withOpen(normal, position, element, solutions))
            faults.push_back(*fault);
    };
    const auto own = static_cast<Index>(position);
    add(ShortCircuit::State::StartTripped, own, normal.leg.line);
    add(ShortCircuit::State::EndTripped, own, normal.leg.line);
    if (const std::optional<Index> twin = m_graph.twins[position])
        add(ShortCircuit::State::Outage, *twin, normal.leg.line);
    for (Index element = 0; element < std::ssize(m_graph.legs); ++element)
        if (m_graph.runs[element] == element && element != m_graph.runs[own])
            add(ShortCircuit::State::Outage, element, m_graph.legs[element].line);
    return faults;
}

} // namespace earthreturn
