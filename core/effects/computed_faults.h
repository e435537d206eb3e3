#pragma once

#include "core/effects/supply_search.h"

namespace earthreturn {

/// The faults of a circuit that follow from the substations' levels, rated on some probes.
class ComputedFaults {
public:
    /// `sums` is the circuit's own U at `cuts`.
    ComputedFaults(const Layout& layout, const Survey& survey, const ProbeTable& table, std::size_t power,
                   const std::vector<double>& cuts, const SingleMatrix& sums);

    /// The highest EMF and the highest voltage, in V.
    [[nodiscard]] std::array<double, 2> highest() const {
        return {m_highest.head(m_emfCount).maxCoeff(), m_highest.maxCoeff()};
    }
    /// The supplies of the normal state, of the tripped ends, and of the outages that lead on a probe that matters.
    [[nodiscard]] std::vector<Supply> leading() const;

private:
    std::vector<Supply> m_supplies;
    Index m_emfCount;
    ProbeTable::Row m_highest;
    std::vector<const ShortCircuit*> m_leaders; // by probe
};

} // namespace earthreturn
