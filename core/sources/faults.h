#pragma once

#include "core/sources/feeds.h"
#include "core/sources/supplies.h"

namespace earthreturn {

/// What a finding calls a fault on this line.
[[nodiscard]] const char* faultStateOf(const PowerLine& power);

/// The faults that are tried on one circuit: one at every cut, for each supply that reaches it.
/// Their feeds refer to a table of C with a row for each cut, and then a row for each source off the circuit.
class Faults {
public:
    /// With `current` in A, that flows from each source in place of the line's fault currents, as a load does.
    Faults(const PowerLine& power, std::size_t line, std::vector<double> cuts, std::vector<Supply> supplies,
           std::optional<double> current = {});

    [[nodiscard]] const std::vector<double>& cuts() const { return m_cuts; }
    [[nodiscard]] const std::vector<Supply>& supplies() const { return m_supplies; }
    /// One for each row after the cuts'. C there is C at the entry, less the coupling of the route.
    [[nodiscard]] const std::vector<Supply>& remote() const { return m_remote; }
    /// On an isolated system, only those whose other fault lies off the circuit; doubleFaults has the rest.
    [[nodiscard]] const std::vector<Feed>& feeds() const { return m_feeds; }

    /// Of a cut, or of the place where a source's current enters the circuit.
    [[nodiscard]] double chainageOf(Index row) const;
    /// Null for a feed whose current does not follow from the substations' levels.
    [[nodiscard]] const ShortCircuit* shortCircuitOf(const Feed& feed) const {
        return feed.from < std::ssize(m_cuts) ? nullptr : m_remote[feed.from - m_cuts.size()].fault;
    }
    /// The supplies that a feed's current comes by.
    [[nodiscard]] std::vector<Supply> suppliesOf(const Feed& feed) const;
    /// Every leg that its current flows in, from the source to the fault and on to any second source.
    [[nodiscard]] Legs pathOf(const Feed& feed) const;

    /// Pairs of faults on the circuit itself, for an isolated system. Each column of `couplings` is the C of the cuts
    /// for some length of telecom line. The first gets its worst pair, and the others a two-step search for theirs.
    [[nodiscard]] std::vector<Feed> doubleFaults(const ComplexMatrix& couplings) const;
    /// All feeds, for one length of telecom line: `coupling` has a single column.
    [[nodiscard]] std::vector<Feed> feedsAlong(const ComplexMatrix& coupling) const;

private:
    [[nodiscard]] Index rowOf(const Supply& supply);
    [[nodiscard]] double currentAt(Index cut, double level) const;
    void addCurveFeeds();
    void addComputedFeeds(std::size_t atStart);

    const PowerLine& m_power;
    std::size_t m_line;
    std::vector<double> m_cuts;
    std::vector<Supply> m_supplies;
    std::vector<Index> m_rows; // of each supply's source
    std::vector<Supply> m_remote;
    std::vector<Feed> m_feeds;
};

} // namespace earthreturn
