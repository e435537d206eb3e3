#pragma once

#include "core/victims/contacts.h"
#include "core/victims/earth_placements.h"
#include "core/victims/islands.h"
#include "core/victims/telecom_cells.h"
#include "core/victims/wire_edges.h"

#include <mutex>

namespace earthreturn {

enum class Earthing { No, Maybe, Yes };

/// Whether the wires are earthed where a path ends, by the `ends` of the circuit there.
[[nodiscard]] Earthing earthingAt(Place end, Terminal terminal, const Layout& layout);

/// A reach with what every group of power lines needs to know of it. It holds until a measure changes a line in reach.
class Metal {
public:
    Metal(const Layout& layout, Reach connected) : reach(std::move(connected)), contacts(layout, reach) {}

    /// They are made when first asked for, by any thread.
    [[nodiscard]] const Islands& islandsOf(const Layout& layout) const;

    Reach reach;
    Contacts contacts;

private:
    std::unique_ptr<std::once_flag> m_islandsMade = std::make_unique<std::once_flag>();
    mutable std::optional<Islands> m_islands;
};

/// Connected telecom circuits, pipes or fences, cut into cells for the field of one group of power lines. It holds for
/// every soil and harmonic. See "The plant" in docs/method.md.
struct Plant {
    /// `fieldCuts` gives the chainages of a line between which the field counts as even. `frequency` is the power
    /// lines', in Hz.
    Plant(const Layout& lines, const Reach& connected, double frequency, EarthPlacements placements,
          const std::function<std::vector<double>(std::size_t)>& fieldCuts);

    /// The assessed line at a position, and its cells.
    [[nodiscard]] const TelecomLine& line(std::size_t position) const {
        return *layout.telecom[reach.assessed[position]];
    }
    [[nodiscard]] const TelecomCells::Strand& strand(std::size_t position) const {
        return *cells.find(reach.assessed[position]);
    }
    /// True when `test` holds for any line in reach.
    template <typename Test>
    [[nodiscard]] bool anyLine(Test test) const {
        return std::any_of(reach.lines.begin(), reach.lines.end(),
                           [&](std::size_t one) { return test(*layout.telecom[one]); });
    }
    /// Multiplies the EMF of each cell of a field by the screening factor that is given there.
    void applyGivenScreens(Single* field) const;

    const Layout& layout;
    const Reach& reach;
    double powerFrequency; ///< Hz
    EarthPlacements earthPlacements;
    bool isMetalwork;
    bool hasScreens; ///< A sheath or a screen wire takes part.
    bool hasArresters;
    bool hasIsolators;
    bool hasContinuingEnd;
    bool knowsEnds; ///< The wires are known to be earthed at several ends, or at none.
    /// The factor by which the wires' charging current can raise the voltage over the EMF, on the longest path.
    double chargingRise = 1;
    bool hasFewPaths = false; ///< Each way of earthing its wires can be solved.
    /// The wires carry a current that counts, and their paths are few.
    bool solvesWires = false;
    TelecomCells cells;
    WireEdges wires;
    std::optional<PathEnds> pathEnds; ///< For a reach around one circuit, whose paths are listed.

private:
    [[nodiscard]] TelecomCells cut(double frequency, const std::function<std::vector<double>(std::size_t)>& fieldCuts);
    void chooseHowToSolveWires(double frequency);

    std::vector<float> m_givenScreens; // by cell; empty where no factor is given
};

} // namespace earthreturn
