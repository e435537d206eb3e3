#pragma once

#include "core/model/layout.h"
#include "core/short_circuit/short_circuits.h"
#include "core/topology/rings.h"
#include "core/topology/ways.h"

namespace earthreturn {

/// A branch that carries less than this share of a fault's current is taken to carry none.
inline constexpr double leastFlow = 5e-4;

/// How current from one source gets to a fault.
struct Supply {
    Legs route;       ///< From the source to where it last enters the circuit; empty where the source is on it.
    double entry = 0; ///< The chainage of that place, or of the source.
    /// Where the sources are known, the current spreads over the network in place of a route. A fault then has two
    /// supplies: through the start of its branch, and through its end.
    const ShortCircuit* fault = nullptr;

    [[nodiscard]] Flows flows() const { return fault->flowsTo(entry == fault->leg.from ? 0 : 1); }
    /// The largest share of its current in any branch of a line.
    [[nodiscard]] double shareIn(std::size_t line, const Network& network) const;
};

/// The sources that feed a part of a circuit from one side, at one voltage.
struct Feeders {
    Leg part; ///< In the direction of the current.
    double level = 0;
    Ways ways;                        ///< Back from the start of the part.
    std::vector<std::size_t> sources; ///< The steps at which one lies.

    bool isComputed = false; ///< The ways then serve only the faults beyond, on stretches with a current of their own.

    /// `source` is the chainage of a source that lies within the step's branch, and not at its far node.
    [[nodiscard]] Supply supplyFrom(std::size_t step, const Network& network, std::optional<double> source = {}) const;
};

/// Finds where the faults of a power network are fed from, by the rules of "Faults" in docs/method.md. It keeps what
/// it has found, and only one thread may use it.
class SupplyFinder {
public:
    /// Of one group of power lines.
    struct Rings {
        std::vector<Ring> single;   ///< The exits of each ring that shares no branch with another.
        std::vector<bool> isMeshed; ///< By the branch's rank: it lies on any other ring.
    };

    explicit SupplyFinder(const Layout& layout) : m_layout(layout) {}

    /// For each branch of the line and each direction; with a fault curve, for the whole line from each end.
    /// On an isolated system every step is a source, as the place of the other fault.
    [[nodiscard]] const std::vector<Feeders>& feedersOf(std::size_t line);
    [[nodiscard]] const Rings& ringsOf(std::size_t group);
    /// Frees the memory if it has grown large. What feedersOf gave is then no longer valid.
    void trim();

private:
    [[nodiscard]] Usable usableAt(double level, std::size_t group) const;
    [[nodiscard]] std::vector<double> levelsAround(std::size_t branch) const;
    [[nodiscard]] std::vector<std::size_t> endsAmong(const Feeders& feeders, bool nearestOnly) const;
    void findRailwaySources(std::array<Feeders, 2>& sides) const;
    void addFeeders(std::size_t first, std::size_t last, std::vector<Feeders>& found) const;

    const Layout& m_layout;
    std::map<std::size_t, std::vector<Feeders>> m_found;
    std::map<std::size_t, Rings> m_rings;
    std::size_t m_steps = 0;
    mutable std::map<std::pair<double, std::size_t>, std::vector<char>>
        m_usable; // by level and group, then by the branch's rank
};

} // namespace earthreturn
