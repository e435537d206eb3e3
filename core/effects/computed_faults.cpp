#include "core/effects/computed_faults.h"

#include <set>

namespace earthreturn {

ComputedFaults::ComputedFaults(const Layout& layout, const Survey& survey, const ProbeTable& table, std::size_t power,
                               const std::vector<double>& cuts, const SingleMatrix& sums)
    : m_supplies(computedSuppliesOf(layout, power)), m_emfCount(table.probes.emfCount),
      m_highest(ProbeTable::Row::Zero(table.width)), m_leaders(table.width) {
    if (m_supplies.empty())
        return;
    const Faults faults(*layout.power[power], power, cuts, m_supplies);
    const ProbeTable::Rows rows = table.rowsOf(survey.sumsFor(faults, sums));
    ProbeTable::Row emfs;
    for (const Feed& feed : faults.feeds()) {
        emfs = static_cast<float>(feed.fromCurrent) * (rows.row(feed.position) - rows.row(feed.from)) +
               static_cast<float>(feed.toCurrent) * (rows.row(feed.position) - rows.row(feed.to));
        for (Index probe = 0; probe < table.width; ++probe) {
            if (const float squared = emfs[probe] * emfs[probe] + emfs[table.width + probe] * emfs[table.width + probe];
                squared > m_highest[probe]) {
                m_highest[probe] = squared;
                m_leaders[probe] = faults.shortCircuitOf(feed);
            }
        }
    }
    m_highest = m_highest.sqrt();
}

std::vector<Supply> ComputedFaults::leading() const {
    constexpr float mattersFrom = 0.7F; // of the highest
    const auto [emf, voltage] = highest();
    std::set<const ShortCircuit*> kept;
    for (Index probe = 0; probe < m_highest.size(); ++probe)
        if (m_highest[probe] >= mattersFrom * (probe < m_emfCount ? emf : voltage))
            kept.insert(m_leaders[probe]);
    std::vector<Supply> supplies;
    std::copy_if(m_supplies.begin(), m_supplies.end(), std::back_inserter(supplies), [&](const Supply& own) {
        return own.fault->state != ShortCircuit::State::Outage || kept.contains(own.fault);
    });
    return supplies;
}

} // namespace earthreturn
