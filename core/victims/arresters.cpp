#include "core/victims/arresters.h"

#include <optional>

namespace earthreturn {

Arresters::Arresters(Eigen::MatrixXcd responses, std::vector<double> resistances, double sparkOver)
    : m_responses(std::move(responses)), m_resistances(std::move(resistances)), m_sparkOver(sparkOver),
      m_currents(m_resistances.size()) {}

const Arresters::State& Arresters::dropAt(std::size_t turn, std::size_t tube) {
    if (turn < m_firings.size() && m_firings[turn].tube == tube)
        return m_firings[turn].drop;
    m_firings.resize(turn);
    State drop = m_responses.col(static_cast<Index>(tube));
    for (const Firing& earlier : m_firings)
        drop -= Complex(drop[rowOf(earlier.tube)]) * earlier.drop;
    drop *= 1.0 / (drop[rowOf(tube)] + m_resistances[tube]);
    return m_firings.emplace_back(Firing{tube, std::move(drop)}).drop;
}

void Arresters::forEachState(State state, const Visit& visit) {
    const std::size_t count = m_resistances.size();
    std::vector<bool> hasFired(count);
    double level = 0;
    for (std::size_t turn = 0;; ++turn) {
        std::optional<std::size_t> next;
        double highest = square(m_sparkOver);
        for (std::size_t tube = 0; tube < count; ++tube) {
            if (const double across = std::norm(state[rowOf(tube)]); across > highest && !hasFired[tube]) {
                highest = across;
                next = tube;
            }
        }
        // A tube that the last one's firing pushes over fires at once, and leaves no state in between.
        if (const double firesAt = m_sparkOver / std::sqrt(highest); firesAt > level || !next) {
            visit(state, level = firesAt);
            for (std::size_t tube = 0; tube < count; ++tube)
                if (hasFired[tube])
                    m_currents[tube] =
                        std::max(m_currents[tube], level * magnitude(state[rowOf(tube)]) / m_resistances[tube]);
        }
        if (!next)
            return;
        hasFired[*next] = true;
        state -= Complex(state[rowOf(*next)]) * dropAt(turn, *next);
    }
}

} // namespace earthreturn
