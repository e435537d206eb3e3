#pragma once

#include "core/model/layout.h"
#include "core/topology/reach.h"

#include <functional>
#include <map>

namespace earthreturn {

/// The ways in which a plant's earths of unknown places are put into its ladder. Each is solved, and the worst counts.
///
/// The earths are counted from either end of each line, and moved on by sixths of their spacing. Then one is put
/// at each end, and beside each electrode of the power lines, whose potential it would carry along the metal. All lines
/// move together. Where their places hardly matter, they have one placement, with equal gaps. See "Earths at unknown
/// places" in docs/method.md.
class EarthPlacements {
public:
    /// `besideElectrodes` gives the chainages of a line that lie nearest to those electrodes.
    EarthPlacements(const Layout& layout, const Reach& reach,
                    const std::function<std::vector<double>(std::size_t)>& besideElectrodes);

    [[nodiscard]] int count() const { return m_count; }
    /// All the earths of a line in one placement, with those at known places.
    [[nodiscard]] std::vector<Electrode> earthsOf(std::size_t line, int placement) const;

private:
    const Layout& m_layout;
    std::map<std::size_t, std::vector<double>> m_origins; // by line: the chainage that each placement counts from
    int m_count = 1;
};

} // namespace earthreturn
