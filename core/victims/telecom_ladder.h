#pragma once

#include "core/coupling/exposure.h"
#include "core/ladder/ladder.h"
#include "core/ladder/wires.h"

namespace earthreturn {

/// The telecom line as a ladder: its wires as conductor 0, then its sheath and screen wire, where it has them.
class TelecomLadder {
public:
    /// `cuts` must hold those of connectionsOf.
    TelecomLadder(const Pair& pair, const std::vector<double>& cuts, double frequency);

    /// Chainages where something is connected to the line.
    [[nodiscard]] static std::vector<double> connectionsOf(const TelecomLine& line);
    [[nodiscard]] static bool hasSheath(const TelecomLine& line) {
        return line.cable && line.cable->sheath && !line.screen;
    }
    [[nodiscard]] static bool hasScreens(const TelecomLine& line) {
        return hasSheath(line) || !line.screenWires.empty();
    }

    /// Sets the armour's inductance in each section to suit the sheath current that this one case drives.
    void magnetise(const ComplexMatrix& emf);
    /// What the screens' currents leave of each section's EMF on an open wire.
    [[nodiscard]] ComplexMatrix screened(const ComplexMatrix& emfs) const;
    /// With `eachPart`, the earthed end is that of every length between isolating transformers.
    [[nodiscard]] Ladder ladder(Ends ends, bool eachPart) const;
    /// The same field acts on every conductor.
    [[nodiscard]] PerConductor onAll(const ComplexMatrix& emfs) const { return PerConductor(m_count, emfs); }

private:
    [[nodiscard]] LadderSection sectionAt(std::size_t k) const;
    [[nodiscard]] PerConductor screenCurrents(const ComplexMatrix& emfs) const;

    const TelecomLine& m_line;
    const std::vector<double>& m_cuts;
    double m_frequency;
    Index m_count;
    std::vector<LadderSection> m_sections; // without the armour
    std::vector<ComplexMatrix> m_shunts;
    std::vector<double> m_armour; // H/m
};

} // namespace earthreturn
