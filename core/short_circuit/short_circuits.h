#pragma once

#include "core/base/progress.h"
#include "core/model/layout.h"
#include "core/short_circuit/voltage_level.h"

#include <deque>
#include <span>

namespace earthreturn {

/// The faults on every branch of a study's power network that a known source feeds. Any number of threads may use it.
class ShortCircuits {
public:
    ShortCircuits(const Study& study, const std::vector<Infeed>& allInfeeds, const Progress& progress);

    [[nodiscard]] const std::deque<VoltageLevel>& levels() const { return m_levels; }
    /// At each of its voltages and in each state; none where it has no source.
    [[nodiscard]] const std::vector<ShortCircuit>& on(std::size_t branch) const { return m_faults[branch]; }

private:
    std::deque<VoltageLevel> m_levels;
    std::vector<std::vector<ShortCircuit>> m_faults;
};

/// Those of a branch that are assessed: a fault curve and a stretch's own current go first.
[[nodiscard]] std::span<const ShortCircuit> assessedFaultsOn(const Layout& layout, std::size_t branch);

} // namespace earthreturn
