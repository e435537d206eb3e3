#pragma once

#include "core/assessment/group_assessor.h"

#include <mutex>

namespace earthreturn {

/// Takes the results of jobs from any thread, and gives out the listed pairs in their final order as soon as all
/// before them are known.
class PairSorter {
public:
    /// `jobCounts` says how many results each group of power lines will bring.
    PairSorter(const Layout& layout, std::vector<std::size_t> jobCounts)
        : m_network(*layout.powerNetwork), m_awaited(std::move(jobCounts)), m_byPower(layout.power.size()) {}

    /// For pairs that belong to no job. They must all come before the first is taken.
    void add(std::vector<PairResult> pairs);
    void finishJob(std::size_t group, GroupResult result);

    /// Appends what is ready. The minor pairs come in no order.
    void moveInto(std::vector<PairResult>& pairs, std::vector<PairResult>& minor);

private:
    const Network& m_network;
    std::mutex m_lock;
    std::vector<std::size_t> m_awaited;
    std::vector<std::vector<PairResult>> m_byPower;
    std::vector<PairResult> m_minor;
    std::size_t m_next = 0; // the first power line that is not given out
};

} // namespace earthreturn
