#pragma once

#include "core/effects/encounter.h"

#include <set>
#include <unordered_map>

namespace earthreturn {

/// A quick look at an encounter, for choosing among its paths. Coupling on a tree is a potential, so a field is just U,
/// its running sum at the few places where some path starts, turns or may peak. Sheaths count with a rough factor.
class Survey {
public:
    /// Lengths of wire whose EMFs stand for some paths: each from end to end, and then from each end that may be
    /// earthed to where the voltage may peak.
    struct Probes {
        std::vector<Walk> walks;
        Index emfCount = 0;

        [[nodiscard]] Eigen::ArrayXcd of(const ComplexRow& sums) const;
    };
    /// Positions in the reach's list of paths.
    using Choice = std::set<std::size_t>;

    explicit Survey(const Encounter& encounter);

    /// U for 1 A from a power line's start to each chainage, a row each.
    [[nodiscard]] ComplexMatrix sumsAt(std::size_t power, const std::vector<double>& chainages) const;
    /// U for 1 A along a branch, with its chainage. Null for a branch that induces nothing.
    [[nodiscard]] const ComplexRow* sumsOf(std::size_t branch) const;
    [[nodiscard]] ComplexRow sumsOf(const Legs& path) const;
    /// The branches that induce anything, the strongest first.
    [[nodiscard]] const std::vector<std::size_t>& strongest() const { return m_strongest; }

    /// The paths with the highest EMF or voltage in the strongest of these fields, and enough others to cover the
    /// own line.
    [[nodiscard]] Choice worstPaths(std::vector<ComplexRow> fields) const;
    /// Those with the highest EMF from a circuit's own load, and from its noise.
    [[nodiscard]] Choice worstInRunning(std::size_t power) const;
    [[nodiscard]] Probes probesOf(const Choice& paths) const;

    /// All that a field induces, with no credit for cancelling.
    [[nodiscard]] static double strengthOf(const ComplexRow& sums);

private:
    /// A length between isolating transformers that takes in some of the own line.
    struct Part {
        std::size_t path;
        Walk walk;
        bool carriesEmf;
        std::array<bool, 2> mayBeEarthed;
    };

    [[nodiscard]] ComplexRow summed(const Eigen::Ref<const ComplexRow>& emfs) const;
    [[nodiscard]] double voltageOf(const Part& part, const ComplexRow& sums, Complex total) const;
    void coverOwnLine(const std::vector<double>& voltages, Choice& chosen) const;

    const Encounter& m_encounter;
    std::vector<double> m_peaks; // chainages on the own line
    TelecomCells m_cells;
    std::vector<Index> m_peakBorders;
    Eigen::VectorXd m_screens;
    std::vector<Part> m_parts;
    std::unordered_map<std::size_t, ComplexRow> m_branches;
    std::vector<std::size_t> m_strongest;
};

} // namespace earthreturn
