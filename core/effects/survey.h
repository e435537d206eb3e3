#pragma once

#include "core/effects/encounter.h"

#include <boost/container/flat_set.hpp>
#include <numeric>
#include <set>

namespace earthreturn {

/// A quick look at an encounter, for choosing among its paths. Coupling on a tree is a potential, so a field is just U,
/// its running sum at the few places where some path starts, turns or may peak.
class Survey {
public:
    /// What a sheath leaves of a field depends on that field. A survey takes a rough factor, or none.
    enum class Sheaths { Rough, Ignored };
    /// Lengths of wire whose EMFs stand for some paths: each from end to end, and then from each end that may be
    /// earthed to where the voltage may peak.
    struct Probes {
        std::vector<Walk> walks;
        Index emfCount = 0;

        [[nodiscard]] Eigen::ArrayXcd of(const Single* sums) const;
    };
    /// Positions in the reach's list of paths.
    using Choice = boost::container::flat_set<std::size_t, std::less<>, SmallVector<std::size_t, 8>>;

    /// How many fields `rate` takes at the cost of one.
    static constexpr std::size_t fieldsAtOnce = 4;
    /// What the fields that were rated so far do on all paths, squared.
    struct Tally {
        /// By EMF and by voltage: for each field the highest value, and its path.
        std::array<std::vector<std::pair<double, std::size_t>>, 2> worst{};
        std::vector<Eigen::Array4f> voltages{}; ///< By path: its highest is the highest of these.
    };

    Survey(const Encounter& encounter, Sheaths sheaths);

    /// U for 1 A from a power line's start to each chainage, a row each.
    [[nodiscard]] SingleMatrix sumsAt(std::size_t power, const std::vector<double>& chainages) const;
    /// U for 1 A along each branch that induces anything, with its chainage.
    [[nodiscard]] const SingleMatrix& branchSums() const { return m_branchSums; }
    /// A branch's position among those, or −1.
    [[nodiscard]] int positionOf(std::size_t branch) const {
        return positionByRank(m_encounter.layout.powerNetwork->branch(branch).rank);
    }
    [[nodiscard]] int positionByRank(std::size_t rank) const { return m_positions.empty() ? -1 : m_positions[rank]; }
    /// Null for a branch that induces nothing.
    [[nodiscard]] const Single* sumsOf(std::size_t branch) const {
        return positionOf(branch) < 0 ? nullptr : &m_branchSums(positionOf(branch), 0);
    }
    [[nodiscard]] SingleRow sumsOf(const Legs& path) const;
    /// U for 1 A on its way to a supply's entry.
    [[nodiscard]] SingleRow sumsOf(const Supply& supply) const;
    /// The table that the feeds of `faults` refer to. `own` is U at their cuts.
    [[nodiscard]] SingleMatrix sumsFor(const Faults& faults, const SingleMatrix& own) const;
    /// The branches that induce anything, the strongest first.
    [[nodiscard]] const std::vector<std::size_t>& strongest() const { return m_strongest; }

    void rate(std::span<const Single* const> fields, Tally& tally) const;
    /// The paths that lead in it or nearly so, and enough others to cover the own line.
    [[nodiscard]] Choice leadersOf(const Tally& tally) const;
    /// Those for the strongest of these fields.
    [[nodiscard]] Choice worstPaths(const std::vector<SingleRow>& fields) const;
    /// The worst path of each branch whose field `chosen` largely miss. Without them, the search for supplies is blind
    /// to those that pass the metal elsewhere.
    [[nodiscard]] Choice lookoutsBeside(const Choice& chosen) const;
    /// Those with the highest EMF from a circuit's own load, and from its noise.
    [[nodiscard]] Choice worstInRunning(std::size_t power) const;
    /// Of the paths with an end at this place, those that a circuit and the strongest branch induce most in.
    [[nodiscard]] Choice worstFrom(Place terminal, std::size_t power) const;
    /// Of the `lookouts`, only the EMF from end to end counts.
    [[nodiscard]] Probes probesOf(const Choice& paths, const Choice& lookouts = {}) const;

    /// All that 1 A along a whole power line induces, in Ω, with no credit for cancelling.
    [[nodiscard]] double strengthOfLine(std::size_t power) const;
    /// The same for all lines together.
    [[nodiscard]] double strength() const { return std::reduce(m_strengths.begin(), m_strengths.end()); }

private:
    /// Four fields at one place, which go through the vector registers together.
    struct Lanes;

    Survey(const Encounter& encounter, Sheaths sheaths, const std::vector<double>& peaks);

    void addBranches();
    /// A leg over the grid's cells, over the survey's.
    [[nodiscard]] std::array<Index, 2> legOf(const std::array<Index, 2>& onGrid) const {
        return {m_borders[onGrid[0]], m_borders[onGrid[1]]};
    }
    /// These hold for the grid's borders, and then for the peaks.
    [[nodiscard]] std::vector<Lanes> lanesOf(std::span<const Single* const> fields) const;
    [[nodiscard]] Eigen::Array4f voltageOf(const PathGrid::Part& part, const std::vector<Lanes>& sums,
                                           const Lanes& total) const;
    void coverOwnLine(const std::vector<Eigen::Array4f>& voltages, Choice& chosen) const;

    const Encounter& m_encounter;
    CellCoupling m_coupling;                // in the grid's cells, cut again where the voltage may peak
    std::vector<Index> m_borders;           // for each of the grid's
    std::vector<Index> m_peakBorders;       // ascending
    std::vector<std::size_t> m_peaksBefore; // how many of those, for each of the grid's borders on the own line

    SingleMatrix m_branchSums;
    std::vector<double> m_strengths; // of each of those
    std::vector<int> m_positions;    // by the branches' ranks
    std::vector<std::size_t> m_strongest;
};

} // namespace earthreturn
