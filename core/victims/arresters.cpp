#include "core/victims/arresters.h"

#include <optional>

namespace earthreturn {
namespace {

Arresters::State stateOf(const PerConductor& voltages, Index column) {
    Arresters::State state(voltages.front().rows(), std::ssize(voltages));
    for (Index conductor = 0; conductor < state.cols(); ++conductor)
        state.col(conductor) = voltages[conductor].col(column);
    return state;
}

} // namespace

Arresters::Arresters(const Ladder& ladder, std::vector<Index> nodes, std::vector<double> resistances, double sparkOver)
    : m_nodes(std::move(nodes)), m_resistances(std::move(resistances)), m_sparkOver(sparkOver),
      m_currents(m_nodes.size()), m_responses(ladder.voltagesForInjections(0, m_nodes)) {}

/// One step of Gaussian elimination, on the impedances between the tubes.
const Arresters::State& Arresters::dropAt(std::size_t turn, std::size_t tube) {
    if (turn < m_firings.size() && m_firings[turn].tube == tube)
        return m_firings[turn].drop;
    m_firings.resize(turn);
    State drop = stateOf(m_responses, static_cast<Index>(tube));
    for (const Firing& earlier : m_firings)
        drop -= Complex(drop(m_nodes[earlier.tube], 0)) * earlier.drop;
    drop *= 1.0 / (drop(m_nodes[tube], 0) + m_resistances[tube]);
    return m_firings.emplace_back(Firing{tube, std::move(drop)}).drop;
}

void Arresters::forEachState(const PerConductor& open, Index column, const Visit& visit) {
    State state = stateOf(open, column);
    std::vector<bool> hasFired(m_nodes.size());
    double level = 0;
    for (std::size_t turn = 0;; ++turn) {
        std::optional<std::size_t> next;
        double highest = square(m_sparkOver);
        for (std::size_t tube = 0; tube < m_nodes.size(); ++tube) {
            if (const double across = std::norm(state(m_nodes[tube], 0)); across > highest && !hasFired[tube]) {
                highest = across;
                next = tube;
            }
        }
        // A tube that the last one's firing pushes over fires at once, and leaves no state in between.
        if (const double firesAt = m_sparkOver / std::sqrt(highest); firesAt > level || !next) {
            visit(state, level = firesAt);
            for (std::size_t tube = 0; tube < m_nodes.size(); ++tube)
                if (hasFired[tube])
                    m_currents[tube] =
                        std::max(m_currents[tube], level * magnitude(state(m_nodes[tube], 0)) / m_resistances[tube]);
        }
        if (!next)
            return;
        hasFired[*next] = true;
        state -= Complex(state(m_nodes[*next], 0)) * dropAt(turn, *next);
    }
}

} // namespace earthreturn
