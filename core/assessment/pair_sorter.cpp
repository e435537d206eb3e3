#include "core/assessment/pair_sorter.h"

namespace earthreturn {

void PairSorter::add(std::vector<PairResult> pairs) {
    const std::scoped_lock lock(m_lock);
    for (PairResult& pair : pairs)
        m_byPower[pair.power].push_back(std::move(pair));
}

void PairSorter::finishJob(std::size_t group, GroupResult result) {
    add(std::move(result.pairs));
    const std::scoped_lock lock(m_lock);
    std::move(result.minor.begin(), result.minor.end(), std::back_inserter(m_minor));
    --m_awaited[group];
}

void PairSorter::moveInto(std::vector<PairResult>& pairs, std::vector<PairResult>& minor) {
    const std::scoped_lock lock(m_lock);
    for (; m_next < m_byPower.size() && m_awaited[m_network.groupOf(m_next)] == 0; ++m_next) {
        std::vector<PairResult> own = std::move(m_byPower[m_next]);
        std::sort(own.begin(), own.end(),
                  [](const PairResult& a, const PairResult& b) { return a.telecom < b.telecom; });
        std::move(own.begin(), own.end(), std::back_inserter(pairs));
    }
    std::move(m_minor.begin(), m_minor.end(), std::back_inserter(minor));
    m_minor.clear();
}

} // namespace earthreturn
