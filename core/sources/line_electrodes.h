#pragma once

#include "core/model/layout.h"
#include "core/sources/faulted_electrode.h"

#include <map>

namespace earthreturn {

/// Makes the electrodes of one power line, and knows their currents. Only one thread may use it.
/// See "Earth potential" in docs/method.md.
class LineElectrodes {
public:
    /// Where a railway's transformers take the current out of the rails again.
    enum class Transformers { AsSpread, Farthest };

    LineElectrodes(const Layout& layout, std::size_t line, double resistivityFactor = 1)
        : m_layout(layout), m_line(line), m_power(*layout.power[line]), m_factor(resistivityFactor) {}

    /// A tower, or a place on the rails or the cable. Where the towers are known, the nearest.
    [[nodiscard]] FaultedElectrode towerAt(double chainage, Transformers transformers = Transformers::Farthest);
    /// It refers to `substation`.
    [[nodiscard]] FaultedElectrode gridOf(const Substation& substation);
    /// The share of a fault's current that no transformer has taken out of the rails when it reaches its source.
    [[nodiscard]] Complex reachingSource(double chainage);

    /// In A, the most that a fault there draws: no more than takes the electrode to the source's voltage, and where the
    /// sources are known, with its earthing in the loop.
    [[nodiscard]] double currentInto(const FaultedElectrode& tower, double chainage) const;
    /// The same for a fault inside a substation, or one outside that it feeds.
    [[nodiscard]] double currentInto(const FaultedElectrode& grid, const Substation& substation) const;

    /// Substations at the places that feed its faults, and where none is drawn.
    [[nodiscard]] std::vector<Substation> feedingEnds() const;
    /// The substation that a place lies in, or one of typical size there.
    [[nodiscard]] Substation substationAt(double chainage) const;

private:
    /// What earth wires, sheath or rails do to a fault current.
    struct Relief {
        Complex earthShare = 1;
        Complex onward = 0; ///< Each tower's current over that of the one before, in an endless row.
    };

    [[nodiscard]] const Relief& reliefAt(double chainage);
    [[nodiscard]] FaultedElectrode bare(Point centre, double chainage, double radius);
    [[nodiscard]] const Legs& wayBeyond(std::size_t end);
    [[nodiscard]] Point pointAt(double chainage);
    [[nodiscard]] double earthWireBeyond(double chainage, double direction);
    [[nodiscard]] Complex boostedAt(double chainage, double spacing) const;
    [[nodiscard]] double unknownSourcesCurrentAt(double chainage) const;
    void addRow(double chainage, Complex share, FaultedElectrode& electrode);
    void addWeakerScreen(double chainage, FaultedElectrode& electrode);
    void addTransformers(double chainage, Transformers transformers, FaultedElectrode& electrode);

    const Layout& m_layout;
    std::size_t m_line;
    const PowerLine& m_power;
    double m_factor;
    std::array<std::optional<Legs>, 2> m_beyond;
    std::map<std::tuple<const PowerStretch*, std::size_t, std::size_t, std::ptrdiff_t>, Relief>
        m_reliefs; // by the stretch, both soils and the added wire
};

/// In m: beyond it, no electrode of the line raises the soil by `share` of the limit on the total voltage.
[[nodiscard]] double potentialReachOf(const Study& study, const PowerLine& power, double share);

} // namespace earthreturn
