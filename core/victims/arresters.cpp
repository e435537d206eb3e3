#include "core/victims/arresters.h"

namespace earthreturn {

Arresters::Arresters(const Ladder& ladder, std::vector<Index> nodes, std::vector<double> resistances, double sparkOver)
    : m_nodes(std::move(nodes)), m_resistances(std::move(resistances)), m_sparkOver(sparkOver),
      m_responses(ladder.voltagesForInjections(0, m_nodes)) {}

PerConductor Arresters::statesOf(const PerConductor& open, Index column) const {
    const Index count = std::ssize(m_nodes);
    PerConductor states(open.size(), ComplexMatrix(open.front().rows(), count + 1));
    Index stateCount = 0;
    std::vector<Index> fired;
    for (double level = 0;;) {
        // The voltages at full field with the fired tubes conducting.
        const Index size = std::ssize(fired);
        ComplexMatrix loops(size, size);
        ComplexMatrix driving(size, 1);
        for (Index i = 0; i < size; ++i) {
            for (Index j = 0; j < size; ++j)
                loops(i, j) = m_responses[0](m_nodes[fired[i]], fired[j]) + (i == j ? m_resistances[fired[i]] : 0);
            driving(i, 0) = open[0](m_nodes[fired[i]], column);
        }
        const ComplexMatrix currents = size > 0 ? ComplexMatrix(inverse(loops).lazyProduct(driving)) : driving;
        for (std::size_t conductor = 0; conductor < open.size(); ++conductor) {
            states[conductor].col(stateCount) = open[conductor].col(column);
            for (Index i = 0; i < size; ++i)
                states[conductor].col(stateCount) -= currents(i, 0) * m_responses[conductor].col(fired[i]);
        }

        Index next = -1;
        double highest = m_sparkOver;
        for (Index k = 0; k < count; ++k) {
            const double across = magnitude(states[0](m_nodes[k], stateCount));
            if (across > highest && std::find(fired.begin(), fired.end(), k) == fired.end()) {
                highest = across;
                next = k;
            }
        }
        // A tube that the last one's firing pushes over fires at once, and leaves no state in between.
        if (const double firesAt = m_sparkOver / highest; firesAt > level || next < 0) {
            for (ComplexMatrix& voltages : states)
                voltages.col(stateCount) *= firesAt;
            level = firesAt;
            ++stateCount;
        }
        if (next < 0)
            break;
        fired.push_back(next);
    }
    for (ComplexMatrix& voltages : states)
        voltages = voltages.leftCols(stateCount).eval();
    return states;
}

} // namespace earthreturn
